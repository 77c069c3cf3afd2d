/* The rows of Theorem 13's table. */
#ifndef ECTERM_LIFT_CUSP_H
#define ECTERM_LIFT_CUSP_H

#include <stdint.h>

/* From 1 to 8, for the valuations α, β >= 1 of A and B. */
int cusp_row(int64_t alpha, int64_t beta);

/* The exponent h from which the row's formula holds. */
int cusp_threshold(int row);

#endif
