/* A request over a range. The rows are handed over in order, and none is kept. */
#ifndef ECTERM_COUNT_TABLE_H
#define ECTERM_COUNT_TABLE_H

#include "count/request.h"

typedef struct {
    mpz_srcptr argument;
    mpz_srcptr value;
    reduction_type reduction; /* in a table of traces */
} table_row;

typedef struct {
    /* The modulus, the prime, or for a lift k. Both ends are included, and have been checked. */
    mpz_srcptr low, high;
    void *context;
    /* Called on the job's thread. To end the table it fills the job's failure and returns false. */
    bool (*take)(void *context, const table_row *row);
} table_plan;

/* A table that must fail at its end should not start. Both need a method other than METHOD_AUTO. */
bool table_admit(const request *r, const table_plan *plan, job *j);
bool table_stream(const request *r, const table_plan *plan, job *j);

#endif
