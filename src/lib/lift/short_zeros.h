/* The zeros mod p of what a short Weierstrass equation becomes in a descent, at a prime of any
 * size. */
#ifndef ECTERM_LIFT_SHORT_ZEROS_H
#define ECTERM_LIFT_SHORT_ZEROS_H

#include "congruence/zeros.h"

/* As zeros_survey(), which it leaves every other polynomial to, and the primes 2 and 3. */
bool short_zeros_survey(zero_survey *out, pool *into, polynomial f, const mpz_t p, job *j);

#endif
