/* Sums and products as a step writes them. Each text lives in the speaker's pool. */
#ifndef ECTERM_EXPLAIN_EXPRESSIONS_H
#define ECTERM_EXPLAIN_EXPRESSIONS_H

#include "explain/integers.h"

/* "x³", "x", or nothing for e = 0. */
const char *power_text(const speaker *w, const char *base, int64_t e);

/* " + 3" or " − 3", to go on with a sum. */
const char *next_term(const speaker *w, mpz_srcptr c);

/* Σ coefficients[i]·monomials[i], where the monomials end with NULL. */
const char *sum_text(const speaker *w, const mpz_srcptr *coefficients,
                     const char *const *monomials);

/* Both take coefficients from the constant on. The first rises in T. The second falls, and leaves
   out the middle of a long polynomial. */
const char *series_text(const speaker *w, integer_list coefficients);
const char *univariate_text(const speaker *w, integer_list coefficients, const char *unknown);

/* In two letters, such as "xy". A coefficient is shortened past so many digits. */
const char *bivariate_text(const speaker *w, polynomial f, const char *letters, size_t digits);

/* From four coefficients, the cubic one first; and "x³ + ax + b". */
const char *cubic_text(const speaker *w, const char *variable, const mpz_srcptr *coefficients);
const char *depressed_cubic(const speaker *w, const char *variable, mpz_srcptr a, mpz_srcptr b);

/* "(x − 2)". */
const char *root_factor(const speaker *w, const char *variable, mpz_srcptr root);

/* "28 = 2²·7", from a list that has every prime of n. */
const char *factored_text(const speaker *w, mpz_srcptr n, integer_list primes);

#endif
