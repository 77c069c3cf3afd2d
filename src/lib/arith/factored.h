/* A number to be shown as a product, where the answer must not wait for hard factors. */
#ifndef ECTERM_ARITH_FACTORED_H
#define ECTERM_ARITH_FACTORED_H

#include <stdbool.h>
#include <stdint.h>

#include "base/brief.h"
#include "base/pool.h"

/* What is left when the easy primes are out. */
typedef struct {
    mpz_srcptr value;  /* NULL if nothing is */
    bool is_composite; /* if not, it was too long to test in a blink, and may be prime */
} cofactor;

typedef struct {
    mpz_srcptr p;
    int64_t exponent;
} prime_power;

typedef struct {
    LIST(prime_power) powers; /* in increasing order */
    cofactor rest;
} factored;

/* Of |n|, as far as a blink allows. Needs n != 0. */
factored factored_quickly(pool *into, const mpz_t n);

/* "1234567 (composite)", or "123…789 (900 digits, not factored)". Needs a value. */
phrase cofactor_phrase(cofactor rest);

/* "5²·11·1234567 (composite)", or "1". */
void factored_write(text *out, const factored *f);

#endif
