/* What every kind of table is given: its range, and where its rows go. */
#ifndef ECTERM_COUNT_TABLE_PLAN_H
#define ECTERM_COUNT_TABLE_PLAN_H

#include <stdbool.h>

#include "curve/curve.h"

#define TABLE_ACTIVITY "filling the table"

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

#endif
