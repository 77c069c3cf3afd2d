/* The counts of any polynomial modulo each of a range of powers of p, from a single descent. */
#ifndef ECTERM_CONGRUENCE_RUNNING_COUNTS_H
#define ECTERM_CONGRUENCE_RUNNING_COUNTS_H

#include "arith/amount.h"
#include "arith/polynomial.h"
#include "base/job.h"

/* Needs f != 0 and a prime. */
bool congruence_range(const amount_rows *rows, polynomial f, const mpz_t p, job *j);

#endif
