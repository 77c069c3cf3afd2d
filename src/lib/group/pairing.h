/* The Weil pairing, which tells independent points from multiples without a search. */
#ifndef ECTERM_GROUP_PAIRING_H
#define ECTERM_GROUP_PAIRING_H

#include "group/field_group.h"

/* The order of Q modulo the multiples of P, which is that of e_n(P, Q). Needs good reduction, the
   order n of P, which p must not divide, and n·Q = 0. It is l^c for the c that is returned, as n
   must be a power of the prime l. */
int64_t pairing_index(const field_group *F, const mpz_t l, const mpz_t n, const group_point *P,
                      const group_point *Q);

#endif
