/* What a curve has over all primes together. Both need Δ != 0, and factor it fully. */
#ifndef ECTERM_CURVE_GLOBAL_H
#define ECTERM_CURVE_GLOBAL_H

#include "arith/factor.h"
#include "curve/curve.h"

/* Of the equation as given. The factorization must be cleared either way. */
bool global_bad_primes(factorization *out, const curve *E, job *j);

/* Of the minimal model. */
bool global_conductor(mpz_t out, const curve *E, job *j);

#endif
