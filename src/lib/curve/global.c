#include "curve/global.h"

#include "curve/local.h"

enum { BLINK_BITS = 1 << 12 };

/* The primes of a cusp divide c4 too, which may part them from the others. */
bool global_bad_primes(factorization *out, const curve *E, job *j)
{
    mpz_srcptr hint = E->c4;
    factorization_init(out, E->discriminant);
    return job_announce_size(j, "factoring", (double)curve_bits(E), BLINK_BITS) &&
           factor_fully(out, (integer_list){&hint, 1}, j);
}

bool global_conductor(mpz_t out, const curve *E, job *j)
{
    factorization bad;
    const bool ok = global_bad_primes(&bad, E, j);
    mpz_set_ui(out, 1);
    for (size_t i = 0; ok && i < bad.count; i++) {
        mpz_srcptr p = bad.factors[i].prime;
        for (int64_t left = local_fibre(E, p).conductor_exponent; left > 0; left--)
            mpz_mul(out, out, p);
    }
    factorization_clear(&bad);
    return ok;
}
