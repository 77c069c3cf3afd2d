/* The traces at the primes of a range below 2^64, by the formulas. */
#ifndef ECTERM_COUNT_TRACE_TABLE_H
#define ECTERM_COUNT_TRACE_TABLE_H

#include "base/job.h"
#include "count/table_plan.h"

/* Needs low <= high and 0 <= high < 2^64. */
bool trace_table_stream(const curve *E, const table_plan *plan, job *j);

#endif
