/* The numbers and the polynomials that a step shows. All live in the speaker's pool. */
#ifndef ECTERM_EXPLAIN_ALGEBRA_H
#define ECTERM_EXPLAIN_ALGEBRA_H

#include "curve/weierstrass.h"
#include "explain/speaker.h"

mpz_srcptr z_of(const speaker *w, int64_t n);
mpz_srcptr z_add(const speaker *w, mpz_srcptr a, mpz_srcptr b);
mpz_srcptr z_sub(const speaker *w, mpz_srcptr a, mpz_srcptr b);
mpz_srcptr z_mul(const speaker *w, mpz_srcptr a, mpz_srcptr b);
mpz_srcptr z_scale(const speaker *w, mpz_srcptr a, int64_t n);

/* a·p^e and a/n, which must be integers. */
mpz_srcptr z_shift(const speaker *w, mpz_srcptr a, int64_t e);
mpz_srcptr z_divide(const speaker *w, mpz_srcptr a, int64_t n);

/* a, and a/b, modulo the prime. */
mpz_srcptr z_residue(const speaker *w, mpz_srcptr a);
mpz_srcptr z_ratio(const speaker *w, mpz_srcptr a, mpz_srcptr b);

/* 4a³ + 27b². */
mpz_srcptr z_delta(const speaker *w, mpz_srcptr a, mpz_srcptr b);

/* The seven coefficients of a curve that has five, and the curve of a monic equation. */
integer_list equation_of(const speaker *w, integer_list coefficients);
const curve *curve_of(const speaker *w, integer_list equation);
bool is_short_equation(integer_list equation);

/* Each coefficient modulo the prime. */
integer_list equation_reduced(const speaker *w, integer_list equation);

/* The left side less the right, and its partial derivatives, at a point. */
typedef struct {
    mpz_srcptr F, F_x, F_y;
} jet;
jet equation_at(const speaker *w, mpz_srcptr x, mpz_srcptr y);

/* The current variables, such as "x" and "Y₂", and the marks on A, B, Δ and k. */
const char *x_name(const speaker *w);
const char *y_name(const speaker *w);
const char *marks(const speaker *w);

/* Σ coefficients[i]·monomials[i], where the monomials end with NULL. */
const char *sum_text(const speaker *w, const mpz_srcptr *coefficients,
                     const char *const *monomials);

/* From four coefficients, the cubic one first; and "x³ + ax + b". */
const char *cubic_text(const speaker *w, const char *variable, const mpz_srcptr *coefficients);
const char *depressed_cubic(const speaker *w, const char *variable, mpz_srcptr a, mpz_srcptr b);

/* "(x − 2)". */
const char *root_factor(const speaker *w, const char *variable, mpz_srcptr root);

/* An equation in the current variables, with `relation` between its sides. */
const char *left_text(const speaker *w, integer_list equation);
const char *equation_text(const speaker *w, integer_list equation, const char *relation);
const char *congruence_text(const speaker *w, integer_list equation, int64_t k);

#endif
