/* What follows `def`, in one of two forms:

       name(parameters) = result where a = ..., b = ...
       name = other with a = ..., b = ...        a copy of another, with some names changed  */
#ifndef ECTERM_SYNTAX_DEFINITION_H
#define ECTERM_SYNTAX_DEFINITION_H

#include "syntax/expr.h"
#include "syntax/parser.h"

typedef struct {
    char *name;
    expr *value; /* NULL for a parameter */
    char *typed; /* the text of a value that has more than arithmetic; otherwise NULL */
} binding;

typedef struct {
    char *name;
    size_t offset;
    char *base; /* in the second form, which has no parameters and no result */
    size_t base_offset;
    binding *bindings; /* the parameters first */
    size_t arity;
    size_t count;
    binding result; /* without a name */
} definition;

/* Reads to the end of the statement. `d` must be cleared whether it succeeds or not. */
bool parse_definition(definition *d, parser *p);

void definition_clear(definition *d);

/* Appends a binding, and takes over its name and value. */
void definition_bind(definition *d, binding b);

binding binding_copy(const binding *b);

/* The index of a name, or `d->count`. */
size_t definition_find(const definition *d, const char *name);

#endif
