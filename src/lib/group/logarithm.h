/* Pohlig and Hellman's reduction of a logarithm to groups of prime order. */
#ifndef ECTERM_GROUP_LOGARITHM_H
#define ECTERM_GROUP_LOGARITHM_H

#include "group/field_group.h"

/* The most bits that the prime order of a searched group may have. */
size_t logarithm_limit(const field_group *F);

/* For a P of order l^e, where l is within that limit, and a Q that is a multiple of it. */
bool logarithm_in_prime_power(mpz_t out, const field_group *F, const group_point *Q,
                              const group_point *P, const mpz_t l, int64_t e, job *j);

#endif
