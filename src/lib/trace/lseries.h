/* The coefficients of the L-series, which are those of the minimal model. */
#ifndef ECTERM_TRACE_LSERIES_H
#define ECTERM_TRACE_LSERIES_H

#include "base/job.h"
#include "curve/curve.h"

/* a_n. Needs Δ != 0 and n >= 1. The hints are as for factor_fully(). */
bool lseries_coefficient(mpz_t out, const curve *E, const mpz_t n, integer_list hints, job *j);

#endif
