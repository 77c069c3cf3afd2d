/* Factoring: trial division, perfect powers and Pollard's rho here, and PARI for the rest. */
#ifndef ECTERM_ARITH_FACTOR_H
#define ECTERM_ARITH_FACTOR_H

#include <stdbool.h>
#include <stdint.h>

#include <gmp.h>

#include "arith/product.h"

#include "base/job.h"
#include "base/pool.h"

typedef struct {
    prime_factor *factors; /* in increasing order */
    size_t count;
    mpz_t rest; /* what is not yet factored */
} factorization;

/* Starts with all of |n| in `rest`. Needs n != 0. */
void factorization_init(factorization *f, const mpz_t n);
void factorization_clear(factorization *f);

/* Takes out the primes that can be found in a blink. */
void factor_quickly(factorization *f);

/* Takes out every prime. The hints are integers that may share factors with n. */
bool factor_fully(factorization *f, integer_list hints, job *j);

/* Writes n as base^exponent with the exponent as large as possible. Needs n >= 2. */
bool factor_perfect_power(mpz_t base, int64_t *exponent, const mpz_t n, job *j);

/* "5²·11", with the unfactored rest at the end. */
void factorization_write(text *out, const factorization *f);

#endif
