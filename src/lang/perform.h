/* Running a statement that has been parsed. */
#ifndef ECTERM_LANG_PERFORM_H
#define ECTERM_LANG_PERFORM_H

#include "lang/evaluator.h"
#include "lang/statement.h"

/* What a statement runs with. The job's failure and the caret tell why it has failed. */
typedef struct {
    state *state;
    job *job;
    caret *caret;
    const row_outlet *rows;
    /* Long work goes on in a process that ends with the statement, and frees neither it nor the
       state. So a thread whose case has become useless need not be waited for. */
    bool ends_process;
} surroundings;

/* The outcome lives in the statement's pool. */
bool perform_statement(outcome *out, const statement *st, const surroundings *around);

/* Evaluates one part of the statement's tree. The outcome has a pool of its own, for the caller to
   release either way. */
bool perform_part(outcome *out, const statement *st, const expr *part, const surroundings *around);

#endif
