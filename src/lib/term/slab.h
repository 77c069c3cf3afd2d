/* Theorem 1's integer M, formed and counted without being stored.

   Digit z of M in base q^(n²) is the slab C0 + z·C1 − z²·C2, so each slab comes from the last by
   two additions. No cell carries into the next, so the slabs are cut into strips of whole cells,
   and a few strips at a time run through many z while they sit in the cache. Not even a slab is
   held: a strip's start is formed when it is needed (rows.h). */
#ifndef ECTERM_TERM_SLAB_H
#define ECTERM_TERM_SLAB_H

#include "base/job.h"
#include "term/slab_plan.h"

typedef struct {
    uint64_t weight; /* HW(M) */
    uint64_t length; /* of M, in bits */
} slab_tally;

bool slab_weigh(slab_tally *tally, const slab_plan *plan, job *j);

/* M whole, out of the same kernel. For small n. */
void slab_assemble(mpz_t M, const slab_plan *plan, kernel_kind kernel);

#endif
