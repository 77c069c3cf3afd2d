/* a_p = p − N₁ for the equation as given, at any prime and any type of reduction. */
#ifndef ECTERM_TRACE_TRACE_H
#define ECTERM_TRACE_TRACE_H

#include <stdint.h>

#include "base/job.h"
#include "steps/step.h"

/* Needs a prime. The job's memo, if it has one, is consulted and added to. */
bool trace_at(mpz_t out, const curve *E, const mpz_t p, job *j);

/* The algorithm that explains a trace at a prime of good reduction. At a small prime trace_at() may
   have a shorter way to the same number. */
trace_algorithm trace_algorithm_at(const curve *E, const mpz_t p);

typedef struct {
    uint64_t p;
    int64_t trace;
    reduction_type reduction;
} prime_trace;

/* Fills in the rest of each entry. Needs increasing primes. */
void trace_many(prime_trace *entries, size_t count, const curve *E, kernel_kind kernel);

/* How many of the job's threads should call that side by side on primes up to `high`: at least one,
   and no more than can search in a quarter of its room. */
uint32_t trace_many_threads(uint64_t high, const job *j);

#endif
