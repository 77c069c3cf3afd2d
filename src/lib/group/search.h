/* Logarithms by searches that take the square root of the number of candidates. */
#ifndef ECTERM_GROUP_SEARCH_H
#define ECTERM_GROUP_SEARCH_H

#include "group/field_group.h"

/* Shanks's baby steps and giant steps. Finds the least n >= 0 with n·P = Q, if that is below
   `bound`, and perhaps if it is a little more. Needs bound < 2^48. */
bool search_by_steps(mpz_t out, bool *is_found, const field_group *F, const group_point *Q,
                     const group_point *P, uint64_t bound, job *j);

/* Pollard's rho. Needs P of prime order l > 2^16, and Q to be a multiple of it. */
bool search_by_rho(mpz_t out, const field_group *F, const group_point *Q, const group_point *P,
                   uint64_t l, job *j);

#endif
