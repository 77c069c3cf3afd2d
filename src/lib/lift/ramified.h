/* Theorem 14: the number K_l of solutions of X³ + aX + b ≡ p·Y² modulo p^l. */
#ifndef ECTERM_LIFT_RAMIFIED_H
#define ECTERM_LIFT_RAMIFIED_H

#include "lift/derivation.h"

typedef struct {
    int64_t m;   /* the valuation of D = 4a³ + 27b², which may be infinite */
    int epsilon; /* ±1 where 0 < m < ∞, and otherwise 0 */
} ramified_invariants;

/* Both need a prime p >= 5 that does not divide both a and b. */
ramified_invariants ramified_invariants_of(const mpz_t a, const mpz_t b, const mpz_t p);

/* Adds K_l for l = d->k >= 1. */
void ramified_count(derivation *d, const mpz_t a, const mpz_t b);

#endif
