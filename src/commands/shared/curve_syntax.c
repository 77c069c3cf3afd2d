#include "commands/shared/curve_syntax.h"

#include "commands/shared/equation.h"
#include "lang/lookahead.h"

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
    phrase last;
    do {
        last = parser_word(p);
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
                   "a curve has two coefficients, A B, or five, [a1,a2,a3,a4,a6], not %zu%s", count,
                   parser_missing_space(last.text).text);
}

/* One operand that may have a list or a text as its value, if that is all that is left. */
static bool accept_list(expr *call, parser *p)
{
    failure unused;
    parser ahead = *p;
    ahead.failure = &unused;
    ahead.caret = &(caret){0};
    expr *list = parse_argument(&ahead);
    const bool found =
        list != NULL && parser_at(&ahead, TOKEN_END) && !form_is(list, FORM_LIST) &&
        !form_is(list, FORM_POINT) &&
        (list->kind == EXPR_NAME || list->kind == EXPR_CALL || list->kind == EXPR_FORM);
    if (!found) {
        expr_free(list);
        return false;
    }
    p->token = ahead.token;
    call->tag = CURVE_BY_VALUE;
    return form_add(call, list);
}

/* Such as y^2 - x^3 - 1, which then gets the error that it needs. */
static bool is_half_equation(const parser *p)
{
    return parser_at_word(p, "y") &&
           !state_has_variable(parse_context_of(p)->state, parser_word(p).text);
}

static bool is_equation(const parser *p)
{
    return named_coefficient(p) == CURVE_COEFFICIENTS &&
           (comes(*p, TOKEN_EQUALS, 0) || is_half_equation(p));
}

static bool parse_body(expr *call, parser *p)
{
    expr *a[CURVE_COEFFICIENTS] = {NULL};
    if (parser_at(p, TOKEN_END))
        return true;
    if (named_coefficient(p) < CURVE_COEFFICIENTS)
        return add_coefficients(call, a, parse_named(a, p));
    if (is_equation(p)) {
        call->tag = CURVE_BY_EQUATION;
        return form_add(call, parse_equation(p));
    }
    return accept_list(call, p) || add_coefficients(call, a, parse_numbers(a, p));
}

static domain_syntax domain_word(const parser *p)
{
    if (parser_at_word(p, "mod") || (parser_at_word(p, "modulo") && !parser_at_own_name(p)))
        return DOMAIN_RING;
    return parser_at_word(p, "over") && !parser_at_own_name(p) ? DOMAIN_FIELD : DOMAIN_NONE;
}

/* In `curve 10 mod 7 3` the word is an operator within A. */
static bool is_followed_by_argument(parser word)
{
    failure unused;
    word.failure = &unused;
    word.caret = &(caret){0};
    parser_advance(&word);
    expr *argument = parse_argument(&word);
    const bool found = argument == NULL || parser_at(&word, TOKEN_END);
    expr_free(argument);
    return found;
}

/* The last mod, modulo or over outside brackets; or else the end. */
static parser find_domain(const parser *p)
{
    parser ahead = *p;
    parser word = {0};
    for (int64_t depth = 0; !parser_at(&ahead, TOKEN_END); parser_advance(&ahead)) {
        if (depth == 0 && domain_word(&ahead) != DOMAIN_NONE)
            word = ahead;
        depth += parser_bracket_step(&ahead);
    }
    const bool found = word.line != NULL && (!parser_at_word(&word, "mod") || is_equation(p) ||
                                             is_followed_by_argument(word));
    return found ? word : ahead;
}

static expr *parse_domain(parser *word)
{
    if (parser_at(word, TOKEN_END))
        return form_new(FORM_ABSENT, word->token.start);
    const bool is_field = domain_word(word) == DOMAIN_FIELD;
    parser_advance(word);
    if (!parser_at(word, TOKEN_END))
        return parse_sum(word);
    parser_reject(word, is_field ? "a field, such as GF(17)" : "a modulus, such as 17");
    return NULL;
}

/* Scripts may rely on the mod of `curve A B mod N` as an operator, so it stays one. Only a modulus
   such as 2^5 − 1, of which the operator would take a part, is applied as a whole. */
static bool reduce_last(expr *call, parser whole, parser word)
{
    call->slot = DOMAIN_REMAINDER;
    const expr *modulus = call->first;
    if (modulus->kind != EXPR_CHAIN || modulus->first->next->joint == OP_POWER) {
        expr *typed = form_new(FORM_LIST, 0);
        typed->first = call->first->next;
        call->first->next = NULL;
        expr_free(typed);
        return parse_body(call, &whole);
    }
    expr **last = &call->first->next;
    for (expr **place = &(*last)->next; *place != NULL; place = &(*place)->next)
        last = (*place)->offset > (*last)->offset ? place : last;
    expr *rest = (*last)->next;
    const size_t at = word.token.start;
    *last = expr_join(*last, OP_MOD, at, parse_domain(&word));
    (*last)->next = rest;
    return true;
}

bool curve_parse(expr *call, parser *p)
{
    if (parser_at(p, TOKEN_NAME) && parser_peek(p).kind == TOKEN_COLON) {
        parser_advance(p); /* a label, such as the E: that ecterm prints */
        parser_advance(p);
    }
    const parser whole = *p;
    const parser word = find_domain(p);
    parser body = whole;
    body.end = word.token.start;
    body.token = lexer_next(p->line, p->token.start, body.end, false);
    const bool is_bare =
        !parser_at(p, TOKEN_OPEN_LIST) && !(parser_at(p, TOKEN_OPEN) && comes(*p, TOKEN_COMMA, 1));

    *p = word;
    call->slot = domain_word(p);
    if (!form_add(call, parse_domain(p)) || !parse_body(call, &body) || !parser_finish(&body))
        return false;
    return call->tag != CURVE_BY_COEFFICIENTS || !is_bare || !parser_at_word(&word, "mod") ||
           reduce_last(call, whole, word);
}
