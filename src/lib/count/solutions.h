/* The solutions modulo a small n, listed. */
#ifndef ECTERM_COUNT_SOLUTIONS_H
#define ECTERM_COUNT_SOLUTIONS_H

#include "arith/polynomial.h"
#include "base/job.h"
#include "curve/curve.h"

typedef struct {
    int64_t x, y;
} solution;

typedef LIST(solution) solution_list;

/* Each list is by x and then y. */
typedef struct {
    solution_list all;
    solution_list singular; /* those that are a singular point modulo a prime of n */
    solution_list above;    /* those that only reduce to one */
} solution_set;

/* Needs 1 <= n <= BOUND_POINTS, and fails if there are more solutions than that. */
bool solutions_list(solution_set *out, pool *into, const curve *E, uint64_t n, job *j);

/* The same for any polynomial. */
bool solutions_list_zeros(solution_set *out, pool *into, polynomial f, uint64_t n, job *j);

#endif
