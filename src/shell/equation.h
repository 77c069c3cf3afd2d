/* A typed equation as the five coefficients of a Weierstrass equation. */
#ifndef ECTERM_SHELL_EQUATION_H
#define ECTERM_SHELL_EQUATION_H

#include "shell/statement.h"

/* Reads to the end of the statement. */
bool equation_read(mpz_t a[CURVE_COEFFICIENTS], statement *s);

#endif
