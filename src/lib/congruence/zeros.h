/* The zeros of a polynomial in x and y modulo a prime. */
#ifndef ECTERM_CONGRUENCE_ZEROS_H
#define ECTERM_CONGRUENCE_ZEROS_H

#include "arith/polynomial.h"
#include "base/job.h"
#include "congruence/survey.h"

/* How many there are. Past the limit on p for this f, it is a quick FAILURE_LIMIT. */
bool zeros_count(mpz_t out, polynomial f, const mpz_t p, job *j);

/* Needs an f that is not 0 mod p. It also fails if there are more than BOUND_DESCENT_BRANCHES loci.
 */
bool zeros_survey(zero_survey *out, pool *into, polynomial f, const mpz_t p, job *j);

#endif
