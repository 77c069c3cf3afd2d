/* The chord-and-tangent law on the smooth points of a Weierstrass equation, mod n or over Q. */
#ifndef ECTERM_GROUP_LAW_H
#define ECTERM_GROUP_LAW_H

#include "base/job.h"
#include "curve/curve.h"

/* Read-only once made. */
typedef struct {
    mpq_t a[CURVE_COEFFICIENTS]; /* mod n they are residues from 0 to n − 1 */
    mpz_t n;                     /* 0 stands for Q */
} group_law;

/* Mod n the coordinates are residues from 0 to n − 1. */
typedef struct {
    mpq_t x, y;
    bool is_zero; /* the point at infinity */
} group_point;

/* The denominators must be prime to n, unless that is 0. */
void law_init(group_law *G, const mpq_srcptr a[CURVE_COEFFICIENTS], const mpz_t n);
void law_clear(group_law *G);

/* To the point at infinity. */
void group_point_init(group_point *P);
void group_point_clear(group_point *P);

void group_point_set(group_point *out, const group_point *P);
bool group_point_equal(const group_point *P, const group_point *Q);

/* Fails, and says why, if (x, y) is not on the curve, is singular there or modulo a factor of n, or
   has a denominator with no inverse. A singular point is still set, with REASON_SINGULAR_POINT. */
bool law_point(group_point *out, const group_law *G, const mpq_t x, const mpq_t y, failure *f);

/* In these, `out` may be one of the operands. Mod a composite, a slope whose denominator has no
   inverse is a FAILURE_DOMAIN that names the factor of n which it reveals. Over Q, a point that
   would be too long is a FAILURE_LIMIT. */
void law_negate(group_point *out, const group_law *G, const group_point *P);
bool law_add(group_point *out, const group_law *G, const group_point *P, const group_point *Q,
             job *j);
bool law_multiply(group_point *out, const group_law *G, const mpz_t times, const group_point *P,
                  job *j);

#endif
