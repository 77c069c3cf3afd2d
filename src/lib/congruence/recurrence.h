/* Counts far down a descent that repeats, from the recurrence of its series. */
#ifndef ECTERM_CONGRUENCE_RECURRENCE_H
#define ECTERM_CONGRUENCE_RECURRENCE_H

#include "arith/amount.h"
#include "arith/polynomial.h"
#include "base/job.h"

/* Whether a descent that has made so many stages, and is at the modulus p^k, should now try it.
   That is so at most once. */
bool recurrence_is_due(int64_t stages, const mpz_t p, int64_t k);

/* With RECURRENCE_NONE no row has been given, and the job has not failed. */
typedef enum { RECURRENCE_NONE, RECURRENCE_DONE, RECURRENCE_FAILED } recurrence_result;

/* Needs f != 0 and a prime. */
recurrence_result recurrence_range(const amount_rows *rows, polynomial f, const mpz_t p, job *j);

#endif
