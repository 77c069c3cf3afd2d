/* The traces of a curve over Q with complex multiplication, which need no search.

   Let −D be the discriminant of its endomorphisms. The trace is 0 unless −D is a square mod p, and
   then 4p = a_p² + Dv² (Deuring). For D > 4 that leaves only the sign open. */
#ifndef ECTERM_TRACE_DEURING_H
#define ECTERM_TRACE_DEURING_H

#include <stdint.h>

#include "curve/curve.h"

/* D, or 0 if the curve is singular or has no complex multiplication. */
uint32_t deuring_discriminant(const curve *E);

/* Needs D > 4, a prime p >= BSGS_LEAST_PRIME of good reduction, and the curve's A and B mod p. */
int64_t deuring_trace(uint64_t A, uint64_t B, uint64_t p, uint32_t D);

#endif
