/* The numerical checks of the paper's Section 13, repeated. */
#ifndef ECTERM_VERIFY_VERIFY_H
#define ECTERM_VERIFY_VERIFY_H

#include "base/job.h"
#include "base/map.h"

typedef enum { VERIFY_QUICK, VERIFY_PAPER } verify_depth;

/* Fills the report with a row for each family. A disagreement is a failure that names it. */
bool verify_run(record *report, verify_depth depth, const map *terms, job *j);

#endif
