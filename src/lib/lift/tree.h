/* The solutions modulo p, p², … p^K as a tree, in which branches of the same shape are kept
   once. */
#ifndef ECTERM_LIFT_TREE_H
#define ECTERM_LIFT_TREE_H

#include "base/map.h"
#include "base/pool.h"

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
    LIST(tree_level) levels;
    LIST(tree_branch) branches; /* each comes after all that are above it */
    offshoot_list roots;        /* the solutions modulo p */
} lift_tree;

/* A tree while it is put together from its leaves down. */
typedef struct {
    lift_tree *tree;
    pool *pool, *scratch;
    mpz_srcptr p_squared, off_line; /* the last is p² − p */
    map shapes;                     /* the index of each branch, by a description of it */
    int64_t *doomed, *steady;       /* by k and c: one more than an index, or 0 */
} tree_builder;

void tree_builder_init(tree_builder *b, lift_tree *out, pool *into, const mpz_t p, int64_t k);
void tree_builder_clear(tree_builder *b);

void tree_add_offshoot(tree_builder *b, offshoot_list *list, int64_t index, const mpz_t times);

/* The index of the one branch of this shape. */
int64_t tree_branch_of(tree_builder *b, int64_t k, lift_fate fate, offshoot_list above);

/* The same for a solution modulo p^k on whose class the equation is p^c·G. It is doomed if G has no
   zero modulo p, and steady if G is linear modulo p, so that p of its residues are steady too. */
int64_t tree_doomed_branch(tree_builder *b, int64_t k, int64_t c);
int64_t tree_steady_branch(tree_builder *b, int64_t k, int64_t c);

/* Sets the roots, and counts the solutions of each branch and level. */
void tree_finish(tree_builder *b, offshoot_list roots);

#endif
