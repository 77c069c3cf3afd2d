/* Theorem 1's integer M held whole, for small n, and formed in three independent ways. */
#ifndef ECTERM_COUNT_PACKED_H
#define ECTERM_COUNT_PACKED_H

#include "count/request.h"

/* By the job's slab kernel, and by the 15 products. */
bool packed_by_slabs(mpz_t M, const request *r, job *j);
bool packed_by_products(mpz_t M, const request *r, job *j);

/* As the sum of its cells δ(E), by Lemma 3. */
void packed_by_cells(mpz_t M, const request *r);

/* Fills the report of `cells`, by cutting up the M of the slabs. */
bool packed_record_cells(record *report, const request *r, job *j);

#endif
