#include "lang/typed_point.h"

#include "curve/fractions.h"
#include "lang/coefficients.h"
#include "lang/current.h"
#include "lang/evaluate.h"
#include "lang/points.h"

/* A point with integer coordinates in GF(p^k) lies in the prime field. */
static bool read_modulus(mpz_t n, const expr *typed, bool may_be_zero, evaluator *e)
{
    value v = typed == NULL ? value_share(current_domain(e)) : (value){0};
    if (typed != NULL && !evaluate(&v, typed, e))
        return false;
    const value modulus = v.kind == VALUE_FIELD  ? v.body->parts[FIELD_PRIME]
                          : v.kind == VALUE_NONE ? value_of_word(0)
                                                 : v;
    number_view view;
    const bool ok = check_integer(modulus, "a modulus", e->failure);
    if (ok)
        mpz_set(n, value_integer(modulus, &view));
    value_drop(v);
    return (ok && ((mpz_sgn(n) == 0 && (typed == NULL || may_be_zero)) ||
                   request_check_modulus(n, e->job))) ||
           evaluator_blame(e, typed);
}

static bool evaluate_coordinate(value *out, const expr *typed, evaluator *e)
{
    value v;
    if (!evaluate(&v, typed, e))
        return false;
    *out = v;
    return value_is_number(v) || fail_kind(v, "a coordinate", "a number", e->failure) ||
           evaluator_blame(e, typed);
}

bool typed_point_evaluate(value *out, const value *given, const expr *x, const expr *typed_n,
                          evaluator *e)
{
    value coordinates[2] = {0};
    const value *a = given != NULL ? given : current_coefficients(e);
    coefficient_view view;
    mpz_t n;
    mpz_init(n);
    bool ok = evaluate_coordinate(&coordinates[0], x, e) &&
              evaluate_coordinate(&coordinates[1], x->next, e) &&
              read_modulus(n, typed_n, given != NULL, e) &&
              (given != NULL || current_curve(e) != NULL) &&
              (mpz_sgn(n) == 0 || fractions_check(coefficients_view(&view, a), n, e->failure));
    if (ok) {
        point_home home;
        home_init(&home, a, n);
        ok = home_solution(out, &home, coordinates[0], coordinates[1], given != NULL, e->failure);
        if (!ok && mpz_sgn(n) == 0 && given == NULL && e->failure->reason != REASON_SINGULAR_POINT)
            failure_append(e->failure, "; for a point mod n, write mod n after it");
        home_clear(&home);
    }
    value_drop(coordinates[0]);
    value_drop(coordinates[1]);
    mpz_clear(n);
    return ok;
}
