/* Primality of integers of any size: proved below 2^64, probable above. */
#ifndef ECTERM_ARITH_PRIME_H
#define ECTERM_ARITH_PRIME_H

#include <stdbool.h>

#include <gmp.h>

#include "base/job.h"

/* Fails only where n is too large to test. */
bool prime_test(bool *is_prime, const mpz_t n, job *j);

/* A sweep asks about one prime again and again, so the job remembers the last. */
bool prime_test_word(uint64_t n, job *j);

/* Whether n is a prime below 2^64. */
static inline bool prime_is_word(const mpz_t n, job *j)
{
    return mpz_fits_ulong_p(n) && prime_test_word(mpz_get_ui(n), j);
}

/* The least prime above n. */
bool prime_next(mpz_t out, const mpz_t n, job *j);

/* Whether a number that passed prime_test() is only a probable prime. */
static inline bool prime_is_probable(const mpz_t p)
{
    return !mpz_fits_ulong_p(p);
}

#endif
