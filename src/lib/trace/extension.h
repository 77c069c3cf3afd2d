/* Theorem 7: the count over the field of p^k elements, from the trace at p. */
#ifndef ECTERM_TRACE_EXTENSION_H
#define ECTERM_TRACE_EXTENSION_H

#include <stdint.h>

#include "base/job.h"
#include "curve/curve.h"

/* Needs a prime, and a k >= 1 for which p^k fits memory. `steps` may be NULL. */
bool extension_count(mpz_t out, const curve *E, const mpz_t p, int64_t k, record *steps, job *j);

/* Adds "zeta", the zeta function of the projective curve over F_(p^k) with `count` affine points,
   and "supersingular". */
void extension_record_zeta(record *out, const curve *E, const mpz_t p, int64_t k,
                           const mpz_t count);

#endif
