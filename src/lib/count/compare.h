/* Every method on one request, side by side. */
#ifndef ECTERM_COUNT_COMPARE_H
#define ECTERM_COUNT_COMPARE_H

#include "count/methods.h"

typedef struct {
    method method;
    const failure *skipped; /* why it did not run, or NULL if it did */
    mpz_srcptr value;
    double seconds;
    const integer_size *largest; /* or NULL */
} method_trial;

typedef struct {
    count_subject subject;
    mpz_srcptr value;
    LIST(method_trial) trials;
    size_list sizes; /* of the first term that ran */
} comparison;

/* Fails if no method runs, or if two disagree. */
bool count_compare(comparison *out, pool *into, const request *r, job *j);

#endif
