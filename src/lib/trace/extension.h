/* Theorem 7: the count over the field of p^k elements, from the trace at p. */
#ifndef ECTERM_TRACE_EXTENSION_H
#define ECTERM_TRACE_EXTENSION_H

#include "base/job.h"
#include "steps/step.h"

/* Needs a prime, and a k >= 1 for which p^k fits memory. */
bool extension_count(mpz_t out, const curve *E, const mpz_t p, int64_t k, step_log *why, job *j);

/* s_k = α^k + β^k for k >= 1, where α + β = a and αβ = p. */
void extension_power_sum(mpz_t s, const mpz_t a, const mpz_t p, int64_t k);

/* (1 − aT + qT²)/((1 − T)(1 − qT)), without the qT² if the curve is singular. */
typedef struct {
    integer_list numerator, denominator; /* the constant first */
    bool is_elliptic, is_supersingular;
} zeta_function;

/* Of the projective curve over the field of q elements, which has `count` affine points. */
const zeta_function *extension_zeta(pool *into, const curve *E, const mpz_t p, const mpz_t q,
                                    const mpz_t count);

#endif
