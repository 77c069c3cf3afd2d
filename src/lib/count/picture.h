/* The numbers behind the lists and plots. Each function fills a report. */
#ifndef ECTERM_COUNT_PICTURE_H
#define ECTERM_COUNT_PICTURE_H

#include "count/request.h"

/* "points": every solution modulo r->n as [x, y], for n up to `most`. "singular" has those that are
   a singular point modulo a prime of n, and "above" those that only reduce to one. */
bool picture_points(record *report, const request *r, uint64_t most, job *j);

/* "ratios": N_k/p^k for each k of a range. */
bool picture_lifts(record *report, const request *r, const mpz_t low, const mpz_t high, job *j);

/* "bins": how many good primes of a range have a_p/2√p in each equal part of [−1, 1]. */
bool picture_traces(record *report, const request *r, const mpz_t low, const mpz_t high, job *j);

#endif
