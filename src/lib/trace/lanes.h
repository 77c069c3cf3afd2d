/* Baby-step giant-step for many primes at once, one in each lane of the vector registers. */
#ifndef ECTERM_TRACE_LANES_H
#define ECTERM_TRACE_LANES_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#include "base/machine.h"

enum { LANES = 64, LANES_LEAST_PRIME = 1 << 10, LANES_PRIME_BITS = 31 };
#define LANES_PRIME_LIMIT (UINT64_C(1) << LANES_PRIME_BITS)

/* Increasing primes within the limits, each with a nonsingular curve and A, B < p. */
typedef struct {
    size_t count;
    uint32_t p[LANES], A[LANES], B[LANES];
    int32_t trace[LANES];
    bool solved[LANES]; /* a few in a hundred are not, and must go to bsgs_trace() */
} lane_batch;

typedef struct lane_space lane_space;

/* Room to work at primes up to `largest`. NULL for the portable kernel, which has no lanes. */
lane_space *lanes_space_new(uint64_t largest, kernel_kind kernel);
void lanes_space_free(lane_space *space);

/* Needs count >= 1. */
void lanes_solve(lane_batch *batch, lane_space *space);

#endif
