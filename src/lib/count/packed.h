/* Theorem 1's integer M held whole, for small n, and formed in three independent ways. */
#ifndef ECTERM_COUNT_PACKED_H
#define ECTERM_COUNT_PACKED_H

#include "count/request.h"

/* By the job's slab kernel, and by the 15 products. */
bool packed_by_slabs(mpz_t M, const request *r, job *j);
bool packed_by_products(mpz_t M, const request *r, job *j);

/* As the sum of its cells δ(E), by Lemma 3. */
void packed_by_cells(mpz_t M, const request *r);

typedef struct {
    int64_t index, x, y, z, E;
    int64_t bits; /* the cell itself */
} packed_cell;

typedef LIST(packed_cell) cell_list;

typedef struct {
    int64_t w, cells;
    mpz_srcptr bits, weight; /* of M */
    cell_list full;          /* the cells that are all ones, which are the solutions */
    cell_list others;        /* a few of the rest */
} packed_cells;

/* Cuts up the M of the slabs. Needs n <= BOUND_CELLS_MODULUS. */
bool packed_cut(packed_cells *out, pool *into, const request *r, job *j);

#endif
