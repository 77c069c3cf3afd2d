/* A point from the trees of its coordinates and its modulus. */
#ifndef ECTERM_LANG_TYPED_POINT_H
#define ECTERM_LANG_TYPED_POINT_H

#include "lang/evaluator.h"

/* y follows `x`. `given` has the five coefficients of its curve, or is NULL for the current one.
   `typed_n` is NULL for the curve's own modulus. */
bool typed_point_evaluate(value *out, const value *given, const expr *x, const expr *typed_n,
                          evaluator *e);

#endif
