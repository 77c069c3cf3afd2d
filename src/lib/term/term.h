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
    /* NULL where there are no variables. The integer need only last until the next call. NULL with
     * a failure. */
    mpz_srcptr (*variable)(void *context, const char *name, failure *f);
    void *context;
} scope;

/* The term of that name, or NULL. A built-in term is parsed when it is first asked for, which keeps
   the start short; so one map of terms serves one thread. */
const term *term_find(const map *terms, const char *name);

/* The same for a term that is at hand, or NULL. */
const term *term_parsed(term *t, const map *terms);

/* A term with a copy of the definition, in its first form. NULL if the second form is at fault. */
term *term_new(const definition *d, const map *terms, failure *f, caret *c);

/* For map_clear(). */
void term_free(void *t);

/* Checks that a call names a term or a native function, with the right number of arguments. */
bool term_check_call(const map *terms, const expr *call, failure *f);

#endif
