/* The roots of a polynomial in one unknown modulo any n that can be factored. */
#ifndef ECTERM_CONGRUENCE_ROOT_COUNT_H
#define ECTERM_CONGRUENCE_ROOT_COUNT_H

#include "congruence/root_descent.h"

typedef struct {
    mpz_srcptr residue, modulus;
} residue_class;

typedef struct {
    mpz_srcptr count;
    LIST(local_roots) factors;
    /* One class from each factor makes one mod n. They are in the same order as there, and are
       listed unless they would be more than BOUND_ROOT_CLASSES, or very long. */
    bool is_listed;
    LIST(residue_class) classes;
} root_count;

/* Needs n >= 1. The hints are as for factor_fully(), and f as for root_descent(). Without `why`,
 * only the counts are found. */
bool root_count_find(root_count *out, pool *into, integer_list f, const mpz_t n, integer_list hints,
                     step_log *why, job *j);

#endif
