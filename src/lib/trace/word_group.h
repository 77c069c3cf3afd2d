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

static inline word_point word_point_negate(const word_ring *ring, word_point P)
{
    return (word_point){P.x, word_sub(ring, 0, P.y)};
}

/* With d = x³ + Ax + B, the point (dx, d²) lies on y² = x³ + Ad²x + Bd³. That is the curve if d is
   a square and its twist if not, so no square root is needed. Draws an x with d != 0. */
typedef struct {
    word_curve E;
    word_point P;
    uint64_t x, d;
} word_sample;
word_sample word_sample_draw(const word_ring *ring, uint64_t A, uint64_t B, uint64_t *seed);

word_point word_point_add(const word_curve *E, word_point P, word_point Q);
word_point word_point_multiply(const word_curve *E, word_point P, double_word n);

enum { WORD_BATCH = 512 }; /* so many additions share one inversion */

/* out[i] = start + i·step, for 0 <= i < count. Needs count >= 1. */
void word_point_progression(word_point *out, size_t count, const word_curve *E, word_point start,
                            word_point step);

/* The first coordinates of C − Q[count − 1], …, C − Q[0], C, C + Q[0], …, C + Q[count − 1].
   Needs an even count up to WORD_BATCH. */
void word_point_spread(uint64_t *x, const word_curve *E, word_point C, const word_point *Q,
                       size_t count);

/* P[i] += Q[i], for finite points with different x. Needs an even count up to WORD_BATCH. */
void word_point_add_chords(word_point *P, const word_point *Q, size_t count, const word_ring *ring);

#endif
