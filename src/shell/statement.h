/* One statement while it runs.

   It may run in a worker process, or be cut off, so it leaves the state alone and describes its
   effect in an outcome. The exceptions are `def` and `set`, which never need a worker. The keys:

       "report"     what to show
       "warnings"   a list of texts
       "assign"     an object of variables and their new values
       "explained", "sized", "previewed", "primes", "traces"    new parts of the state */
#ifndef ECTERM_SHELL_STATEMENT_H
#define ECTERM_SHELL_STATEMENT_H

#include "count/table.h"
#include "shell/adapter.h"
#include "shell/state.h"
#include "syntax/arithmetic.h"

/* Takes the heading and the rows of a table. */
typedef struct {
    void *context;
    void (*table)(void *context, const record *heading);
    bool (*row)(void *context, const table_row *row);
} row_sink;

extern row_sink statement_rows;

typedef struct {
    pool *pool;
    parser parser;
    size_t start;
    state *state;
    job *job;
    record *outcome;
    record *report;
} statement;

/* Runs line[start, end), which is not blank. Returns the outcome, or NULL with the job's failure.
 */
record *statement_run(state *s, const char *line, size_t start, size_t end, job *j);

/* For the handlers. */

void statement_assign(statement *s, const char *name, const mpz_t value);

/* Shows these sizes in the panel and, if they are a result's, keeps them for `sizes`. */
void statement_keep_sizes(statement *s, const record *sizes, bool predicted);

bool statement_evaluate(mpz_t out, statement *s, const expr *expression);

/* The value of a variable that a command falls back on. `advice` says what to type without it. */
bool statement_variable(mpz_t out, statement *s, const char *name, const char *advice);

/* Evaluates an expression, or only predicts its sizes, into the report. */
bool statement_expression(statement *s, bool predict);

/* Checks that a curve's invariants may be computed. */
bool statement_admit_curve(statement *s, const mpz_srcptr a[CURVE_COEFFICIENTS]);

/* Initialises E as the current curve, and gives the job the traces that are known. Call it once. */
bool statement_curve(curve *E, statement *s);

/* The rest of the statement as plain text, without the spaces around it. */
void statement_rest(text *out, statement *s);

#endif
