#include "curve/fractions.h"

#include "base/brief.h"

void fractions_denominator(mpz_t out, const mpq_srcptr a[CURVE_COEFFICIENTS])
{
    mpz_set_ui(out, 1);
    for (size_t i = 0; i < CURVE_COEFFICIENTS; i++)
        mpz_lcm(out, out, mpq_denref(a[i]));
}

bool fractions_check(const mpq_srcptr a[CURVE_COEFFICIENTS], const mpz_t n, failure *f)
{
    mpz_t common;
    mpz_init(common);
    bool ok = true;
    for (size_t i = 0; ok && i < CURVE_COEFFICIENTS; i++) {
        mpz_gcd(common, mpq_denref(a[i]), n);
        ok = mpz_cmp_ui(common, 1) == 0 ||
             FAIL(f, FAILURE_DOMAIN,
                  "the coefficient %s/%s has no value mod %s, because its denominator shares the "
                  "factor %s with the modulus",
                  brief(mpq_numref(a[i])).text, brief(mpq_denref(a[i])).text, brief(n).text,
                  brief(common).text);
    }
    mpz_clear(common);
    return ok;
}

static void take_coefficients(curve *E, mpz_t z[CURVE_COEFFICIENTS])
{
    curve_init(E, (const mpz_srcptr[]){z[0], z[1], z[2], z[3], z[4]});
    for (size_t i = 0; i < CURVE_COEFFICIENTS; i++)
        mpz_clear(z[i]);
}

void fractions_reduce(curve *E, const mpq_srcptr a[CURVE_COEFFICIENTS], const mpz_t n)
{
    mpz_t z[CURVE_COEFFICIENTS];
    for (size_t i = 0; i < CURVE_COEFFICIENTS; i++) {
        mpz_init_set(z[i], mpq_numref(a[i]));
        if (mpz_cmp_ui(mpq_denref(a[i]), 1) != 0) {
            mpz_invert(z[i], mpq_denref(a[i]), n);
            mpz_mul(z[i], z[i], mpq_numref(a[i]));
            mpz_mod(z[i], z[i], n);
        }
    }
    take_coefficients(E, z);
}

void fractions_clear(curve *E, const mpq_srcptr a[CURVE_COEFFICIENTS], mpz_srcptr n)
{
    static const uint64_t weights[CURVE_COEFFICIENTS] = {1, 2, 3, 4, 6};
    mpz_t u, inverse, z[CURVE_COEFFICIENTS];
    mpz_inits(u, inverse, NULL);
    fractions_denominator(u, a);
    if (n != NULL && mpz_invert(inverse, u, n) && mpz_sgn(inverse) != 0)
        mpz_mul(u, u, inverse);
    for (size_t i = 0; i < CURVE_COEFFICIENTS; i++) {
        mpz_init(z[i]);
        mpz_pow_ui(z[i], u, weights[i]);
        mpz_divexact(z[i], z[i], mpq_denref(a[i]));
        mpz_mul(z[i], z[i], mpq_numref(a[i]));
    }
    take_coefficients(E, z);
    mpz_clears(u, inverse, NULL);
}
