/* What can be said of a curve at once. */
#ifndef ECTERM_COUNT_DESCRIBE_H
#define ECTERM_COUNT_DESCRIBE_H

#include "curve/curve.h"
#include "report/job.h"

/* Fills the report of `curve`. It factors only as far as a blink allows. */
bool describe_curve(record *report, const curve *E, job *j);

#endif
