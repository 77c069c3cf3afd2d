/* The number of roots in y for each x, as the degree of gcd(f(x, y), y^p − y). */
#ifndef ECTERM_CONGRUENCE_COLUMNS_H
#define ECTERM_CONGRUENCE_COLUMNS_H

#include "congruence/bivariate.h"

/* Read-only, so threads can share it. */
typedef struct column_counter column_counter;

/* Needs f != 0, an odd p, and 8·in_y·p < 2^32. */
const column_counter *columns_prepare(modulo m, bivariate f);

/* The zeros with first <= x < first + count <= p. */
int64_t columns_count(const column_counter *c, uint32_t first, uint32_t count);

#endif
