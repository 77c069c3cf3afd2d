/* Where in a text the cause of a failure is. */
#ifndef ECTERM_SYNTAX_CARET_H
#define ECTERM_SYNTAX_CARET_H

#include <stdbool.h>
#include <stddef.h>

#include "base/failure.h"

/* {0} has no place yet. */
typedef struct {
    bool placed;
    size_t offset; /* in bytes */
} caret;

/* Points at a place, unless the caret has one already. Returns false. */
static inline bool caret_place(caret *c, size_t offset)
{
    if (!c->placed)
        *c = (caret){true, offset};
    return false;
}

/* FAIL() with a place. `who` is a parser, or another struct that points to a failure and a caret.
 */
#define FAIL_AT(who, offset, ...)                                                                  \
    (failure_set((who)->failure, __VA_ARGS__), caret_place((who)->caret, offset))

#endif
