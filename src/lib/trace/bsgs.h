/* The trace of Frobenius at one prime below 2^64, by baby-step giant-step. */
#ifndef ECTERM_TRACE_BSGS_H
#define ECTERM_TRACE_BSGS_H

#include <stdint.h>

/* Above 457 the curve or its twist has a point whose order has one multiple in the Hasse
   interval (Mestre). Below, the characters are summed. */
enum { BSGS_LEAST_PRIME = 460 };

/* Needs a prime p >= 5, A, B < p, and y² = x³ + Ax + B nonsingular. */
int64_t bsgs_trace(uint64_t A, uint64_t B, uint64_t p);

#endif
