/* The number of zeros of a polynomial modulo a prime above its degree: by a formula where its shape
   allows one, and otherwise by a pass through every x. */
#ifndef ECTERM_CONGRUENCE_CENSUS_H
#define ECTERM_CONGRUENCE_CENSUS_H

#include "congruence/bivariate.h"

/* Needs an odd prime. */
bool census(mpz_t out, modulo m, bivariate f, job *j);

#endif
