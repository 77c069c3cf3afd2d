/* p-adic valuations and exact division by powers of p. */
#ifndef ECTERM_ARITH_VALUATION_H
#define ECTERM_ARITH_VALUATION_H

#include <stdint.h>

#include <gmp.h>

/* The valuation of 0. It stays above every finite one when divided by a small number. */
#define VALUATION_INFINITE INT64_MAX

/* Needs p >= 2. */
int64_t valuation(const mpz_t n, const mpz_t p);

/* out = n·p^e. For e < 0 the division must be exact. */
void valuation_shift(mpz_t out, const mpz_t n, const mpz_t p, int64_t e);

static inline int64_t valuation_min(int64_t a, int64_t b)
{
    return a < b ? a : b;
}

/* The base-2 logarithm of |n|, for n != 0. */
double integer_log2(const mpz_t n);

#endif
