/* The jobs that are left to libpari. Any thread may call these, each with a job of its own. */
#ifndef ECTERM_ARITH_PARI_BRIDGE_H
#define ECTERM_ARITH_PARI_BRIDGE_H

#include <stdbool.h>

#include <gmp.h>

#include "base/brief.h"
#include "base/job.h"

/* Without libpari the other functions fail with a message that says so. */
bool pari_is_linked(void);

/* Of the library that is running, such as "2.17.2". */
phrase pari_release(void);

/* Whether libpari finds its optional data: the modular polynomials that make SEA fast, and
   Cremona's tables. */
bool pari_has_seadata(void);
bool pari_has_elldata(void);

/* The order of y² = x³ + Ax + B over F_p, by the Schoof-Elkies-Atkin algorithm. Needs a prime
   p >= 5, 0 <= A, B < p and a nonsingular curve: PARI checks none of this. */
bool pari_group_order(mpz_t order, const mpz_t A, const mpz_t B, const mpz_t p, job *j);

/* A proper divisor of a composite. Past BOUND_SIEVE_BITS the search is bounded, and may give 1. */
bool pari_divisor(mpz_t divisor, const mpz_t n, job *j);

/* Sets a1, a2, a3, a4 and a6, which are initialised, to those of the curve with a Cremona label
   such as "11a1". Any text may be given. The failure is FAILURE_DOMAIN if there is no such curve,
   and FAILURE_LIMIT if libpari, elldata or that part of it is missing. */
bool pari_cremona_curve(mpz_t a[5], const char *label, job *j);

#endif
