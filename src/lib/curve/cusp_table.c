#include "curve/cusp_table.h"

#include "arith/valuation.h"
#include "curve/curve.h"

int cusp_row(int64_t alpha, int64_t beta)
{
    if (beta == 1)
        return 1;
    if (alpha == 1)
        return 2;
    if (beta == 2)
        return 3;
    if (alpha == 2 || beta == 3)
        return 4;
    if (beta == 4)
        return 5;
    if (alpha == 3)
        return 6;
    return beta == 5 ? 7 : CUSP_ROW_NONMINIMAL;
}

int cusp_threshold(int row)
{
    static const int thresholds[] = {[1] = 2, 2, 3, 4, 5, 5, 6, 6};
    return thresholds[row];
}

int64_t cusp_epsilon_argument(mpz_t out, const mpz_t a, const mpz_t b, const mpz_t p)
{
    curve_delta(out, a, b);
    if (mpz_sgn(out) == 0)
        return VALUATION_INFINITE;
    const int64_t m = (int64_t)mpz_remove(out, out, p);
    mpz_neg(out, out);
    if (m % 2 == 1) {
        mpz_mul(out, out, a);
        mpz_mul(out, out, b);
        mpz_mul_2exp(out, out, 1);
    }
    return m;
}
