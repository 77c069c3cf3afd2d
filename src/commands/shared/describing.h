/* A term or another definition, described for `show` and `def`. */
#ifndef ECTERM_COMMANDS_SHARED_DESCRIBING_H
#define ECTERM_COMMANDS_SHARED_DESCRIBING_H

#include "commands/commands.h"
#include "term/graph.h"

typedef struct {
    const char *name;
    text_list parameters;
    bool is_term;
    int64_t operations;           /* of a term */
    const char *source, *summary; /* of a built-in term; otherwise NULL */
    text_list native;
} description;

extern const shape description_shape;

/* Of the root of a graph. */
description describe(pool *into, const term_graph *graph);

/* "a, b", "f(a, b)" and "3 operations". */
void put_names(const canvas *c, text_list names);
void put_signature(const canvas *c, const description *d);
void put_operations(const canvas *c, const description *d);

#endif
