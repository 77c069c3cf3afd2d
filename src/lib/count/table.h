/* A request over a range. The rows are handed over in order, and none is kept. */
#ifndef ECTERM_COUNT_TABLE_H
#define ECTERM_COUNT_TABLE_H

#include "count/request.h"
#include "count/table_plan.h"

/* A table that must fail at its end should not start. Both need a method other than METHOD_AUTO. */
bool table_admit(const request *r, const table_plan *plan, job *j);
bool table_stream(const request *r, const table_plan *plan, job *j);

#endif
