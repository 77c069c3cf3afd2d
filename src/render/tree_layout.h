/* Which lane each branch of a tree of solutions takes, so that no lines cross and it fits. */
#ifndef ECTERM_RENDER_TREE_LAYOUT_H
#define ECTERM_RENDER_TREE_LAYOUT_H

#include "render/tree_labels.h"

/* The ways to lay a tree out, from the clearest to the narrowest. */
typedef enum { FIT_STRAIGHT, FIT_BENT, FIT_PRUNED } tree_fitting;

/* A branch's mark is its fate, or this. */
enum { MARK_PRUNED = LIFTS_KINDS, MARK_COUNT };

typedef struct {
    const offshoot *shoot;
    size_t lane, parent; /* the latter is an index in the row before */
    size_t mark;
} tree_spot;

typedef struct {
    LIST(tree_spot) spots; /* from left to right */
    bool is_clipped;
} tree_row;

typedef struct {
    const lift_tree *tree;
    pool *pool;
    tree_fitting fitting;
    size_t most_lanes, lanes;
    bool is_clipped;
    tree_labels labels;
    bool has_mark[MARK_COUNT];
    tree_row *rows;                    /* by k */
    size_t count_end, margin, spacing; /* where counts end, the first lane is, and lanes repeat */
} tree_layout;

/* The clearest way that fits the canvas; if none does, the narrowest, clipped. */
tree_layout tree_lay_out(const canvas *c, const lift_tree *t, bool has_trace, pool *scratch);

#endif
