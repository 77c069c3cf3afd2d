/* The counts of a Weierstrass equation over a range of moduli below 2^64, by the formulas. */
#ifndef ECTERM_COUNT_MODULUS_TABLE_H
#define ECTERM_COUNT_MODULUS_TABLE_H

#include "base/job.h"
#include "count/table_plan.h"

/* Needs 1 <= low <= high < 2^64. */
bool modulus_table_stream(const curve *E, const table_plan *plan, job *j);

#endif
