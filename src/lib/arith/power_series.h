/* Polynomials in T over the integers, as the numerators and denominators of power series. They are
   lists with the constant first and no zero at the end, and they live in a pool. */
#ifndef ECTERM_ARITH_POWER_SERIES_H
#define ECTERM_ARITH_POWER_SERIES_H

#include "base/job.h"
#include "base/pool.h"

/* Coefficients while they are computed. They start as 0, and are cleared with the pool. */
mpz_t *power_series_new(pool *scratch, size_t length);
integer_list power_series_keep(pool *into, mpz_t *c, size_t length);

/* The product, without T^length and above. */
integer_list power_series_times(pool *into, integer_list a, integer_list b, size_t length);

/* Needs a b with the constant 1 that divides a. */
integer_list power_series_over(pool *into, integer_list a, integer_list b);

bool power_series_equal(integer_list a, integer_list b);

/* The greatest common divisor, with the constant 1. Needs a != 0, and a b with the constant 1. */
bool power_series_gcd(integer_list *out, pool *into, integer_list a, integer_list b, job *j);

#endif
