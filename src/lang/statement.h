/* A statement is parsed to a tree, and then run. */
#ifndef ECTERM_LANG_STATEMENT_H
#define ECTERM_LANG_STATEMENT_H

#include "lang/evaluator.h"

typedef struct {
    const char *line;
    size_t start, end;      /* without the spaces around it */
    const command *command; /* that it begins with, or NULL */
    expr *tree;             /* a FORM_COMMAND */
    pool *pool;
} statement;

/* Reads line[start, end), which is not blank. The statement must be cleared either way. */
bool statement_parse(statement *st, state *s, const char *line, size_t start, size_t end,
                     failure *f, caret *c);
void statement_clear(statement *st);

/* What a statement runs with. The job's failure and the caret tell why it has failed. */
typedef struct {
    state *state;
    job *job;
    caret *caret;
    const row_outlet *rows;
} surroundings;

/* The outcome lives in the statement's pool. */
bool statement_run(outcome *out, const statement *st, const surroundings *around);

/* Evaluates one part of the statement's tree. The outcome has a pool of its own, for the caller to
   release either way. */
bool statement_evaluate(outcome *out, const statement *st, const expr *part,
                        const surroundings *around);

#endif
