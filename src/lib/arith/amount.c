#include "arith/amount.h"

#include "arith/valuation.h"

void amount_init(amount *a)
{
    mpz_init(a->coefficient);
    a->exponent = 0;
}

void amount_clear(amount *a)
{
    mpz_clear(a->coefficient);
}

void amount_add(amount *a, const mpz_t c, int64_t e, const mpz_t p)
{
    if (mpz_sgn(c) == 0)
        return;
    if (mpz_sgn(a->coefficient) == 0 || e < a->exponent) {
        valuation_shift(a->coefficient, a->coefficient, p, a->exponent - e);
        a->exponent = e;
    }
    mpz_t aligned;
    mpz_init(aligned);
    valuation_shift(aligned, c, p, e - a->exponent);
    mpz_add(a->coefficient, a->coefficient, aligned);
    mpz_clear(aligned);
}

void amount_normalize(amount *a, const mpz_t p)
{
    if (mpz_sgn(a->coefficient) == 0)
        a->exponent = 0;
    else
        a->exponent += (int64_t)mpz_remove(a->coefficient, a->coefficient, p);
}

void amount_value(mpz_t out, const amount *a, const mpz_t p)
{
    valuation_shift(out, a->coefficient, p, a->exponent);
}

amount_form amount_keep(pool *into, const mpz_t c, int64_t e, const mpz_t p)
{
    return (amount_form){pool_integer(into, c), pool_integer(into, p), mpz_sgn(c) != 0 ? e : 0};
}
