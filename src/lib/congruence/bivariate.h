/* Polynomials in x and y modulo a prime of any size. They live in a pool, and never change. */
#ifndef ECTERM_CONGRUENCE_BIVARIATE_H
#define ECTERM_CONGRUENCE_BIVARIATE_H

#include "arith/polynomial.h"
#include "congruence/univariate.h"

typedef struct {
    int64_t degree, in_x, in_y; /* each is −1 for the zero polynomial */
    univariate *row;            /* the coefficient of each power of y */
} bivariate;

bivariate bivariate_of(modulo m, polynomial f);

/* Its terms, with residues as coefficients. */
polynomial bivariate_terms(modulo m, bivariate f);

/* f(y, x) */
bivariate bivariate_swapped(modulo m, bivariate f);

/* f(x, y + slope·x + y0) */
bivariate bivariate_sheared(modulo m, bivariate f, const mpz_t slope, const mpz_t y0);

/* f(x + x0, y + y0) */
bivariate bivariate_moved(modulo m, bivariate f, const mpz_t x0, const mpz_t y0);

/* f(x, xy)/x^order. Needs no term of a degree below the order. */
bivariate bivariate_blown_up(modulo m, bivariate f, int64_t order);

bivariate bivariate_by_x(modulo m, bivariate f);

/* f(x0, y) */
univariate bivariate_column(modulo m, bivariate f, const mpz_t x0);

/* The terms of the highest degree at (1, y). Its roots are the slopes of the asymptotes. */
univariate bivariate_top(modulo m, bivariate f);

/* The gcd of its rows. */
univariate bivariate_content(modulo m, bivariate f);

/* f != 0 over its content. */
bivariate bivariate_primitive(modulo m, bivariate f);

/* Needs a g != 0 that divides f != 0. */
bivariate bivariate_quotient(modulo m, bivariate f, bivariate g);

/* The next two work on the columns x = 0, 1, 2, …, and need p above this number. */
int64_t bivariate_columns_needed(bivariate f);

/* About how long either takes. */
double bivariate_blinks(bivariate f, const mpz_t p);

/* f != 0 with each irreducible factor once. */
bivariate bivariate_radical(modulo m, bivariate f);

/* The resultant in y of f and ∂f/∂y. Needs f to have y. */
univariate bivariate_discriminant(modulo m, bivariate f);

#endif
