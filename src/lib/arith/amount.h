/* A number kept as c·p^e, so that a count modulo p^1000000 is cheap until it is written out. The
   prime is the caller's to remember. */
#ifndef ECTERM_ARITH_AMOUNT_H
#define ECTERM_ARITH_AMOUNT_H

#include <stdint.h>

#include <gmp.h>

#include "base/pool.h"

typedef struct {
    mpz_t coefficient;
    int64_t exponent;
} amount;

/* To zero. */
void amount_init(amount *a);
void amount_clear(amount *a);

/* a += c·p^e. */
void amount_add(amount *a, const mpz_t c, int64_t e, const mpz_t p);

/* Moves every factor p of the coefficient into the exponent. */
void amount_normalize(amount *a, const mpz_t p);

/* Needs an integer. */
void amount_value(mpz_t out, const amount *a, const mpz_t p);

/* Asks for the counts modulo p^k for each k from `low` to `high`, in order. To end them, `take`
   fills the job's failure and returns false. */
typedef struct {
    int64_t low, high;
    void *context;
    bool (*take)(void *context, int64_t k, const amount *count);
} amount_rows;

/* An amount in a result. */
typedef struct {
    mpz_srcptr coefficient, p;
    int64_t exponent;
} amount_form;

amount_form amount_keep(pool *into, const mpz_t c, int64_t e, const mpz_t p);

#endif
