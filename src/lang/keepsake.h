/* The last result, kept for `export`.

   Keeping it must cost a statement next to nothing. So the report is not copied, but its pool is
   shared; and the variables are not copied, but each leaves its old value here when it first
   changes. That keeps alive whatever the report points to, and lets a statement that has left no
   report run again as it did. */
#ifndef ECTERM_LANG_KEEPSAKE_H
#define ECTERM_LANG_KEEPSAKE_H

#include "lang/statement.h"

typedef struct {
    uint32_t index;
    value value;
} former_value;

struct keepsake {
    pool *pool; /* in which it lives */
    uint64_t serial;
    const char *statement;
    outcome outcome; /* its report has no form if it was a worker's or a table */

    /* What the statement could read, where that may have changed. */
    LIST(former_value) changes;
    method method;
    const explanation *explained; /* the statement's own, if it has one */
    const sizing *sized;
};

/* Makes this the state's last result. To be called before the outcome is committed. The report may
   point into the statement's tree, which is taken over. */
void keepsake_take(state *s, statement *st, const outcome *o);

/* Both take NULL. */
void keepsake_share(keepsake *k);
void keepsake_release(keepsake *k);

/* To be called before a variable changes. */
void keepsake_note_change(state *s, uint32_t index);

/* Puts the state back as the last result found it, and then forward again. Nothing may be committed
   between the two. */
void keepsake_rewind(state *s);
void keepsake_return(state *s);

#endif
