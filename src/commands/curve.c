#include "commands/shared/equation.h"
#include "commands/shared/explaining.h"
#include "curve/summary.h"
#include "lang/current.h"

#include "lang/evaluate.h"
#include "lang/given.h"
#include "lift/local_steps.h"
#include "render/gloss.h"

enum { MOST_FACTORS = 30, DISCRIMINANT_CELLS = 45 };

/* The operands are: none; five coefficients, of which some are absent; a list; or an equation. */
typedef enum { CURVE_SHOWN, CURVE_BY_COEFFICIENTS, CURVE_BY_LIST, CURVE_BY_EQUATION } curve_syntax;

typedef struct {
    bool changed;
    curve_summary summary;
} curve_report;

static bool is_nonsingular(const void *owner)
{
    return ((const curve_summary *)owner)->j != NULL;
}

/* clang-format off */
static const shape bad_prime_shape = SHAPE(bad_prime,
    {FIELD(bad_prime, p)},
    {FIELD(bad_prime, v_disc)},
    {CHOICE("reduction", bad_prime, reduction, reduction_names)});

static const shape curve_summary_shape = SHAPE(curve_summary,
    {INTEGERS("curve", curve_summary, coefficients)},
    {INTEGERS("coefficients", curve_summary, coefficients)},
    {FIELD(curve_summary, discriminant)},
    {FIELD(curve_summary, delta), .flags = OMIT_NULL},
    {NESTED("j", curve_summary, j, ratio)},
    {LIST_OF("bad_primes", curve_summary, bad_primes, bad_prime), .applies = is_nonsingular},
    {FIELD(curve_summary, unfactored), .flags = OMIT_NULL});

static const shape curve_report_shape = SHAPE(curve_report,
    {FIELD(curve_report, changed)},
    {NESTED(NULL, curve_report, summary, curve_summary)});
/* clang-format on */

