/* The Weierstrass model of a Montgomery curve, an Edwards curve, or y² = quartic.

   Each is a(x)·y² + b(x)·y + c(x) = 0, or the same with x and y exchanged, where the discriminant
   D = b² − 4ac has degree 3 or 4. At an odd prime at which D has no repeated root, w² = D(x) has as
   many points as its Jacobian, which is the model. */
#ifndef ECTERM_CONGRUENCE_MODEL_H
#define ECTERM_CONGRUENCE_MODEL_H

#include "arith/polynomial.h"
#include "base/job.h"
#include "curve/curve.h"

/* It lives in a pool. */
typedef struct {
    bool is_transposed; /* the equation is quadratic in x */
    polynomial a, D;    /* in x. D has been divided by 4 if b = 0 */
    integer_list coefficients;
    mpz_srcptr bad; /* the model serves at the primes that do not divide this, which is not 0 */
} weierstrass_model;

/* NULL if f is of no such kind. */
const weierstrass_model *model_find(pool *into, polynomial f);

bool model_serves(const weierstrass_model *model, const mpz_t n);

/* The affine count is `order` less the other two. */
typedef struct {
    mpz_srcptr order;    /* of the model */
    int64_t at_infinity; /* the points of w² = D(x) that have no x */
    int64_t poles;       /* the roots of a, at each of which one point has no y */
    mpz_srcptr count;
} model_count;

/* Over the field of p^k elements, for a prime at which the model serves. */
bool model_count_over(model_count *out, pool *into, const weierstrass_model *model, const mpz_t p,
                      int64_t k, job *j);

#endif
