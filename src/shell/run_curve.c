/* The ways to write a curve. */
#include "curve/summary.h"
#include "shell/commands.h"
#include "shell/equation.h"

static bool read_value(mpz_t out, statement *s)
{
    expr *expression = parse_argument(&s->parser);
    const bool ok = expression != NULL && statement_evaluate(out, s, expression);
    expr_free(expression);
    return ok;
}

/* Whether a token of this kind comes at this depth of round brackets. */
static bool comes(parser ahead, token_kind kind, int64_t depth)
{
    for (int64_t open = 0; !parser_at(&ahead, TOKEN_END); parser_advance(&ahead)) {
        if (parser_at(&ahead, kind) && open == depth)
            return true;
        open += parser_at(&ahead, TOKEN_OPEN) - parser_at(&ahead, TOKEN_CLOSE);
        if (depth > 0 && open == 0)
            return false;
    }
    return false;
}

/* The coefficient that "NAME =" stands for, or CURVE_COEFFICIENTS. */
static size_t named_coefficient(const parser *p)
{
    static const char *const names[][2] = {
        {"a1", "a1"}, {"a2", "a2"}, {"a3", "a3"}, {"a4", "A"}, {"a6", "B"}};
    size_t i = parser_peek(p).kind == TOKEN_EQUALS ? 0 : CURVE_COEFFICIENTS;
    while (i < CURVE_COEFFICIENTS && !parser_at_word(p, names[i][0]) &&
           !parser_at_word(p, names[i][1]))
        i++;
    return i;
}

static bool read_named(mpz_t a[CURVE_COEFFICIENTS], statement *s)
{
    parser *p = &s->parser;
    bool given[CURVE_COEFFICIENTS] = {false};
    do {
        const size_t i = named_coefficient(p);
        if (i == CURVE_COEFFICIENTS || given[i])
            return parser_reject(p, "a coefficient not yet given, as in curve A=2 B=3");
        given[i] = true;
        parser_advance(p);
        parser_advance(p);
        if (!read_value(a[i], s))
            return false;
    } while (parser_accept(p, TOKEN_COMMA) || !parser_at(p, TOKEN_END));
    return (given[CURVE_A4] && given[CURVE_A6]) ||
           FAIL(p->failure, FAILURE_SYNTAX,
                "give both A and B; to change one alone, assign it: B = 4");
}

static bool read_list(mpz_t a[CURVE_COEFFICIENTS], statement *s)
{
    parser *p = &s->parser;
    const size_t at = p->token.start;
    token_kind closing = TOKEN_END;
    if (parser_accept(p, TOKEN_OPEN_LIST))
        closing = TOKEN_CLOSE_LIST;
    else if (parser_at(p, TOKEN_OPEN) && comes(*p, TOKEN_COMMA, 1) && parser_accept(p, TOKEN_OPEN))
        closing = TOKEN_CLOSE;

    size_t count = 0;
    do {
        if (!read_value(a[count++], s))
            return false;
    } while (count < CURVE_COEFFICIENTS &&
             (parser_accept(p, TOKEN_COMMA) ||
              (p->token.spaced && !parser_at(p, closing) && !parser_at(p, TOKEN_END))));
    if (count == 1 && p->previous.start == at)
        return parser_reject(p, "B after A");
    if (!parser_expect(p, closing,
                       closing == TOKEN_END ? "the end of the coefficients"
                                            : "a closing bracket") ||
        !parser_finish(p))
        return false;
    if (count == 1)
        return FAIL_AT(
            p->failure, at, FAILURE_SYNTAX,
            "this is one expression, and curve needs two; write curve 2 -3 or curve 2, -3");
    if (count == 2) {
        mpz_swap(a[CURVE_A4], a[0]);
        mpz_swap(a[CURVE_A6], a[1]);
    }
    return count == 2 || count == CURVE_COEFFICIENTS ||
           FAIL_AT(p->failure, at, FAILURE_SYNTAX,
                   "a curve has two coefficients, A B, or five, [a1,a2,a3,a4,a6], not %zu", count);
}

/* Such as y^2 - x^3 - 1, which then gets the error that it needs. */
static bool is_half_equation(const statement *s)
{
    return parser_at_word(&s->parser, "y") &&
           map_get(&s->state->variables, parser_word(&s->parser).text) == NULL;
}

static bool set_curve(curve *E, statement *s)
{
    mpz_t a[CURVE_COEFFICIENTS];
    mpz_inits(a[0], a[1], a[2], a[3], a[4], NULL);
    if (parser_at(&s->parser, TOKEN_NAME) && s->parser.line[parser_peek(&s->parser).start] == ':') {
        parser_advance(&s->parser); /* a label, such as the E: that ecterm prints */
        parser_advance(&s->parser);
    }
    bool ok = false;
    if (named_coefficient(&s->parser) < CURVE_COEFFICIENTS)
        ok = read_named(a, s);
    else
        ok = comes(s->parser, TOKEN_EQUALS, 0) || is_half_equation(s) ? equation_read(a, s)
                                                                      : read_list(a, s);

    const mpz_srcptr coefficients[] = {a[0], a[1], a[2], a[3], a[4]};
    ok = ok && statement_admit_curve(s, coefficients);
    if (ok)
        curve_init(E, coefficients);
    for (size_t i = 0; i < CURVE_COEFFICIENTS; i++) {
        statement_assign(s, curve_variables[i], a[i]);
        mpz_clear(a[i]);
    }
    return ok;
}

bool run_curve(statement *s)
{
    const bool sets = !parser_at(&s->parser, TOKEN_END);
    curve E;
    if (sets ? !set_curve(&E, s) : !statement_curve(&E, s))
        return false;
    record_add_flag(s->report, "changed", sets);
    curve_summary summary;
    const bool ok = curve_summarize(&summary, s->pool, &E, s->job);
    if (ok)
        adapt(s->report, &curve_summary_shape, &summary);
    curve_clear(&E);
    return ok;
}
