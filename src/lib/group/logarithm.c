#include "group/logarithm.h"

#include "base/bounds.h"
#include "group/search.h"

enum { LEAST_RHO_BITS = 21 };

size_t logarithm_limit(const field_group *F)
{
    return mpz_fits_ulong_p(F->p) ? BOUND_LOG_WORD_BITS : BOUND_LOG_BITS;
}

static bool find_digit(mpz_t out, const field_group *F, const group_point *Q, const group_point *P,
                       const mpz_t l, job *j)
{
    /* A small digit is common in examples, and a random walk would not favour it. */
    const size_t bits = mpz_sizeinbase(l, 2);
    const uint64_t bound = bits < LEAST_RHO_BITS ? mpz_get_ui(l) : UINT64_C(1) << bits / 3;
    bool is_found = false;
    return search_by_steps(out, &is_found, F, Q, P, bound, j) &&
           (is_found || search_by_rho(out, F, Q, P, mpz_get_ui(l), j));
}

/* The low half of the digits and then the high half, which takes e·log e multiplications by l. One
   digit at a time would take e². */
bool logarithm_in_prime_power(mpz_t out, const field_group *F, const group_point *Q,
                              const group_point *P, const mpz_t l, int64_t e, job *j)
{
    mpz_set_ui(out, 0);
    if (Q->is_zero)
        return true;
    if (e == 1)
        return find_digit(out, F, Q, P, l, j);
    const int64_t low = e / 2;
    mpz_t power, high;
    mpz_inits(power, high, NULL);
    group_point base, target;
    group_point_init(&base);
    group_point_init(&target);
    mpz_pow_ui(power, l, (uint64_t)(e - low));
    field_multiply(&base, F, power, P);
    field_multiply(&target, F, power, Q);
    bool ok = logarithm_in_prime_power(out, F, &target, &base, l, low, j);
    if (ok) {
        mpz_pow_ui(power, l, (uint64_t)low);
        field_multiply(&base, F, power, P);
        field_take_away(&target, F, Q, out, P);
        ok = logarithm_in_prime_power(high, F, &target, &base, l, e - low, j);
        mpz_addmul(out, high, power);
    }
    group_point_clear(&base);
    group_point_clear(&target);
    mpz_clears(power, high, NULL);
    return ok;
}
