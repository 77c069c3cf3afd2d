/* Many numbers against one long one. A tree of products makes that cost a few long
   multiplications, where one at a time would cost a pass over the long number for each. */
#ifndef ECTERM_ARITH_PRODUCT_H
#define ECTERM_ARITH_PRODUCT_H

#include <stddef.h>
#include <stdint.h>

#include <gmp.h>

/* A product that grows a factor at a time. Only parts of about equal length are multiplied. */
typedef struct {
    mpz_t parts[64];
    size_t count;
} long_product;

void product_start(long_product *product);
void product_include(long_product *product, const mpz_t factor);

/* Also clears the product. */
void product_finish(mpz_t out, long_product *product);

/* Keeps those of the primes that divide n, in their order, and returns how many they are. */
size_t product_keep_divisors(uint64_t *primes, size_t count, const mpz_t n);

typedef struct {
    mpz_t prime;
    int64_t exponent;
} prime_factor;

/* mpz_remove() for many distinct primes at once. It sets their exponents. Needs n > 0. */
void product_remove(mpz_t n, prime_factor *factors, size_t count);

#endif
