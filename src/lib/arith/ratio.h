/* A fraction in a result. */
#ifndef ECTERM_ARITH_RATIO_H
#define ECTERM_ARITH_RATIO_H

#include "base/pool.h"

typedef struct {
    mpz_srcptr numerator, denominator;
} ratio;

/* In lowest terms, with a positive denominator. Needs a denominator other than 0. */
const ratio *ratio_keep(pool *into, const mpz_t numerator, const mpz_t denominator);

#endif
