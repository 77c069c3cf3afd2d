/* A statement, parsed to a tree. */
#ifndef ECTERM_LANG_STATEMENT_H
#define ECTERM_LANG_STATEMENT_H

#include "lang/foreign.h"
#include "lang/state.h"
#include "syntax/caret.h"

typedef struct {
    const char *line;
    size_t start, end;      /* without the spaces around it */
    const command *command; /* that it begins with, or NULL */
    expr *tree;             /* a FORM_COMMAND */
    pool *pool;
    foreign_sense sense; /* for the caller to fill in */
} statement;

/* Reads line[start, end), which is not blank. The statement must be cleared either way. */
bool statement_parse(statement *st, state *s, const char *line, size_t start, size_t end,
                     failure *f, caret *c);
void statement_clear(statement *st);

#endif
