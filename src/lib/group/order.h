/* The order of the group of smooth projective points, and of its elements. */
#ifndef ECTERM_GROUP_ORDER_H
#define ECTERM_GROUP_ORDER_H

#include "group/law.h"

/* Mod any n >= 1. `hints` are as for factor_fully(). */
bool group_order_mod(mpz_t out, const curve *E, const mpz_t n, integer_list hints, job *j);

/* Over the field of p^k elements. */
bool group_order_over(mpz_t out, const curve *E, const mpz_t p, int64_t k, job *j);

/* Mod any n that can be factored; or over Q, where 0 stands for infinity. */
bool group_point_order(mpz_t out, const group_law *G, const group_point *P, job *j);

/* The least n >= 0 with n·P = Q. That there is none is a FAILURE_DOMAIN, and a search that would be
   too long is a FAILURE_LIMIT; both are found quickly. */
bool group_logarithm(mpz_t out, const group_law *G, const group_point *Q, const group_point *P,
                     job *j);

#endif
