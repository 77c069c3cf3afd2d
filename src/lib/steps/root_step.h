/* What a step holds in the search for the roots of a polynomial f in one unknown x. */
#ifndef ECTERM_STEPS_ROOT_STEP_H
#define ECTERM_STEPS_ROOT_STEP_H

#include "arith/amount.h"

/* A congruence g(X) ≡ 0 (mod p^exponent) whose roots give those of f with x = offset + p^scale·X.
   Coefficients are listed from the constant on. */
typedef struct {
    int64_t number; /* 0 for f itself, and then in the order in which they were met */
    integer_list g;
    int64_t exponent;
    mpz_srcptr offset;
    int64_t scale;
} root_branch;

typedef struct {
    root_branch at;
    integer_list simple, multiple; /* its roots mod p */

    /* One of those roots, and what is known above it: X ≡ centre (mod p^digits). */
    mpz_srcptr root, centre;
    int64_t digits;
    int64_t order;         /* of the root, if it is a multiple one */
    integer_list expanded; /* g(centre + h), without the terms that p^digits | h makes vanish */
    int64_t content;       /* the power of p in g(centre + p^digits·Y) */
    root_branch next;      /* what is left without it; its g is empty if the exponent is used up */
} root_step;

#endif
