/* The roots modulo a prime of a polynomial in one unknown. */
#ifndef ECTERM_ARITH_ROOTS_H
#define ECTERM_ARITH_ROOTS_H

#include <stddef.h>
#include <stdint.h>

#include <gmp.h>

/* Stores the distinct roots of c[0] + c[1]·x + … + c[degree]·x^degree in increasing order, and
   returns their number. NULL stands for 0, and any coefficient may vanish modulo p, but not all.
   `root` has `degree` initialised integers. */
size_t roots_find(mpz_t *root, const mpz_srcptr *c, int64_t degree, const mpz_t p);

/* About how long that takes, for job_announce. */
double roots_blinks(int64_t degree, const mpz_t p);

/* The same for a cubic. */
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
