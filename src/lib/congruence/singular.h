/* The singular zeros of a polynomial modulo a prime above its degree, by algebra. */
#ifndef ECTERM_CONGRUENCE_SINGULAR_H
#define ECTERM_CONGRUENCE_SINGULAR_H

#include "congruence/bivariate.h"
#include "congruence/survey.h"

/* Admits and announces the radical and the discriminant of f. */
bool singular_admit(bivariate f, const mpz_t p, job *j);

/* A few values of x, in increasing order, among which are those of all singular zeros. Needs an f
   without a repeated factor, which was admitted, and p > bivariate_columns_needed(f). */
bool singular_columns(integer_list *out, modulo m, bivariate f, job *j);

/* The polynomial whose roots are the y of the singular zeros (x, y). `by_x` is ∂f/∂x. */
univariate singular_in_column(modulo m, bivariate f, bivariate by_x, const mpz_t x);

/* Adds the lines of one direction whose squares divide f != 0: the vertical ones, or else those of
   the least slope. */
bool singular_lines(zero_survey *out, modulo m, bivariate f, job *j);

#endif
