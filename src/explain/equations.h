/* The Weierstrass equations that a step shows. All live in the speaker's pool. */
#ifndef ECTERM_EXPLAIN_EQUATIONS_H
#define ECTERM_EXPLAIN_EQUATIONS_H

#include "curve/weierstrass.h"
#include "explain/polynomials.h"

/* The seven coefficients of a curve that has five, and the curve of a monic equation. */
integer_list equation_of(const speaker *w, integer_list coefficients);
const curve *curve_of(const speaker *w, integer_list equation);
bool is_short_equation(integer_list equation);

/* Each coefficient modulo the prime. */
integer_list equation_reduced(const speaker *w, integer_list equation);

/* Of the current congruence, of either kind. */
jet equation_at(const speaker *w, mpz_srcptr x, mpz_srcptr y);

/* An equation in the current variables, with `relation` between its sides. */
const char *left_text(const speaker *w, integer_list equation);
const char *equation_text(const speaker *w, integer_list equation, const char *relation);
const char *congruence_text(const speaker *w, integer_list equation, int64_t k);

#endif
