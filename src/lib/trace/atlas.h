/* The traces of all the curves modulo one small prime, found together. */
#ifndef ECTERM_TRACE_ATLAS_H
#define ECTERM_TRACE_ATLAS_H

#include <stddef.h>
#include <stdint.h>

#include "arith/word.h"

/* For each unit of p, an atlas keeps 2 bytes, and takes ATLAS_ROOM while it is made. */
enum { ATLAS_PRIME_LIMIT = 1 << 21, ATLAS_ROOM = 32 };

typedef struct {
    word_ring ring;
    int16_t trace[]; /* of y² = x³ + kx + k, at each k */
} trace_atlas;

/* Needs a prime from 5 up to the limit. The caller frees the result. */
trace_atlas *atlas_new(uint64_t p);
size_t atlas_bytes(uint64_t p);

/* Needs 0 < A, B < p, and y² = x³ + Ax + B nonsingular. */
int64_t atlas_trace(const trace_atlas *atlas, uint64_t A, uint64_t B);

#endif
