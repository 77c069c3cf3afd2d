/* A typed equation as a curve. */
#ifndef ECTERM_COMMANDS_SHARED_EQUATION_H
#define ECTERM_COMMANDS_SHARED_EQUATION_H

#include "curve/plane.h"
#include "lang/evaluator.h"

/* "left = right" in x and y, where factors may stand side by side, as the tree of left − right. */
expr *parse_equation(parser *p);

/* All of it lives in the evaluator's pool. */
typedef struct {
    const plane_curve *plane;    /* NULL for a Weierstrass equation, however it is arranged */
    value a[CURVE_COEFFICIENTS]; /* of that */
    const char *letters; /* the two that were typed for x and y; NULL if they were x and y */
} typed_equation;

bool equation_evaluate(typed_equation *out, const expr *difference, evaluator *e);

#endif
