/* The group law on y² = x³ + Ax + B modulo any prime above 3, in affine coordinates. */
#ifndef ECTERM_TRACE_POINT_H
#define ECTERM_TRACE_POINT_H

#include <stdbool.h>

#include <gmp.h>

typedef struct {
    mpz_t x, y;
    bool is_zero; /* the point at infinity */
} point;

/* To the point at infinity. */
void point_init(point *P);
void point_clear(point *P);

/* P += Q, where Q may be P. The law does not need B. */
void point_add(point *P, const point *Q, const mpz_t A, const mpz_t p);

/* Needs n >= 0, and `out` to be another point than P. */
void point_multiply(point *out, const point *P, const mpz_t n, const mpz_t A, const mpz_t p);

#endif
