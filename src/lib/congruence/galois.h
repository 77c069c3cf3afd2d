/* The zeros of a polynomial over a small field GF(p^k), by the roots in y for each x. */
#ifndef ECTERM_CONGRUENCE_GALOIS_H
#define ECTERM_CONGRUENCE_GALOIS_H

#include "arith/polynomial.h"
#include "base/job.h"

/* Needs a prime and k >= 2. Past the limit on p^k for this f, it is a quick FAILURE_LIMIT. */
bool galois_count(mpz_t out, polynomial f, const mpz_t p, int64_t k, job *j);

#endif
