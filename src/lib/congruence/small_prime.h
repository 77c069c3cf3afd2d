/* The zeros modulo a small prime, from a look at every pair. It is the quickest way there, and the
   algebra of singular zeros needs a prime above the degree. */
#ifndef ECTERM_CONGRUENCE_SMALL_PRIME_H
#define ECTERM_CONGRUENCE_SMALL_PRIME_H

#include "arith/polynomial.h"
#include "base/bounds.h"
#include "congruence/survey.h"

enum { MOST_SMALL_PRIME = BOUND_PLANE_DEGREE };

int64_t small_prime_count(polynomial f, uint32_t p);
zero_survey small_prime_survey(pool *into, polynomial f, uint32_t p);

#endif
