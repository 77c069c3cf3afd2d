/* The last result, kept for `export`.

   Keeping it must cost a statement next to nothing. So the report is not copied, but its pool is
   shared; and the variables are not copied, but each leaves its old value here when it first
   changes. That keeps alive whatever the report points to, and lets a statement that has left no
   report run again as it did. */
#ifndef ECTERM_LANG_KEEPSAKE_H
#define ECTERM_LANG_KEEPSAKE_H

#include "lang/outcome.h"

typedef struct {
    uint32_t index;
    value value;
} former_value;

typedef struct {
    pool *pool; /* in which it lives */
    uint64_t serial;
    const char *statement;
    outcome outcome; /* its report has no form if it was a worker's or a table */

    /* What the statement could read, where that may have changed. */
    LIST(former_value) changes;
    method method;
    const explanation *explained; /* the statement's own, if it has one */
    const sizing *sized;
} keepsake;

/* Both take NULL. */
void keepsake_share(keepsake *k);
void keepsake_release(keepsake *k);

/* The value of a symbol that is about to change, which stays the caller's. */
void keepsake_note_change(keepsake *k, uint32_t index, value former);

#endif
