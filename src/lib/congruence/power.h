/* Whether a polynomial is a power of another. */
#ifndef ECTERM_CONGRUENCE_POWER_H
#define ECTERM_CONGRUENCE_POWER_H

#include "arith/polynomial.h"

/* f = factor·base^exponent, with the exponent as large as possible. It lives in a pool. */
typedef struct {
    mpz_srcptr factor;
    polynomial base;
    int64_t exponent;
} polynomial_power;

/* The exponent is 1, and the rest is not set, if f is no power or is too long to tell in a blink.
 */
polynomial_power power_find(pool *into, polynomial f);

#endif
