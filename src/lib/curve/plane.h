/* A plane curve that is not given by a Weierstrass equation. */
#ifndef ECTERM_CURVE_PLANE_H
#define ECTERM_CURVE_PLANE_H

#include "arith/polynomial.h"
#include "curve/standard.h"

/* It lives in a pool. The equation is f = 0, and f is not constant. */
typedef struct {
    polynomial f;
    polynomial left, right; /* its sides as they were typed, for showing it */
    /* What the typed equation was multiplied by to clear its fractions. A modulus must be prime to
       it. */
    mpz_srcptr denominator;
} plane_curve;

/* A copy in another pool; NULL for NULL. */
const plane_curve *plane_keep(pool *into, const plane_curve *C);

/* The curve left = right. */
const plane_curve *plane_of_sides(pool *into, polynomial left, polynomial right,
                                  const mpz_t denominator);

const plane_curve *plane_of_edwards(pool *into, const standard_edwards *row);

/* y² + a1·xy + a3·y − x³ − a2·x² − a4·x − a6, from those five. */
polynomial plane_polynomial_of(pool *into, integer_list coefficients);

#endif
