/* What a pasted statement has been rewritten as. */
#ifndef ECTERM_PASTE_REWRITING_H
#define ECTERM_PASTE_REWRITING_H

#include "base/pool.h"
#include "base/text.h"
#include "lang/foreign.h"

/* {0} says that the statement is to be read as it stands. */
typedef struct {
    pool *pool;           /* for the owner to release */
    text_list statements; /* that succeed or fail as one */
    size_t main;          /* the one whose result was asked for */
    bool is_remark;       /* it is a line of another program's output that asks for nothing */
    bool needs_echo;      /* that result would not show how it was understood */
    foreign_sense sense;
    const char *caution; /* a warning, or NULL */
} rewriting;

#endif
