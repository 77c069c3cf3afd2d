/* Factoring: small primes by a sieve, perfect powers, the searches of divisor.h, and then PARI. */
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
    mpz_t rest;        /* what is not yet factored */
    bool is_composite; /* the rest is known to be */
} factorization;

/* Starts with all of |n| in `rest`. Needs n != 0. */
void factorization_init(factorization *f, const mpz_t n);
void factorization_clear(factorization *f);

/* Takes out the primes that can be found in a blink. */
void factor_quickly(factorization *f);

/* Takes out every prime, but soon gives up on a composite of more than BOUND_COFACTOR_BITS. */
bool factor_briefly(factorization *f, job *j);

/* Takes out every prime. The hints are integers that may share factors with n. */
bool factor_fully(factorization *f, integer_list hints, job *j);

/* Writes n as base^exponent with the exponent as large as possible. Needs n >= 2. */
bool factor_perfect_power(mpz_t base, int64_t *exponent, const mpz_t n, job *j);

#endif
