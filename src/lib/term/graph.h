/* Everything that a term depends on, and its operation count. */
#ifndef ECTERM_TERM_GRAPH_H
#define ECTERM_TERM_GRAPH_H

#include <stdint.h>

#include "term/term.h"

typedef struct {
    const term *term;
    /* A named intermediate counts once, a called term at each call, and a native function as one
       operation. */
    uint64_t operations;
    uint32_t depth; /* of calls */
} graph_term;

typedef struct {
    map terms;     /* of graph_term, each after those it calls, so the root is last */
    map natives;   /* the names alone */
    map variables; /* the names alone */
    bool is_term;  /* nothing in it has more than the operations of a term */
} term_graph;

/* Fails on a cycle, or past the limits. `g` must be cleared either way. */
bool graph_init(term_graph *g, const term *root, const map *terms, failure *f);
void graph_clear(term_graph *g);

const graph_term *graph_root(const term_graph *g);

#endif
