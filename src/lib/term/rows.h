/* Any cells of a slab coefficient, from its first few rows. Private to this folder.

   Row y of C0, C1 or C2 is its digit y in base q^n, and has n cells. The coefficient is a sum of
   multiples of the G_j(q^n, n − 1), whose digit y is y^j. So row y is a polynomial in y, and so is
   any part of it, since no cell carries into the next. */
#ifndef ECTERM_TERM_ROWS_H
#define ECTERM_TERM_ROWS_H

#include "term/slab_plan.h"

/* Sets out[k] to the cells of C_k from `first` and below `end`. */
void rows_form_cells(mpz_t out[SLAB_COEFFICIENTS], const slab_plan *plan, uint64_t first,
                     uint64_t end);

#endif
