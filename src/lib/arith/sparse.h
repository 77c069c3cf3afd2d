/* Products and quotients of long integers that skip limbs of zeros. A progression in a large base,
   such as G_r(2^100000, t), is nearly all zeros. Anything denser is left to GMP. */
#ifndef ECTERM_ARITH_SPARSE_H
#define ECTERM_ARITH_SPARSE_H

#include <gmp.h>

/* As mpz_mul(), where `out` is no operand. Quick if the longer factor is sparse. */
void sparse_multiply(mpz_t out, const mpz_t x, const mpz_t y);

/* As mpz_fdiv_q(). Quick if the quotient is sparse. */
void sparse_floor(mpz_t out, const mpz_t x, const mpz_t y);

#endif
