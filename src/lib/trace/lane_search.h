/* One try at the traces of up to LANES tasks. */
#ifndef ECTERM_TRACE_LANE_SEARCH_H
#define ECTERM_TRACE_LANE_SEARCH_H

#include "trace/lane_ops.h"

enum { LANES_LEAST_PRIME = 1 << 10, LANES_PRIME_BITS = 51 };

/* A prime within those limits, and a nonsingular curve with A, B < p. */
typedef struct {
    uint64_t p, A, B;
    int64_t *trace;
} lane_task;

typedef struct {
    const lane_task *tasks;
    size_t count;     /* at least 1 */
    uint64_t largest; /* of their primes */
    uint64_t round;   /* the next one tries another point and other steps */
} lane_batch;

/* Memory that searches reuse. It starts as zeros, and its owner frees the block. */
typedef struct {
    char *block;
    size_t size;
} lane_space;

/* About how much of it a batch uses. */
size_t lane_search_bytes(uint64_t largest);

/* Bit i of the result tells whether task i has its trace. A few in a hundred do not, and theirs are
   overwritten with nonsense. */
uint64_t lane_search(const lane_batch *batch, const lane_ops *ops, lane_space *space);

#endif
