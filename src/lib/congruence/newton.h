/* Newton's method and Taylor's formula for a polynomial in one unknown, modulo powers of p.
   A polynomial is a grid of height 1. */
#ifndef ECTERM_CONGRUENCE_NEWTON_H
#define ECTERM_CONGRUENCE_NEWTON_H

#include "arith/polynomial.h"

/* g(x) and g′(x), from 0 to modulus − 1. */
void newton_evaluate(mpz_t value, mpz_t slope, const polynomial_grid *g, const mpz_t x,
                     const mpz_t modulus);

/* Replaces a simple root of g mod p by the one root mod p^k above it. */
void newton_lift(mpz_t root, const polynomial_grid *g, const mpz_t p, int64_t k);

/* Initialises `out` to the first terms of g(centre + h), which are at most as many as g has. They
   keep their signs, and are reduced only if they pass the modulus. */
void newton_expand(polynomial_grid *out, const polynomial_grid *g, int64_t terms,
                   const mpz_t centre, const mpz_t modulus);

/* How often x − root divides g mod p, which must not be 0. */
int64_t newton_order(const polynomial_grid *g, const mpz_t root, const mpz_t p);

/* Initialises `out` to the derivative of order m − 1, without its common factor. Needs a degree of
   m at least. */
void newton_derive(polynomial_grid *out, const polynomial_grid *g, int64_t m);

/* Estimates, in blinks: of a lift to this modulus, and of an expansion. */
double newton_lift_blinks(const polynomial_grid *g, const mpz_t modulus);
double newton_expand_blinks(const polynomial_grid *g, int64_t terms, const mpz_t centre,
                            const mpz_t modulus);

#endif
