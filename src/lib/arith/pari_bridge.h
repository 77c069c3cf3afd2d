/* The two jobs that are left to libpari. It starts on first need, and every call must come from
   the thread that made the first. */
#ifndef ECTERM_ARITH_PARI_BRIDGE_H
#define ECTERM_ARITH_PARI_BRIDGE_H

#include <stdbool.h>

#include <gmp.h>

#include "base/job.h"

/* Without libpari the other functions fail with a message that says so. */
bool pari_is_linked(void);

/* The order of y² = x³ + Ax + B over F_p, by the Schoof-Elkies-Atkin algorithm. Needs a prime
   p >= 5, 0 <= A, B < p and a nonsingular curve: PARI checks none of this. */
bool pari_group_order(mpz_t order, const mpz_t A, const mpz_t B, const mpz_t p, job *j);

/* A proper divisor of a composite. Past BOUND_SIEVE_BITS the search is bounded, and may give 1. */
bool pari_divisor(mpz_t divisor, const mpz_t n, job *j);

#endif
