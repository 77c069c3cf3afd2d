/* Counting by enumeration. It shares no code with the formulas or the terms, and reads only the
   coefficients, so it can check them. */
#ifndef ECTERM_BRUTE_BRUTE_H
#define ECTERM_BRUTE_BRUTE_H

#include <stdint.h>

#include "arith/polynomial.h"
#include "base/job.h"
#include "curve/curve.h"

typedef bool brute_visitor(void *context, uint64_t x, uint64_t y);

/* In (Z/nZ)², for 1 <= n <= BOUND_BRUTE_MODULUS. */
bool brute_ring(uint64_t *count, const curve *E, uint64_t n, job *j);

/* Calls `visit` on each of those solutions, by x and then y, until it returns false. It takes
   twenty bytes for each residue, unchecked. */
void brute_points(const curve *E, uint64_t n, brute_visitor *visit, void *context);

/* The same for the zeros of any polynomial, for n <= BOUND_BRUTE_PAIRS. */
bool brute_pairs(polynomial f, uint64_t n, brute_visitor *visit, void *context, job *j);

/* f(x, y) mod n, for n < 2^32. */
uint64_t brute_value(polynomial f, uint64_t x, uint64_t y, uint64_t n);

/* Over the field of p^k <= BOUND_BRUTE_FIELD elements. Needs a prime and k >= 1. */
bool brute_field(uint64_t *count, const curve *E, uint32_t p, uint32_t k, job *j);

/* The same for the zeros of any polynomial, for p^k <= BOUND_BRUTE_FIELD_PAIRS. */
bool brute_field_pairs(uint64_t *count, polynomial f, uint32_t p, uint32_t k, job *j);

#endif
