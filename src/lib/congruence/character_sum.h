/* The sum of the Legendre symbols χ(g(x)) over all x modulo an odd prime. */
#ifndef ECTERM_CONGRUENCE_CHARACTER_SUM_H
#define ECTERM_CONGRUENCE_CHARACTER_SUM_H

#include "congruence/univariate.h"

/* If g is a square times a polynomial of degree up to 2, the prime may have any size; up to 4, it
   has the limit of a trace. */
bool character_sum(mpz_t out, modulo m, univariate g, job *j);

#endif
