/* Arithmetic on the leading bits of quantities, to predict sizes at almost no cost. */
#ifndef ECTERM_TERM_ESTIMATE_H
#define ECTERM_TERM_ESTIMATE_H

#include "term/quantity.h"

/* `out` is neither operand. */
void estimate_apply(quantity *out, operation op, const quantity *x, const quantity *y);

/* Something no larger than `limit` in absolute value. */
void estimate_bound(quantity *out, const quantity *limit);

/* Something of this binary length, which is at least 1. */
void estimate_of_length(quantity *out, const mpz_t bits);

#endif
