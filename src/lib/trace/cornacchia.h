/* The trace of y² = x³ + Ax (j = 1728) and of y² = x³ + B (j = 0), which needs no search.

   Let c be the coefficient that is not 0, and (w, d) = (4, 1) or (6, 3) respectively. The trace is
   0 unless p ≡ 1 mod w. Then p = u² + dv², and a_p ≡ 2u·c^((p−1)/w) mod p, where u is 1 modulo 4
   or 3 respectively (Gauss and Jacobi). As |a_p| <= 2√p, that fixes it. */
#ifndef ECTERM_TRACE_CORNACCHIA_H
#define ECTERM_TRACE_CORNACCHIA_H

#include <stdint.h>

#include <gmp.h>

/* From here on p > 4√p. */
enum { CORNACCHIA_LEAST_PRIME = 17 };

/* Everything here needs such a prime, and A, B < p of which exactly one is 0. */
int64_t cornacchia_word_trace(uint64_t A, uint64_t B, uint64_t p);

typedef struct {
    uint64_t w, d;
    mpz_t trace;
    /* These are 0 unless p ≡ 1 mod w. */
    mpz_t power;      /* c^((p−1)/w) mod p */
    mpz_t base, root; /* a square root of −d, and the number from whose power it came */
    mpz_t u;
} cornacchia;

void cornacchia_init(cornacchia *c, const mpz_t A, const mpz_t B, const mpz_t p);
void cornacchia_clear(cornacchia *c);

#endif
