#include <string.h>

#include "base/bounds.h"
#include "base/memory.h"
#include "commands/shared/expansion.h"
#include "commands/shared/root_report.h"
#include "functions/hints.h"
#include "lang/current.h"
#include "lang/evaluate.h"
#include "lang/lookahead.h"

enum { LETTERS = 52 };

static bool at_mod(const parser *p)
{
    return parser_at_word(p, "mod") ||
           ((parser_at_word(p, "modulo") || parser_at_word(p, "over")) && !parser_at_own_name(p));
}

static bool at_modulus(const parser *p)
{
    const parser inside = parser_one_ahead(p);
    return at_mod(p) || (parser_at(p, TOKEN_OPEN) && at_mod(&inside));
}

static bool at_end(const parser *p)
{
    static const char *const words[] = {"for", "if", "and", "or", "as"};
    for (size_t i = 0; i < LENGTH_OF(words); i++)
        if (parser_at_word(p, words[i]) && !parser_at_own_name(p))
            return true;
    return parser_at(p, TOKEN_END) || parser_at(p, TOKEN_COMMA) || parser_at(p, TOKEN_COLON) ||
           parser_bracket_step(p) < 0 || token_is_relation(p->token);
}

/* Factors may stand side by side, so a word after the polynomial would be read as one. Before a
   modulus, == is the sign of the equation; without one, it compares the number of roots. */
static parser find_end(parser ahead)
{
    parser comparison = {0};
    while (!at_end(&ahead) && !at_modulus(&ahead)) {
        if (comparison.line == NULL && token_is_double_equals(ahead.token, ahead.line))
            comparison = ahead;
        ahead = parser_after_brackets(ahead);
    }
    return at_modulus(&ahead) || comparison.line == NULL ? ahead : comparison;
}

static expr *parse_difference(parser *p)
{
    if (parser_at(p, TOKEN_END)) {
        FAIL_AT(p, p->token.start, FAILURE_SYNTAX,
                "expected a polynomial, as in roots x^2 - 1 mod 8");
        return NULL;
    }
    expr *left = parse_sum(p);
    const size_t at = p->token.start;
    return left != NULL && parser_accept(p, TOKEN_EQUALS)
               ? expr_join(left, OP_SUBTRACT, at, parse_sum(p))
               : left;
}

/* roots(f, n) */
static bool has_two_arguments(parser ahead)
{
    if (!parser_accept(&ahead, TOKEN_OPEN))
        return false;
    while (!at_end(&ahead))
        ahead = parser_after_brackets(ahead);
    return parser_at(&ahead, TOKEN_COMMA);
}

/* The operands are the polynomial and the modulus, which may be absent. */
static bool parse(expr *call, parser *p)
{
    parser body = *p;
    *p = find_end(body);
    if (has_two_arguments(body))
        return FAIL_AT(p, body.token.start, FAILURE_SYNTAX,
                       "the modulus comes after the word mod, as in roots x^2 - 1 mod 8");
    body.end = p->token.start;
    body.coordinates = true;
    body.token = lexer_next(body.line, body.token.start, body.end, true);
    if (!form_add(call, parse_difference(&body)) || !parser_finish(&body))
        return false;
    if (!at_modulus(p))
        return form_add(call, form_new(FORM_ABSENT, p->token.start));
    const bool is_bracketed = parser_accept(p, TOKEN_OPEN);
    parser_advance(p);
    if (at_end(p))
        return parser_reject(p, "a modulus, such as 8");
    return form_add(call, parse_sum(p)) &&
           (!parser_at(p, TOKEN_DOTS) ||
            FAIL_AT(p, p->token.start, FAILURE_SYNTAX,
                    "roots takes one modulus; for several, write a clause, as in roots x^2 - 1 mod "
                    "n for n in 1..9")) &&
           (!is_bracketed || parser_expect(p, TOKEN_CLOSE, "a closing )"));
}

/* The single letters of a tree, each once. */
typedef struct {
    char free[LETTERS + 1];
    char assigned;      /* the first that has a value */
    const expr *called; /* such as t(t + 1), where no t is defined */
} letter_set;

static void gather_letters(letter_set *found, const expr *n, const evaluator *e)
{
    if (n->kind == EXPR_NAME && n->name[1] == '\0' && ascii_lower(*n->name) >= 'a') {
        if (evaluator_place(e, n)->kind != VALUE_NONE && ascii_lower(*n->name) != 'x')
            found->assigned = (char)(found->assigned != 0 ? found->assigned : *n->name);
        else if (strchr(found->free, *n->name) == NULL)
            found->free[strlen(found->free)] = *n->name;
    }
    if (n->kind == EXPR_CALL && n->name[1] == '\0' && state_definition(e->state, n->name) == NULL &&
        vocabulary_function(e->state->vocabulary, n->name) == NULL)
        found->called = n;
    for (const expr *child = n->first; n->kind != EXPR_FORM && child != NULL; child = child->next)
        gather_letters(found, child, e);
}

