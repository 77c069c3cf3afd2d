/* Orders and logarithms over Q, guessed from a reduction and then checked. */
#ifndef ECTERM_GROUP_RATIONAL_H
#define ECTERM_GROUP_RATIONAL_H

#include "group/law.h"

/* As in order.h, for the modulus 0. */
bool rational_point_order(mpz_t out, const group_law *G, const group_point *P, job *j);
bool rational_logarithm(mpz_t out, const group_law *G, const group_point *Q, const group_point *P,
                        job *j);

#endif
