/* The curves that cryptographic standards define, by name. */
#ifndef ECTERM_CURVE_STANDARD_H
#define ECTERM_CURVE_STANDARD_H

#include <stddef.h>

#include "curve/curve.h"

enum { STANDARD_ALIASES = 3 };

/* A Weierstrass equation over a prime field. The numbers are for mpz_set_str() with base 0. */
typedef struct {
    const char *name;
    const char *aliases[STANDARD_ALIASES]; /* NULL where there are fewer */
    const char *standard;                  /* the document that the numbers are from */
    const char *p;
    const char *a[CURVE_COEFFICIENTS];
    const char *x, *y; /* the base point */
    /* The base point's order, and the group's order divided by it. They are what a count is
       checked against, and never stand in for one. */
    const char *order, *cofactor;
} standard_curve;

/* The rows in turn, and NULL after the last. */
const standard_curve *standard_curve_at(size_t index);

/* NULL if there is none. ASCII case, '-', '_' and spaces are ignored. */
const standard_curve *standard_curve_named(const char *name, size_t length);

/* a·x² + y² = 1 + d·x²y² over a prime field. */
typedef struct {
    const char *name, *aliases; /* the second with commas between them */
    const char *standard, *p, *a, *d;
} standard_edwards;

const standard_edwards *standard_edwards_named(const char *name, size_t length);

typedef enum {
    STANDARD_UNKNOWN,
    STANDARD_PRIME_FIELD, /* the only kind that has rows of standard_curve */
    STANDARD_EDWARDS,     /* not a Weierstrass equation */
    STANDARD_BINARY,      /* over GF(2^m) */
    STANDARD_EXTENSION,   /* with coefficients in GF(p²) */
} standard_kind;

/* What a well-known name stands for, whether or not it has a row. */
standard_kind standard_kind_of(const char *name, size_t length);

#endif
