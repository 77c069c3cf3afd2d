/* What can be said of a curve at once. */
#ifndef ECTERM_CURVE_SUMMARY_H
#define ECTERM_CURVE_SUMMARY_H

#include "base/job.h"
#include "curve/curve.h"

/* Fills the report of `curve`. It factors only as far as a blink allows. */
bool describe_curve(record *report, const curve *E, job *j);

#endif
