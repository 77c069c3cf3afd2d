/* Orders and logarithms of points modulo a prime, good or bad. G->n must be that prime. */
#ifndef ECTERM_GROUP_PRIME_FIELD_H
#define ECTERM_GROUP_PRIME_FIELD_H

#include "group/law.h"

/* A FAILURE_LIMIT if it takes factors of the group's order that are too hard to find. */
bool prime_field_point_order(mpz_t out, const group_law *G, const group_point *P, job *j);

/* The least n >= 0 with n·P = Q. That there is none is a FAILURE_DOMAIN, and a search that would be
   too long is a FAILURE_LIMIT. */
bool prime_field_logarithm(mpz_t out, const group_law *G, const group_point *Q,
                           const group_point *P, job *j);

#endif
