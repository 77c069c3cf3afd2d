/* Orders and logarithms mod n, put together from those modulo its primes. */
#ifndef ECTERM_GROUP_RESIDUE_RING_H
#define ECTERM_GROUP_RESIDUE_RING_H

#include "group/law.h"

/* As in order.h, for a modulus n >= 1. */
bool residue_ring_point_order(mpz_t out, const group_law *G, const group_point *P, job *j);
bool residue_ring_logarithm(mpz_t out, const group_law *G, const group_point *Q,
                            const group_point *P, job *j);

#endif
