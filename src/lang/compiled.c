#include "lang/compiled.h"

#include <string.h>

#include "count/request.h"
#include "curve/fractions.h"
#include "lang/as_term.h"
#include "lang/coefficients.h"
#include "lang/evaluate.h"
#include "lang/given.h"
#include "term/compile.h"
#include "term/graph.h"
#include "term/native.h"

/* The Weierstrass equation times the common denominator of its coefficients. */
static polynomial cleared(pool *into, const mpq_srcptr *a)
{
    mpz_t common, c;
    mpz_inits(common, c, NULL);
    fractions_denominator(common, a);
    integer_list scaled = {0};
    for (size_t i = 0; i < CURVE_COEFFICIENTS; i++) {
        mpz_divexact(c, common, mpq_denref(a[i]));
        mpz_mul(c, c, mpq_numref(a[i]));
        LIST_ADD(into, scaled, pool_integer(into, c));
    }
    polynomial_grid g;
    grid_init_set(&g, plane_polynomial_of(into, scaled), 1, 1);
    mpz_set(grid_at(&g, 0, 2), common);
    mpz_neg(grid_at(&g, 3, 0), common);
    const polynomial f = grid_keep(into, &g);
    grid_clear(&g);
    mpz_clears(common, c, NULL);
    return f;
}

static bool read_polynomial(polynomial *f, pool *into, const expr *given, mpz_srcptr n,
                            evaluator *e)
{
    const plane_curve *C = given == NULL ? current_plane(e) : NULL;
    if (C != NULL) {
        *f = C->f;
        return n == NULL || current_check_denominator(C, n, e->failure);
    }
    if (given_curve(given, e) == NULL)
        return false;
    coefficient_view view;
    const mpq_srcptr *a = coefficients_view(&view, current_coefficients(e));
    *f = cleared(into, a);
    return n == NULL || fractions_check(a, n, e->failure);
}

const map *compiled_terms(pool *into, const expr *given, mpz_srcptr n, evaluator *e)
{
    polynomial f;
    return read_polynomial(&f, into, given, n, e) && compile_admits(f, e->failure)
               ? &compile_term(into, f, &e->state->terms)->terms
               : NULL;
}

const map *compiled_terms_if_any(evaluator *e)
{
    const failure before = *e->failure;
    const map *terms = state_definition(e->state, COMPILED_TERM) == NULL
                           ? compiled_terms(e->pool, NULL, NULL, e)
                           : NULL;
    *e->failure = before;
    return terms != NULL ? terms : &e->state->terms;
}

/* `seen` has the definitions that have been looked into. */
static bool is_called(const state *s, const expr *tree, map *seen)
{
    for (const expr *operand = tree->first; operand != NULL; operand = operand->next)
        if (is_called(s, operand, seen))
            return true;
    if (tree->kind != EXPR_CALL || map_put(seen, tree->name, seen) != NULL)
        return false;
    const term *own = state_definition(s, tree->name);
    if (own == NULL)
        return strcmp(tree->name, COMPILED_TERM) == 0;
    const definition *d = &own->definition;
    for (size_t i = d->arity; i < d->count; i++)
        if (is_called(s, d->bindings[i].value, seen))
            return true;
    return is_called(s, d->result.value, seen);
}

bool compiled_is_called(const state *s, const expr *tree)
{
    map seen = {0};
    const bool result = is_called(s, tree, &seen);
    map_clear(&seen, NULL);
    return result;
}

bool compiled_is_term(const map *terms, const expr *tree)
{
    if (tree->kind == EXPR_FORM)
        return false;
    for (const expr *operand = tree->first; operand != NULL; operand = operand->next)
        if (!compiled_is_term(terms, operand))
            return false;
    if (tree->kind != EXPR_CALL)
        return true;
    const term *callee = term_find(terms, tree->name);
    if (callee == NULL)
        return native_takes(tree);
    failure unused;
    term_graph graph;
    const bool result = graph_init(&graph, callee, terms, &unused) && graph.is_term;
    graph_clear(&graph);
    return result;
}

bool compiled_call(value *out, const expr *call, evaluator *e)
{
    const expr *given = call->first->next != NULL ? call->first : NULL;
    const expr *modulus = given != NULL ? given->next : call->first;
    pool *scratch = pool_new();
    mpz_t n;
    mpz_init(n);
    const bool has_modulus = evaluate_integer(n, modulus, "a modulus", e) &&
                             (request_check_modulus(n, e->job) || evaluator_blame(e, modulus));
    const map *terms = has_modulus ? compiled_terms(scratch, given, n, e) : NULL;
    const bool ok = terms != NULL && evaluate_among(out, terms, COMPILED_TERM, n, e);
    mpz_clear(n);
    pool_release(scratch);
    return ok;
}
