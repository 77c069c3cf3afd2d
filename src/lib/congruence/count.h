/* The count of any plane curve modulo a prime power. */
#ifndef ECTERM_CONGRUENCE_COUNT_H
#define ECTERM_CONGRUENCE_COUNT_H

#include "arith/amount.h"
#include "arith/polynomial.h"
#include "base/job.h"
#include "steps/step.h"

/* Needs f != 0, a prime, and a k >= 0 for which p^(2k) fits memory. `out` must be 0. */
bool congruence_count(amount *out, polynomial f, const mpz_t p, int64_t k, step_log *why, job *j);

#endif
