/* Two searches for a proper divisor, which take longer the larger its least prime is. Each gives
   up after a budget of work, and returns whether it found one. n must be odd and above 2^64. */
#ifndef ECTERM_ARITH_DIVISOR_H
#define ECTERM_ARITH_DIVISOR_H

#include <stdbool.h>
#include <stdint.h>

#include <gmp.h>

#include "base/job.h"

/* Pollard's rho with Brent's cycle search. The budget is in steps on a number of two limbs, and
   longer numbers get fewer, to take the same time. */
bool divisor_by_rho(mpz_t divisor, const mpz_t n, uint64_t budget);

/* Lenstra's elliptic-curve method, with a budget in products modulo n. `curves` counts those that
   were tried, as a curve that has failed on n would fail on its divisors too. It also gives up if
   the job is cancelled. */
bool divisor_by_curves(mpz_t divisor, const mpz_t n, double products, uint64_t *curves,
                       const job *j);

/* About how many products modulo n can be formed in a second. */
double divisor_pace(const mpz_t n);

#endif
