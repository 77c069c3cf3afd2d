/* The roots modulo a prime of a polynomial of degree at most 3. */
#ifndef ECTERM_ARITH_ROOTS_H
#define ECTERM_ARITH_ROOTS_H

#include <stddef.h>

#include <gmp.h>

typedef struct {
    mpz_t root[3]; /* distinct and increasing */
    size_t count;
    mpz_srcptr repeated; /* the one of them that is a multiple root, or NULL */
} root_set;

/* Of c3·x³ + c2·x² + c1·x + c0, where NULL stands for 0. It must not vanish modulo p. */
void roots_init(root_set *roots, mpz_srcptr c3, mpz_srcptr c2, mpz_srcptr c1, mpz_srcptr c0,
                const mpz_t p);
void roots_clear(root_set *roots);

#endif