static bool read_polynomial(root_problem *out, pool *into, const expr *typed, evaluator *e)
{
    letter_set letters = {0};
    gather_letters(&letters, typed, e);
    if (letters.called != NULL)
        return FAIL_AT(e, letters.called->offset, FAILURE_DOMAIN,
                       "there is no function %s; for a product, write * before the bracket",
                       letters.called->name);
    if (strchr(letters.free, 'x') != NULL && strchr(letters.free, 'X') != NULL)
        return FAIL_AT(e, typed->offset, FAILURE_DOMAIN,
                       "roots takes one unknown, but x and X are always unknowns; rename one");
    if (strlen(letters.free) > 1)
        return FAIL_AT(e, typed->offset, FAILURE_DOMAIN,
                       "roots takes one unknown, but there are %c and %c; give one a value, or use "
                       "curve and count for an equation in two",
                       letters.free[0], letters.free[1]);
    if (letters.free[0] == 0 && letters.assigned != 0 && e->sweep == NULL && e->inside == NULL)
        job_warn(e->job, "%c has a value, so this polynomial is a constant; x is always an unknown",
                 letters.assigned);
    out->unknown = pool_format(into, "%s", letters.free[0] != 0 ? letters.free : "x");
    const unknowns unknown = {
        .x = *out->unknown, .most_degree = BOUND_ROOTS_DEGREE, .keeps_case = true};
    expansion f;
    if (!expand_into(&f, into, typed, &unknown, e))
        return false;
    out->denominator = f.denominator;
    mpz_srcptr zero = pool_word(into, 0);
    for (size_t left = f.numerator.count; left > 0;) {
        const polynomial_term *t = &f.numerator.items[left - 1];
        const bool is_next = t->i == (int64_t)out->coefficients.count;
        LIST_ADD(into, out->coefficients, is_next ? t->c : zero);
        left -= is_next;
    }
    return true;
}

static bool take_modulus(root_problem *out, pool *into, value v, evaluator *e)
{
    if (v.kind == VALUE_NONE)
        return FAIL(e->failure, FAILURE_SYNTAX,
                    "expected a modulus, such as mod 91, because the curve has none of its own");
    if (v.kind == VALUE_FIELD && v.body->parts[FIELD_DEGREE].word != 1)
        return FAIL(e->failure, FAILURE_DOMAIN,
                    "roots works mod n, and the only fields of that kind are those of prime size");
    const value n = v.kind == VALUE_FIELD ? v.body->parts[FIELD_PRIME] : v;
    if (!check_integer(n, "a modulus", e->failure))
        return false;
    number_view view;
    out->modulus = pool_integer(into, value_integer(n, &view));
    return request_check_modulus(out->modulus, e->job) &&
           current_check_denominator(&(plane_curve){.denominator = out->denominator}, out->modulus,
                                     e->failure);
}

static bool read_modulus(root_problem *out, pool *into, const expr *typed, evaluator *e)
{
    if (typed == NULL)
        return take_modulus(out, into, current_domain(e), e);
    value v;
    if (!evaluate(&v, typed, e))
        return false;
    const bool ok = take_modulus(out, into, v, e) || evaluator_blame(e, typed);
    value_drop(v);
    return ok;
}

static bool find(root_report *r, pool *into, const expr *call, step_log *why, evaluator *e)
{
    *r = (root_report){0};
    const expr *modulus = form_operand(call, 1);
    factor_hints hints = {0};
    const bool ok = read_polynomial(&r->problem, into, call->first, e) &&
                    read_modulus(&r->problem, into, modulus, e) &&
                    hints_gather(&hints, r->problem.modulus, modulus, e) &&
                    root_count_find(&r->found, into, r->problem.coefficients, r->problem.modulus,
                                    hints.list, why, e->job);
    pool_release(hints.pool);
    return ok;
}

static bool run(const expr *call, evaluator *e)
{
    root_report r;
    step_log why = {.pool = e->pool};
    if (!find(&r, e->pool, call, &why, e))
        return false;
    const expr *modulus = form_operand(call, 1);
    r.shows_powers =
        mpz_size(r.problem.modulus) > 1 || (modulus != NULL && modulus->kind == EXPR_CHAIN);
    explanation *of =
        POOL_COPY(e->pool, explanation, .value = r.found.count, .steps = why.list,
                  .topic = OF_ROOTS, .roots = pool_copy(e->pool, &r.problem, sizeof r.problem));
    EACH (local_roots, at, r.found.factors)
        LIST_ADD(e->pool, of->primes, at->p);
    e->outcome->explained = of;
    evaluator_assign(e, "ans", value_of_integer(r.found.count));
    REPORT(e, &root_looks, &r);
    return true;
}

/* A clause may have millions of cases, so none of them leaves anything in the statement's pool. */
static bool evaluate_roots(value *out, const expr *call, evaluator *e)
{
    root_report r;
    pool *scratch = pool_new();
    const bool ok = find(&r, scratch, call, NULL, e);
    if (ok)
        *out = value_of_integer(r.found.count);
    pool_release(scratch);
    return ok;
}

const command roots_command = {
    .name = "roots",
    .synopsis = "roots F mod N",
    .summary = "the roots of a polynomial in one unknown",
    .usage = "roots POLYNOMIAL [= POLYNOMIAL] [mod N]",
    .details = "Counts the roots mod N, and shows them as residue classes. The unknown is x, or "
               "the one letter that has no value. Without mod, the modulus is the curve's own. "
               "After =, in brackets or before a clause, it is the number of roots. Simple roots "
               "are lifted by Hensel's lemma, and multiple ones by the descent of Kopp, Randall, "
               "Rojas and Zhu, so a modulus such as 3^1000 is quick. Type explain for the steps, "
               "or demo hensel for a lesson.",
    .example = "roots x^10 - 10x + 738 mod 3^7",
    .words = "mod",
    .needs_no_clause = true,
    .parse = parse,
    .run = run,
    .explain = run,
    .evaluate = evaluate_roots,
};
