/* A request over a range. The rows go to the job's observer in order, and none is kept. */
#ifndef ECTERM_COUNT_TABLE_H
#define ECTERM_COUNT_TABLE_H

#include "count/request.h"

/* The range is of the modulus, of the prime, or for a lift of k; both ends are included and have
   been checked. If the observer ends the table, it fails with FAILURE_INTERRUPTED. */
bool table_stream(const request *r, const mpz_t low, const mpz_t high, job *j);

#endif
