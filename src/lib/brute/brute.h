/* Counting by enumeration. It shares no code with the formulas or the terms, and reads only the
   five coefficients, so it can check them. */
#ifndef ECTERM_BRUTE_BRUTE_H
#define ECTERM_BRUTE_BRUTE_H

#include <stdint.h>

#include "base/job.h"
#include "curve/curve.h"

/* In (Z/nZ)², for 1 <= n <= BOUND_BRUTE_MODULUS. */
bool brute_ring(uint64_t *count, const curve *E, uint64_t n, job *j);

/* Calls `visit` on each of those solutions, by x and then y, until it returns false. It takes
   twenty bytes for each residue, unchecked. */
void brute_points(const curve *E, uint64_t n, bool (*visit)(void *context, uint64_t x, uint64_t y),
                  void *context);

/* Over the field of p^k <= BOUND_BRUTE_FIELD elements. Needs a prime and k >= 1. */
bool brute_field(uint64_t *count, const curve *E, uint32_t p, uint32_t k, job *j);

#endif
