/* The Poincaré series 1 + N₁T + N₂T² + … of an equation at a prime, as a rational function. */
#ifndef ECTERM_LIFT_SERIES_H
#define ECTERM_LIFT_SERIES_H

#include "base/job.h"
#include "curve/curve.h"

/* Adds the keys of the `series` command to an object. Needs a prime. */
bool series_record(record *out, const curve *E, const mpz_t p, job *j);

#endif
