/* The Poincaré series of a descent that ends or repeats. */
#ifndef ECTERM_CONGRUENCE_RATIONAL_SERIES_H
#define ECTERM_CONGRUENCE_RATIONAL_SERIES_H

#include "congruence/cycles.h"

typedef struct {
    integer_list numerator, denominator; /* in lowest terms, each with the constant 1 first */
    integer_list counts;                 /* from N₀, to beyond the degrees of both */
} rational_series;

bool rational_sum(rational_series *out, pool *into, const cycle_graph *g, job *j);

#endif
