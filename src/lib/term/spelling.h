/* How the names of a term are written in another language: none as one of that language's own
   words, and no two alike. Private to this folder. */
#ifndef ECTERM_TERM_SPELLING_H
#define ECTERM_TERM_SPELLING_H

#include "term/dialect.h"
#include "term/graph.h"

typedef enum {
    NAME_FUNCTION,
    NAME_USERS,    /* a variable, or a parameter or intermediate of a user's term */
    NAME_BUILT_IN, /* a parameter or intermediate of a built-in term */
    NAME_KINDS
} name_kind;

typedef struct spellings {
    map of[NAME_KINDS];
} spellings;

/* Spells every name that print_term() writes for the graph. */
void spellings_init(spellings *s, const term_graph *graph, dialect language, const map *terms);
void spellings_clear(spellings *s);

const char *spelling_of(const spellings *s, name_kind kind, const char *name);

/* Of the names inside a term, or with NULL of those outside any. */
name_kind variable_kind(const term *owner);

/* About how many digits wide it is in LaTeX, on one line. */
double latex_name_width(const char *name);

#endif
