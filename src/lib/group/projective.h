/* The group law modulo a prime power, with no exceptions. Mod p^k a sum may be at infinity mod p
   without being the point at infinity, and then it has no coordinates (x, y). */
#ifndef ECTERM_GROUP_PROJECTIVE_H
#define ECTERM_GROUP_PROJECTIVE_H

#include "group/law.h"

enum { AXIS_X, AXIS_Y, AXIS_Z, AXES };
enum { CUBIC_TERMS = 7 };

/* The homogeneous equation mod q = p^k. Read-only once made. */
typedef struct {
    mpz_t p, q;
    int64_t k;
    mpz_t c[CUBIC_TERMS];
} projective_curve;

/* Residues, with Z = 1 if Z is a unit, and otherwise with Y = 1. */
typedef struct {
    mpz_t at[AXES];
} projective_point;

/* p^k must divide the modulus of G. */
void projective_curve_init(projective_curve *C, const group_law *G, const mpz_t p, int64_t k);
void projective_curve_clear(projective_curve *C);

void projective_point_init(projective_point *out, const projective_curve *C, const group_point *P);
void projective_point_clear(projective_point *P);

/* The greatest v <= k for which P is the point at infinity mod p^v. */
int64_t projective_depth(const projective_curve *C, const projective_point *P);

/* In these, `out` may be one of the operands. `times` must not be negative. */
void projective_negate(projective_point *out, const projective_curve *C, const projective_point *P);
void projective_add(projective_point *out, const projective_curve *C, const projective_point *P,
                    const projective_point *Q);
bool projective_multiply(projective_point *out, const projective_curve *C, const mpz_t times,
                         const projective_point *P, job *j);

#endif
