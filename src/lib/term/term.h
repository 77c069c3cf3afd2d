/* A named term: one of the paper's, or a user's. */
#ifndef ECTERM_TERM_TERM_H
#define ECTERM_TERM_TERM_H

#include <stdbool.h>

#include "base/map.h"
#include "syntax/definition.h"

typedef struct catalog_entry catalog_entry;

typedef struct {
    definition definition;      /* always in the first form */
    map bindings;               /* by name, into `definition` */
    const catalog_entry *entry; /* NULL for a user's term */
    const char *source;         /* of a built-in term that is not yet parsed; otherwise NULL */
} term;

/* What the names in an expression can mean. */
typedef struct {
    const map *terms;
    const map *variables; /* of mpz_ptr; may be NULL */
} scope;

/* The term of that name, or NULL. A built-in term is parsed when it is first asked for, which keeps
   the start short; so one map of terms serves one thread. */
const term *term_find(const map *terms, const char *name);

/* Reads a definition, checks it against the terms that exist, and adds it to them. */
const term *term_define(map *terms, parser *p);

term *term_copy(const term *t) __attribute__((returns_nonnull));

/* For map_clear(). */
void term_free(void *t);

/* The checks of term_define(). A term is looked up when it is called, so a later definition of a
   callee can make them fail. */
bool term_check(const term *t, const map *terms, failure *f);

/* Checks that a call names a term or a native function, with the right number of arguments. */
bool term_check_call(const map *terms, const expr *call, failure *f);

#endif
