/* The names that gp or Sage has, and ecterm lacks: what to write for them, and what they mean. */
#ifndef ECTERM_LANG_FOREIGN_H
#define ECTERM_LANG_FOREIGN_H

#include <stdbool.h>

/* What a statement meant before it was rewritten, and its new words do not say. */
typedef struct {
    bool has_minimal_model; /* the group mod p is that of a model that is minimal at p */
    bool has_prime_index;   /* each an(p) was a trace, so p must be prime */
} foreign_sense;

/* The end of an error's sentence, or NULL if the name is none of theirs. */
const char *foreign_function(const char *name);

/* The same for any name after a dot, as in E.gen. It is never NULL. */
const char *foreign_member(const char *name);

#endif
