/* A table of lifts by the formulas, whose rows share their work. */
#ifndef ECTERM_COUNT_LIFT_TABLE_H
#define ECTERM_COUNT_LIFT_TABLE_H

#include "count/request.h"
#include "count/table_plan.h"

bool lift_table_stream(const request *r, const table_plan *plan, job *j);

#endif
