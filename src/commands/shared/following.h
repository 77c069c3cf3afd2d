/* Keeps the panel with a command that leaves no count behind, such as a table or a plot. */
#ifndef ECTERM_COMMANDS_SHARED_FOLLOWING_H
#define ECTERM_COMMANDS_SHARED_FOLLOWING_H

#include "functions/query.h"

/* The panel then shows the curve at the primes of a modulus, and no packed integer unless the
   command gives it sizes afterwards. NULL is for many moduli, which have no prime in common. */
void follow_modulus(mpz_srcptr n, evaluator *e);

/* The same for what a query is about. */
void follow_query(const query *q, evaluator *e);

#endif
