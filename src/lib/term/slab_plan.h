/* The shape of M, and the coefficients of its slabs. */
#ifndef ECTERM_TERM_SLAB_PLAN_H
#define ECTERM_TERM_SLAB_PLAN_H

#include <stdint.h>

#include <gmp.h>

enum { SLAB_COEFFICIENTS = 3 };

typedef struct {
    uint64_t n;    /* 1 <= n <= BOUND_SLAB_MODULUS */
    uint64_t w, T; /* a cell has 2w bits and fits a strip; there are T slabs */
    uint64_t rows; /* n, or more than the degree in y */
    /* As in all_moduli_slabs. Only their first `rows` digits in base q^n are read. */
    mpz_srcptr C[SLAB_COEFFICIENTS];
} slab_plan;

#endif
