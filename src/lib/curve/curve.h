/* A Weierstrass equation over the integers, singular or not:

       y² + a1·xy + a3·y = x³ + a2·x² + a4·x + a6.  */
#ifndef ECTERM_CURVE_CURVE_H
#define ECTERM_CURVE_CURVE_H

#include <stdbool.h>

#include <gmp.h>

#include "base/pool.h"

enum { CURVE_A1, CURVE_A2, CURVE_A3, CURVE_A4, CURVE_A6, CURVE_COEFFICIENTS };

/* Of the equation as given, modulo a prime. */
typedef enum {
    REDUCTION_GOOD,
    REDUCTION_SPLIT_NODE,
    REDUCTION_NONSPLIT_NODE,
    REDUCTION_CUSP,
} reduction_type;

extern const char *const reduction_names[REDUCTION_CUSP + 1];

/* Only the functions below change it. Programs know it by its tag, from ecterm.h. */
typedef struct ecterm_curve {
    mpz_t a[CURVE_COEFFICIENTS];
    mpz_t c4, c6, discriminant;
    bool is_short; /* a1 = a2 = a3 = 0 */
    /* y² = x³ + Ax + B has the same count modulo every n prime to 6. It is the equation itself if
       that is short, and otherwise A = −27·c4 and B = −54·c6. */
    mpz_t A, B;
} curve;

/* NULL stands for 0. */
void curve_init(curve *E, const mpz_srcptr a[CURVE_COEFFICIENTS]);
void curve_init_short(curve *E, const mpz_t A, const mpz_t B);
void curve_init_copy(curve *out, const curve *E);
void curve_clear(curve *E);

/* Makes it another curve, in the memory that it has. */
void curve_set(curve *E, const mpz_srcptr a[CURVE_COEFFICIENTS]);

/* The length of c4 and c6 together, as a measure of what the equation costs. */
size_t curve_bits(const curve *E);

/* The paper's Δ = 4A³ + 27B². */
void curve_delta(mpz_t out, const mpz_t A, const mpz_t B);

/* Needs a prime. */
reduction_type curve_reduction(const curve *E, const mpz_t p);

/* The five coefficients, for a result. */
integer_list curve_keep(pool *into, const curve *E);

#endif
