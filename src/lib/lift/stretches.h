/* The counts of a Weierstrass equation modulo each of a range of powers of p. */
#ifndef ECTERM_LIFT_STRETCHES_H
#define ECTERM_LIFT_STRETCHES_H

#include "arith/amount.h"
#include "base/job.h"
#include "curve/curve.h"

/* Needs what lift_count() does. */
bool lift_range(const amount_rows *rows, const curve *E, const mpz_t p, job *j);

#endif
