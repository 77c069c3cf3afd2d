/* The Poincaré series 1 + N₁T + N₂T² + … of an equation at a prime, as a rational function. */
#ifndef ECTERM_LIFT_SERIES_H
#define ECTERM_LIFT_SERIES_H

#include "arith/ratio.h"
#include "lift/closed_form.h"

/* The closed form, from the least k on for which it is true. */
typedef struct {
    form_shape shape;
    mpz_srcptr u, v;
    int64_t from;
    integer_list initial; /* N₁ and the other counts before that */
} series_formula;

typedef struct {
    mpz_srcptr p;
    integer_list numerator, denominator; /* the constant first */
    series_formula formula;
    const ratio *density; /* the limit of N_k/p^k, or NULL if there is none */
    step_list steps;
} poincare_series;

/* Needs a prime. */
bool series_find(poincare_series *out, pool *into, const curve *E, const mpz_t p, job *j);

#endif
