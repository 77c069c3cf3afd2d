/* The group law on y² = x³ + Ax + B modulo a prime below 2^64, in Montgomery form. */
#ifndef ECTERM_TRACE_WORD_GROUP_H
#define ECTERM_TRACE_WORD_GROUP_H

#include <stddef.h>

#include "arith/word.h"

typedef struct {
    word_ring ring;
    uint64_t A; /* the law does not need B */
} word_curve;

/* The point at infinity has x = UINT64_MAX, which is no residue, and y = 0. */
typedef struct {
    uint64_t x, y;
} word_point;

static inline bool word_point_is_zero(word_point P)
{
    return P.x == UINT64_MAX;
}

word_point word_point_multiply(const word_curve *E, word_point P, double_word n);

/* out[i] = start + i·step, for 0 <= i < count. Needs count >= 1. */
void word_point_progression(word_point *out, size_t count, const word_curve *E, word_point start,
                            word_point step);

#endif
