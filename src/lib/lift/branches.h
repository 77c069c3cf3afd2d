/* Grows the tree of the solutions of a polynomial. */
#ifndef ECTERM_LIFT_BRANCHES_H
#define ECTERM_LIFT_BRANCHES_H

#include "arith/polynomial.h"
#include "base/job.h"
#include "curve/curve.h"
#include "lift/tree.h"

/* Needs a prime and k >= 1. It refuses a tree that is past the bounds of base/bounds.h. */
bool branches_grow(lift_tree *out, pool *into, polynomial f, const mpz_t p, int64_t k, job *j);

/* A polynomial with the tree of E. From 5 on it is the short equation, which any size of p suits.
 */
polynomial branches_equation(pool *into, const curve *E, const mpz_t p);

/* The greatest k that those bounds allow at p. It may be 0. */
int64_t branches_deepest(const mpz_t p);

#endif
