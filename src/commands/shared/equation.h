/* A typed equation as the five coefficients of a Weierstrass equation. */
#ifndef ECTERM_COMMANDS_SHARED_EQUATION_H
#define ECTERM_COMMANDS_SHARED_EQUATION_H

#include "lang/evaluator.h"

/* "left = right" in x and y, where factors may stand side by side, as the tree of left − right. */
expr *parse_equation(parser *p);

bool equation_evaluate(mpz_t a[CURVE_COEFFICIENTS], const expr *difference, evaluator *e);

#endif
