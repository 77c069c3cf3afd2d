/* The zeros of a polynomial in x and y modulo a small n, one at a time. Modulo each prime power of
   n, the descent for one unknown gives the roots in y for each x. The Chinese remainder theorem
   puts them together, so the work grows like n and the number of zeros. */
#ifndef ECTERM_CONGRUENCE_ZERO_LIST_H
#define ECTERM_CONGRUENCE_ZERO_LIST_H

#include "arith/polynomial.h"
#include "base/job.h"

typedef bool zero_visitor(void *context, uint64_t x, uint64_t y);

/* Calls `visit` on each zero, by x and then y, until it returns false. Needs
   1 <= n <= BOUND_POINTS, and a degree of at most BOUND_PLANE_DEGREE. */
bool zero_list_visit(polynomial f, uint64_t n, zero_visitor *visit, void *context, job *j);

#endif
