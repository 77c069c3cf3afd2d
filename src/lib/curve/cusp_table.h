/* Which row of Theorem 13's table a cusp is in, and the invariants of row 4 (Theorem 14). */
#ifndef ECTERM_CURVE_CUSP_TABLE_H
#define ECTERM_CURVE_CUSP_TABLE_H

#include <stdint.h>

#include <gmp.h>

enum { CUSP_ROW_CUBIC = 4, CUSP_ROW_NONMINIMAL = 8 };

/* From 1 to 8, for the valuations α, β >= 1 of A and B. */
int cusp_row(int64_t alpha, int64_t beta);

/* The exponent h from which the row's formula holds. */
int cusp_threshold(int row);

/* For the residual cubic X³ + aX + b, with D = 4a³ + 27b² = p^m·D₀: returns m, which may be
   infinite, and gives the number whose character is ε, which is −D₀·(2ab)^(m mod 2). */
int64_t cusp_epsilon_argument(mpz_t out, const mpz_t a, const mpz_t b, const mpz_t p);

#endif
