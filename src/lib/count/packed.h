/* The integer M of Theorem 1 or of a compiled term, held whole, for small n, and formed in three
   independent ways. The request must have a term. */
#ifndef ECTERM_COUNT_PACKED_H
#define ECTERM_COUNT_PACKED_H

#include "count/request.h"

/* By the job's slab kernel, and by the products as the text has them. */
bool packed_by_slabs(mpz_t M, const request *r, job *j);
bool packed_by_products(mpz_t M, const request *r, job *j);

/* As the sum of its cells δ(E), by Lemma 3. For a short equation. */
void packed_by_cells(mpz_t M, const request *r);

typedef struct {
    int64_t index, x, y, z, E;
    mpz_srcptr bits; /* the cell itself */
    int64_t word;    /* the same where it fits, and otherwise 0 */
} packed_cell;

typedef LIST(packed_cell) cell_list;

typedef struct {
    int64_t w, cells;
    mpz_srcptr bits, weight; /* of M */
    cell_list full;          /* the cells that are all ones, which are the solutions */
    cell_list others;        /* a few of the rest */
} packed_cells;

/* Fails if M has too many cells to draw. Needs n <= BOUND_CELLS_MODULUS. */
bool packed_fits(const request *r, job *j);

/* Cuts up the M of the slabs, which must fit. */
bool packed_cut(packed_cells *out, pool *into, const request *r, job *j);

#endif
