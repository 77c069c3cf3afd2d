/* The solutions modulo p, p², … p^K as a tree, in which branches of the same shape are kept once.
 */
#ifndef ECTERM_LIFT_BRANCHES_H
#define ECTERM_LIFT_BRANCHES_H

#include "base/job.h"
#include "curve/curve.h"

/* How many solutions modulo p^(k+1) lie above one modulo p^k. It is p just if that is smooth. */
typedef enum { LIFTS_NONE, LIFTS_P, LIFTS_P_SQUARED, LIFTS_KINDS } lift_fate;

typedef struct {
    int64_t branch; /* its index in the tree */
    mpz_srcptr times;
} offshoot;

typedef LIST(offshoot) offshoot_list;

/* A solution modulo p^k, with all that lies above it as far as the tree goes. */
typedef struct {
    int64_t k;
    lift_fate fate;
    int64_t reach;        /* the last level that it has solutions at, or K + 1 if it goes on */
    double size;          /* how many branches a drawing of it has */
    mpz_srcptr solutions; /* how many modulo p^k have this shape */
    offshoot_list above;  /* the smooth first, then the longest-lived; empty at level K */
} tree_branch;

typedef struct {
    int64_t k;
    mpz_srcptr solutions;
    mpz_srcptr with[LIFTS_KINDS];
} tree_level;

typedef struct {
    mpz_srcptr p;
    int64_t k;
    reduction_type reduction;
    LIST(tree_level) levels;
    LIST(tree_branch) branches; /* each comes after all that are above it */
    offshoot_list roots;        /* the solutions modulo p */
} lift_tree;

/* Needs a prime and k >= 1. It refuses a tree that is past the bounds of base/bounds.h. */
bool branches_grow(lift_tree *out, pool *into, const curve *E, const mpz_t p, int64_t k, job *j);

/* The greatest k that those bounds allow at p. It may be 0. */
int64_t branches_deepest(const mpz_t p);

#endif
