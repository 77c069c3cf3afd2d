#include "curve/summary.h"

enum { BLINK_BITS = 1 << 18 };

static void find_bad_primes(curve_summary *out, pool *into, const curve *E)
{
    const factored f = factored_quickly(into, E->discriminant);
    EACH (prime_power, power, f.powers)
        LIST_ADD(into, out->bad_primes,
                 (bad_prime){power->p, power->exponent, curve_reduction(E, power->p)});
    out->rest = f.rest;
}

bool curve_summarize(curve_summary *out, pool *into, const curve *E, job *j)
{
    if (!job_announce_size(j, "evaluating", (double)curve_bits(E), BLINK_BITS))
        return false;
    *out = (curve_summary){.coefficients = curve_keep(into, E),
                           .discriminant = pool_integer(into, E->discriminant)};
    mpz_t z;
    mpz_init(z);
    if (E->is_short) {
        curve_delta(z, E->A, E->B);
        out->delta = pool_integer(into, z);
    }
    if (mpz_sgn(E->discriminant) != 0) {
        mpz_pow_ui(z, E->c4, 3);
        out->j = ratio_keep(into, z, E->discriminant);
        find_bad_primes(out, into, E);
    }
    mpz_clear(z);
    return true;
}