/* Whether a token of this kind comes at this depth of brackets, within the first pair of them. */
static bool comes(parser ahead, token_kind kind, int64_t depth)
{
    for (int64_t open = 0; !parser_at(&ahead, TOKEN_END); parser_advance(&ahead)) {
        if (parser_at(&ahead, kind) && open == depth)
            return true;
        open += parser_bracket_step(&ahead);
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

/* Takes over the trees, even if `ok` is false, and returns that. */
static bool add_coefficients(expr *call, expr *const *a, bool ok)
{
    call->tag = CURVE_BY_COEFFICIENTS;
    for (size_t i = 0; i < CURVE_COEFFICIENTS; i++)
        form_add(call, a[i] != NULL ? a[i] : form_new(FORM_ABSENT, call->offset));
    return ok;
}

static bool parse_named(expr **a, parser *p)
{
    do {
        const size_t i = named_coefficient(p);
        if (i == CURVE_COEFFICIENTS || a[i] != NULL)
            return parser_reject(p, "a coefficient not yet given, as in curve A=2 B=3");
        parser_advance(p);
        parser_advance(p);
        if ((a[i] = parse_argument(p)) == NULL)
            return false;
    } while (parser_accept(p, TOKEN_COMMA) || !parser_at(p, TOKEN_END));
    return (a[CURVE_A4] != NULL && a[CURVE_A6] != NULL) ||
           FAIL(p->failure, FAILURE_SYNTAX,
                "give both A and B; to change one alone, assign it: B = 4");
}

/* Two or five numbers, perhaps in brackets, with commas or spaces between them. */
static bool parse_numbers(expr **a, parser *p)
{
    const size_t at = p->token.start;
    token_kind closing = TOKEN_END;
    if (parser_accept(p, TOKEN_OPEN_LIST))
        closing = TOKEN_CLOSE_LIST;
    else if (parser_at(p, TOKEN_OPEN) && comes(*p, TOKEN_COMMA, 1) && parser_accept(p, TOKEN_OPEN))
        closing = TOKEN_CLOSE;

    size_t count = 0;
    do {
        if ((a[count++] = parse_argument(p)) == NULL)
            return false;
    } while (count < CURVE_COEFFICIENTS &&
             (parser_accept(p, TOKEN_COMMA) ||
              (p->token.spaced && !parser_at(p, closing) && !parser_at(p, TOKEN_END))));
    if (count == 1 && p->previous.start == at)
        return parser_reject(p, "B after A");
    if (!parser_expect(p, closing,
                       closing == TOKEN_END ? "the end of the coefficients" : "a closing bracket"))
        return false;
    if (count == 1)
        return FAIL_AT(
            p, at, FAILURE_SYNTAX,
            "this is one expression, and curve needs two; write curve 2 -3 or curve 2, -3");
    if (count == 2) {
        a[CURVE_A4] = a[0];
        a[CURVE_A6] = a[1];
        a[0] = a[1] = NULL;
    }
    return count == 2 || count == CURVE_COEFFICIENTS ||
           FAIL_AT(p, at, FAILURE_SYNTAX,
                   "a curve has two coefficients, A B, or five, [a1,a2,a3,a4,a6], not %zu", count);
}

/* One operand that may have a list as its value, if that is all that is left. */
static bool accept_list(expr *call, parser *p)
{
    failure unused;
    parser ahead = *p;
    ahead.failure = &unused;
    ahead.caret = &(caret){0};
    expr *list = parse_argument(&ahead);
    const bool found =
        list != NULL && parser_at(&ahead, TOKEN_END) && !form_is(list, FORM_LIST) &&
        (list->kind == EXPR_NAME || list->kind == EXPR_CALL || list->kind == EXPR_FORM);
    if (!found) {
        expr_free(list);
        return false;
    }
    p->token = ahead.token;
    call->tag = CURVE_BY_LIST;
    return form_add(call, list);
}

/* Such as y^2 - x^3 - 1, which then gets the error that it needs. */
static bool is_half_equation(const parser *p)
{
    return parser_at_word(p, "y") &&
           !state_has_variable(parse_context_of(p)->state, parser_word(p).text);
}

static bool parse(expr *call, parser *p)
{
    expr *a[CURVE_COEFFICIENTS] = {NULL};
    if (parser_at(p, TOKEN_END))
        return true;
    if (parser_at(p, TOKEN_NAME) && parser_peek(p).kind == TOKEN_COLON) {
        parser_advance(p); /* a label, such as the E: that ecterm prints */
        parser_advance(p);
    }
    if (named_coefficient(p) < CURVE_COEFFICIENTS)
        return add_coefficients(call, a, parse_named(a, p));
    if (comes(*p, TOKEN_EQUALS, 0) || is_half_equation(p)) {
        call->tag = CURVE_BY_EQUATION;
        return form_add(call, parse_equation(p));
    }
    return accept_list(call, p) || add_coefficients(call, a, parse_numbers(a, p));
}

static const curve *read_curve(const expr *call, evaluator *e)
{
    if (call->tag == CURVE_SHOWN || call->tag == CURVE_BY_LIST)
        return given_curve(call->first, e);
    mpz_t z[CURVE_COEFFICIENTS];
    value a[CURVE_COEFFICIENTS];
    mpz_inits(z[0], z[1], z[2], z[3], z[4], NULL);
    bool ok = call->tag != CURVE_BY_EQUATION || equation_evaluate(z, call->first, e);
    for (size_t i = 0; i < CURVE_COEFFICIENTS; i++) {
        const expr *typed = call->tag == CURVE_BY_COEFFICIENTS ? form_operand(call, i) : NULL;
        ok = ok && (typed == NULL || evaluate_integer(z[i], typed, "a coefficient", e));
        a[i] = value_keep(e->pool, value_take_integer(z[i]));
        mpz_clear(z[i]);
    }
    return ok ? current_curve_of(a, e) : NULL;
}

/* The discriminant's factors, less `twos` factors 2. Nothing if they would only repeat it. */
static void put_factored(const canvas *c, const curve_summary *s, const mpz_t whole, int64_t twos)
{

    text product = {0};
    const canvas trial = {&product, c->style};
    int64_t parts = 0;
    EACH (bad_prime, entry, s->bad_primes) {
        const int64_t e = entry->v_disc - (entry == s->bad_primes.items ? twos : 0);
        put(&trial, parts > 0 && e > 0 ? "·" : "");
        if (e > 0)
            put_power(&trial, entry->p, e);
        parts += e;
    }
    if (parts > 0 && s->unfactored != NULL) {
        say(&trial, "·%s", brief(s->unfactored).text);
        parts++;
    }
    if (parts > 1 && s->bad_primes.count <= MOST_FACTORS) {
        put(c, mpz_sgn(whole) < 0 ? " = -" : " = ");
        text_add(c->out, text_view(&product));
    }
    text_clear(&product);
}

static void put_bad_primes(const canvas *c, const curve_summary *s)
{
    put_label(c, "bad primes");
    EACH (bad_prime, entry, s->bad_primes) {
        put_number(c, entry->p);
        say(c, " (%s)%s", reduction_names[entry->reduction],
            entry + 1 < s->bad_primes.items + s->bad_primes.count ? ", " : "");
    }
    if (s->unfactored != NULL)
        say(c, "%sthe factors of %s, which is not factored here",
            s->bad_primes.count > 0 ? ", and " : "", brief(s->unfactored).text);
    put(c, "\n");
}

static void show(const canvas *c, const void *data)
{
    const curve_report *r = data;
    const curve_summary *s = &r->summary;
    const bool is_short = s->delta != NULL;
    mpz_srcptr discriminant = s->discriminant;
    mpz_srcptr shown = is_short ? s->delta : discriminant;
    put(c, "E: ");
    paint(c, TONE_STRONG);
    put_equation(c, s->coefficients);
    paint(c, TONE_PLAIN);
    const bool is_narrow =
        c->style->width > 0 && c->style->width < canvas_column(c) + DISCRIMINANT_CELLS;
    say(c, "%s   %s", is_narrow ? "\n" : "", is_short ? "Δ = 4A³ + 27B² = " : "discriminant ");
    put_number(c, shown);
    put_factored(c, s, shown, is_short ? 4 : 0);
    put(c, mpz_sgn(shown) == 0 ? ": singular at every prime\n" : "\n");
    if (r->changed || mpz_sgn(shown) == 0)
        return;
    if (is_short) {
        put_label(c, "discriminant");
        put(c, "-16Δ = ");
        put_number(c, discriminant);
        put(c, "\n");
    }
    put_label(c, "j-invariant");
    put_fraction(c, s->j);
    put(c, "\n");
    put_bad_primes(c, s);
}

static bool run(const expr *call, evaluator *e)
{
    static const report_form looks = {
        .shape = &curve_report_shape, .show = show, .terse = write_nothing};
    curve_report r = {.changed = call->tag != CURVE_SHOWN};
    const curve *E = read_curve(call, e);
    if (E == NULL || !curve_summarize(&r.summary, e->pool, E, e->job))
        return false;
    for (size_t i = 0; r.changed && i < CURVE_COEFFICIENTS; i++)
        evaluator_assign(e, e->state->symbols[i].name, value_of_integer(E->a[i]));
    REPORT(e, &looks, &r);
    return true;
}

static bool explain(const expr *call, evaluator *e)
{
    const curve *E = run(call, e) ? read_curve(call, e) : NULL;
    if (E == NULL)
        return false;
    step_log why = {.pool = e->pool};
    local_record_invariants(&why, E, NULL);
    remember_steps(e, OF_CURVE, curve_keep(e->pool, E), NULL, why.list);
    return true;
}

const command curve_command = {
    .name = "curve",
    .is_reserved = true,
    .synopsis = "curve A B",
    .summary = "set the curve y² = x³ + Ax + B, or show it",
    .usage = "curve A B\ncurve [a1,a2,a3,a4,a6]\ncurve LIST\ncurve EQUATION\ncurve",
    .details = "Sets the variables A, B, a1, a2 and a3; assigning to one of them changes the curve "
               "too. An equation may have its terms in any order and on either side. Alone, curve "
               "shows the discriminant, the j-invariant and the bad primes.",
    .example = "curve y^2 + y = x^3 - x",
    .parse = parse,
    .run = run,
    .explain = explain,
};
