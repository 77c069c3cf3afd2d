/* A table summed up: the share of each lift, and how the traces are spread. */
#ifndef ECTERM_COUNT_STATISTICS_H
#define ECTERM_COUNT_STATISTICS_H

#include "count/table.h"

enum { TRACE_BINS = 31 };

/* N_k/p^k, which may be too large for a double, and its logarithm, which is not. */
typedef struct {
    int64_t k;
    double ratio, log10;
} lift_share;

typedef LIST(lift_share) share_list;

bool statistics_of_lifts(share_list *out, pool *into, const request *r, const mpz_t low,
                         const mpz_t high, job *j);

/* Of the primes of good reduction. */
typedef struct {
    int64_t primes, zeros;
    LIST(int64_t) bins; /* how many have a_p/2√p in each of TRACE_BINS equal parts of [−1, 1] */
} trace_spread;

bool statistics_of_traces(trace_spread *out, pool *into, const request *r, const mpz_t low,
                          const mpz_t high, job *j);

#endif
