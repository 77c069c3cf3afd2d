/* Polynomials in one unknown modulo a prime of any size. They live in a pool, and never change. */
#ifndef ECTERM_CONGRUENCE_UNIVARIATE_H
#define ECTERM_CONGRUENCE_UNIVARIATE_H

#include "base/job.h"
#include "base/pool.h"

/* The prime, and where results go. */
typedef struct {
    pool *pool;
    mpz_srcptr p;
} modulo;

typedef struct {
    int64_t degree; /* −1 for the zero polynomial */
    mpz_srcptr *c;  /* residues, the constant first */
} univariate;

/* Reduces these coefficients in place, and copies them. */
univariate univariate_keep(modulo m, mpz_t *c, int64_t length);

univariate univariate_monomial(modulo m, int64_t c, int64_t exponent);

/* a + factor·b·c */
univariate univariate_add_product(modulo m, univariate a, int64_t factor, univariate b,
                                  univariate c);
univariate univariate_product(modulo m, univariate a, univariate b);
univariate univariate_derivative(modulo m, univariate a);

/* Each needs b != 0. */
univariate univariate_quotient(modulo m, univariate a, univariate b);
univariate univariate_remainder(modulo m, univariate a, univariate b);

/* Monic, or 0 if both are. */
univariate univariate_gcd(modulo m, univariate a, univariate b);

/* gcd(a, a′). Its roots are the multiple roots of a. */
univariate univariate_repeated(modulo m, univariate a);

/* a with each irreducible factor once, and the same leading coefficient. Needs 0 <= degree < p. */
univariate univariate_radical(modulo m, univariate a);

/* Needs a, b != 0. */
mpz_srcptr univariate_resultant(modulo m, univariate a, univariate b);

/* `out` is not x. */
void univariate_value(mpz_t out, univariate a, const mpz_t x, const mpz_t p);

/* The one of least degree with these values at these nodes: small, increasing residues. */
univariate univariate_through(modulo m, integer_list nodes, const mpz_srcptr *values);

/* Distinct and increasing. Needs a != 0. */
bool univariate_roots(integer_list *out, modulo m, univariate a, job *j);

#endif
