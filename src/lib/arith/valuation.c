#include "arith/valuation.h"

#include <math.h>
#include <stdlib.h>

int64_t valuation(const mpz_t n, const mpz_t p)
{
    if (mpz_sgn(n) == 0)
        return VALUATION_INFINITE;
    if (mpz_size(n) == 1 && mpz_size(p) == 1) {
        int64_t v = 0;
        for (uint64_t rest = mpz_get_ui(n), d = mpz_get_ui(p); rest % d == 0; rest /= d)
            v++;
        return v;
    }
    if (!mpz_divisible_p(n, p))
        return 0;
    mpz_t unit;
    mpz_init(unit);
    const int64_t v = (int64_t)mpz_remove(unit, n, p);
    mpz_clear(unit);
    return v;
}

void valuation_shift(mpz_t out, const mpz_t n, const mpz_t p, int64_t e)
{
    if (e == 0 || mpz_sgn(n) == 0) {
        mpz_set(out, n);
        return;
    }
    mpz_t power;
    mpz_init(power);
    mpz_pow_ui(power, p, (uint64_t)labs(e));
    if (e > 0)
        mpz_mul(out, n, power);
    else
        mpz_divexact(out, n, power);
    mpz_clear(power);
}

double integer_log2(const mpz_t n)
{
    long exponent = 0;
    const double mantissa = mpz_get_d_2exp(&exponent, n);
    return (double)exponent + log2(fabs(mantissa));
}
