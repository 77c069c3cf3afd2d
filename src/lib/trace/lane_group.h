/* The group law on a curve in each lane, without a branch. A point has Jacobian coordinates,
   x = X/Z² and y = Y/Z³. Any special case of the law makes Z zero for good. */
#ifndef ECTERM_TRACE_LANE_GROUP_H
#define ECTERM_TRACE_LANE_GROUP_H

#include "trace/lane_ops.h"

typedef struct {
    lane_moduli moduli;
    residues one, A;
    const lane_ops *ops;
} lane_curve;

typedef struct {
    residues X, Y, Z;
} lane_point;

/* These work on the lane_curve `E`. */
#define ADD(out, a, b) E->ops->add(out, a, b, &E->moduli)
#define SUB(out, a, b) E->ops->sub(out, a, b, &E->moduli)
#define MUL(out, a, b) E->ops->mul(out, a, b, &E->moduli)
#define NAME(out, a) E->ops->name(out, a, &E->moduli)

/* The output must not be the base. */
void lane_power(residues *out, const lane_curve *E, const residues *base, const lane_words *n);

/* Inverts count >= 1 values in place, with as many in `scratch`. In a lane where one of them is
   zero, all become zero. */
void lane_invert(residues *values, size_t count, const lane_curve *E, residues *scratch);

/* Multiplies by `factor` the Z that X and Y belong to, but does not write Z. */
void lane_rescale(lane_point *P, const lane_curve *E, const residues *factor);

/* Copies P in the lanes where this bit of `n` is set. */
void lane_copy_if(lane_point *out, const lane_curve *E, const lane_point *P, const lane_words *n,
                  int bit);

void lane_double(lane_point *P, const lane_curve *E);

/* The output may be an input. */
void lane_add(lane_point *sum, const lane_curve *E, const lane_point *P, const lane_point *Q);

/* n·P, for n >= 1. The output must not be P. */
void lane_multiply(lane_point *out, const lane_curve *E, const lane_point *P, const lane_words *n);

/* Sets points[i] to points[0] + i·step, for i < count. */
void lane_progression(lane_point *points, size_t count, const lane_curve *E,
                      const lane_point *step);

#endif
