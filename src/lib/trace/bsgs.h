/* The trace of Frobenius at one prime below 2^64, by baby-step giant-step. */
#ifndef ECTERM_TRACE_BSGS_H
#define ECTERM_TRACE_BSGS_H

#include <stdint.h>

/* Above 457 the curve or its twist has a point whose order has one multiple in the Hasse
   interval (Mestre). Below, every x is tried. */
enum { BSGS_LEAST_PRIME = 460 };

/* Needs a prime p >= 5, A, B < p, and y² = x³ + Ax + B nonsingular. */
int64_t bsgs_trace(uint64_t A, uint64_t B, uint64_t p);

/* How the search went. With d = x³ + Ax + B, it took P = (dx, d²) on y² = x³ + Ad²x + Bd³. */
typedef struct {
    uint64_t x;
    int character;            /* of d */
    uint64_t stride, residue; /* the group's order is `residue` modulo `stride` */
    uint64_t radius;          /* |a_p| is at most this */
    uint64_t babies, giants;
    int64_t giant, baby; /* the match: that giant step plus `baby` times stride·P is zero */
    int64_t trace;       /* of the curve that P is on */
} bsgs_witness;

/* Needs p >= BSGS_LEAST_PRIME as well. */
bsgs_witness bsgs_search(uint64_t A, uint64_t B, uint64_t p);

#endif
