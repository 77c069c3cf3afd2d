/* The Poincaré series 1 + N₁T + N₂T² + … of an equation at a prime, as a rational function. */
#ifndef ECTERM_LIFT_SERIES_H
#define ECTERM_LIFT_SERIES_H

#include "arith/polynomial.h"
#include "arith/ratio.h"
#include "lift/closed_form.h"

/* The closed form, from the least k on for which it is true. */
typedef struct {
    form_shape shape;
    mpz_srcptr u, v;
    int64_t from;
    integer_list initial; /* N₁ and the other counts before that */
} series_formula;

/* From this k on, the coefficients of the denominator give N_k from the counts before it. */
typedef struct {
    int64_t from;
    integer_list counts; /* from N₀, and at least up to there */
} series_recurrence;

typedef struct {
    mpz_srcptr p;
    integer_list numerator, denominator; /* the constant first */
    series_formula formula;              /* its `from` is 0 if the counts have none of its shapes */
    const series_recurrence *recurrence; /* NULL for a Weierstrass equation */
    bool is_unbounded;                   /* N_k/p^k is */
    const ratio *density;                /* the limit of N_k/p^k, or NULL if there is none */
    step_list steps;
} poincare_series;

/* Needs a prime. */
bool series_find(poincare_series *out, pool *into, const curve *E, const mpz_t p, job *j);

/* The same for any f != 0 whose descent ends or repeats; see congruence/cycles.h. */
bool series_of_polynomial(poincare_series *out, pool *into, polynomial f, const mpz_t p, job *j);

/* Whether the series is within its limit, so that series_find() would not refuse it. */
bool series_reaches(const curve *E, const mpz_t p);

#endif
