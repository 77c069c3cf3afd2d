/* What a statement has to show, and what it changes.

   A statement may go on in another process, or be cut off, so it leaves the state alone and the
   session commits its outcome. The exceptions are `def` and `set`, which never take long. */
#ifndef ECTERM_LANG_OUTCOME_H
#define ECTERM_LANG_OUTCOME_H

#include "base/embedded.h"
#include "lang/explanation.h"
#include "lang/value.h"

#include "syntax/expr.h"
#include "term/sizes.h"

typedef struct report_form report_form;

/* A command's result. The form says what `data` is, and how it looks. */
typedef struct {
    const char *command;
    const report_form *form; /* NULL if there is nothing to show */
    const void *data;
} report;

/* What only the front end can do. It shows the report afterwards. */
typedef struct {
    enum {
        ACTION_NONE,
        ACTION_LOAD,
        ACTION_SAVE,
        ACTION_EXPORT,
        ACTION_DEMO,
        ACTION_STEP,
        ACTION_LOOP,
        ACTION_CLEAR,
        ACTION_QUIT
    } kind;
    const char *file;
    bool overwrites;
    const embedded_file *lesson;
    const expr *contents; /* gives the text to export; NULL for the transcript */
    const expr *clause;
    size_t body; /* where the loop's statements start in the line */
} action;

typedef struct {
    const char *name;
    value value;
} assignment;

typedef struct {
    const char *of; /* the statement */
    size_list sizes;
} sizing;

typedef struct {
    integer_list primes;
} prime_choice;

typedef struct {
    mpz_srcptr p, A, B, trace;
} known_trace;

/* All of it lives in the pool. A pointer is NULL where nothing changes. */
typedef struct {
    pool *pool;
    report report;
    action action;
    text_list warnings;

    LIST(assignment) assignments;
    const plane_curve *plane; /* that the statement was about, which `export` names */
    integer_list curve;       /* likewise, of the table of a clause, if it was about just one */
    value domain;             /* likewise: the curve's own modulus or field, if that was used */
    const explanation *explained;
    const sizing *sized;     /* of a result, which `sizes` shows again */
    const sizing *previewed; /* only for the panel */
    const prime_choice *examined;
    LIST(known_trace) traces;

    /* A worker's report ends with the worker. It leaves the file of each kind that `export` may ask
       for, where "" is a kind that cannot hold it; or none, if they would be large. */
    text_list renditions;
    bool is_result; /* it shows more than that something has been changed */
    bool is_table;  /* its rows were streamed, and it has no report */

    value answer; /* of perform_part() */
} outcome;

#endif
