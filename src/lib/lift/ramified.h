/* Theorem 14: the number K_l of solutions of X³ + aX + b ≡ p·Y² modulo p^l. */
#ifndef ECTERM_LIFT_RAMIFIED_H
#define ECTERM_LIFT_RAMIFIED_H

#include "lift/derivation.h"

/* Adds K_l for l = d->k >= 1. Needs a prime p >= 5 that does not divide both a and b. */
void ramified_count(derivation *d, const mpz_t a, const mpz_t b);

#endif
