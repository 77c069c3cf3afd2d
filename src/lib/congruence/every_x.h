/* Counts that go through every x modulo an odd prime, on the job's threads. Each refuses a prime
   past its limit. */
#ifndef ECTERM_CONGRUENCE_EVERY_X_H
#define ECTERM_CONGRUENCE_EVERY_X_H

#include "congruence/bivariate.h"

/* The sum of the Legendre symbols of g(x). Needs g != 0. */
bool every_x_characters(mpz_t out, univariate g, const mpz_t p, job *j);

/* The zeros of an f of degree at least 3 in y, and no less in x. */
bool every_x_zeros(mpz_t out, modulo m, bivariate f, job *j);

/* About how long that takes; infinite past the limit. */
double every_x_blinks(bivariate f, const mpz_t p, const job *j);

#endif
