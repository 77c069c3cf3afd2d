#include "lang/given.h"

#include "lang/coefficients.h"
#include "lang/evaluate.h"

const curve *given_curve(const expr *given, evaluator *e)
{
    value a[CURVE_COEFFICIENTS] = {0};
    value list;
    if (given == NULL)
        return current_curve(e);
    if (!evaluate(&list, given, e))
        return NULL;
    const bool ok = coefficients_read(a, list, e->job) || evaluator_blame(e, given);
    const curve *E = ok ? current_curve_of(a, e) : NULL;
    if (ok)
        coefficients_drop(a);
    value_drop(list);
    return E;
}

const curve *given_curve_at(const expr *given, const mpz_t p, evaluator *e)
{
    const curve *E = given_curve(given, e);
    return E == NULL || !e->curves.has_fractions || curve_cache_clear_at(&e->curves, p, e->job)
               ? E
               : NULL;
}

const curve *given_curve_mod(const expr *given, const mpz_t n, int64_t k, evaluator *e)
{
    const curve *E = given_curve(given, e);
    return E == NULL || !e->curves.has_fractions || curve_cache_reduce(&e->curves, n, k, e->job)
               ? E
               : NULL;
}
