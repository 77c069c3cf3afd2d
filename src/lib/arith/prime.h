/* Primality of integers of any size: proved below 2^64, probable above. */
#ifndef ECTERM_ARITH_PRIME_H
#define ECTERM_ARITH_PRIME_H

#include <stdbool.h>

#include <gmp.h>

#include "base/job.h"

/* Fails only where n is too large to test. */
bool prime_test(bool *is_prime, const mpz_t n, job *j);

/* The least prime above n. */
bool prime_next(mpz_t out, const mpz_t n, job *j);

/* Whether a number that passed prime_test() is only a probable prime. */
static inline bool prime_is_probable(const mpz_t p)
{
    return !mpz_fits_ulong_p(p);
}

#endif
