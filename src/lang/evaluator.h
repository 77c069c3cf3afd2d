/* One statement while it runs: what the evaluation of values and a command need around them. */
#ifndef ECTERM_LANG_EVALUATOR_H
#define ECTERM_LANG_EVALUATOR_H

#include "base/brief.h"
#include "lang/curve_cache.h"
#include "lang/foreign.h"
#include "lang/kinds.h"
#include "lang/state.h"
#include "syntax/caret.h"
#include "term/evaluate.h"

typedef struct canvas canvas;

/* Where the rows of a table go while it is being computed. */
typedef struct {
    const canvas *canvas;
    void *context;
    /* Called after whole lines have been added. It returns false to end the table. */
    bool (*written)(void *context, bool is_urgent);
    /* Told now and then which case a sweep has reached, or "" after it. It may be NULL. */
    void (*reached)(void *context, const char *names);
} row_outlet;

/* How a sweep that is under way is asked where it is. */
typedef struct {
    const void *context;
    double (*progress)(const void *context); /* the part of the cases that is done */
    /* As "A = 1, B = 2". NULL if the cases have no names. */
    void (*write_case)(text *out, const void *context);
} sweep_gauge;

struct evaluator {
    state *state;
    job *job;
    failure *failure; /* the job's */
    caret *caret;
    outcome *outcome;
    pool *pool; /* the outcome's */
    const row_outlet *rows;
    const char *line; /* the statement is line[start, end) */
    size_t start, end;
    foreign_sense sense; /* the statement's */

    const term *inside; /* the definition that is being evaluated, or NULL */
    value *locals;
    /* The innermost name of a definition or a clause that gives each coefficient, or NULL. */
    const value *coefficients[CURVE_COEFFICIENTS];
    uint32_t depth;
    size_table sizes; /* of the terms that have been called */
    curve_cache curves;
    bool may_defeat_formulas; /* the last question to another method; they are then not offered */

    const sweep_gauge *sweep; /* of the outermost that is under way, or NULL */
    struct crew *stragglers;  /* still busy with cases that are of no use: see crew.h */
    observer watcher;         /* the caller's; the job has one that passes on to it */
    int64_t fuel;             /* operations until the next look at the clock */
    double looked_at, told_at;
    /* A table that holds back rows is told before long work. */
    void (*before_waiting)(void *context);
    void *waiting_context;
};

/* Takes over the job's observer until evaluator_finish(). The caller fills in the members up to
   `sense` first, and the rest with zeros. */
void evaluator_start(evaluator *e);
void evaluator_finish(evaluator *e);

/* Where a name or a binder keeps its value. */
static inline value *evaluator_place(const evaluator *e, const expr *name)
{
    return name->slot > 0 ? &e->locals[name->slot - 1] : &e->state->symbols[name->tag].value;
}

/* The value of a symbol as it is seen here, which stays the variable's. It may be none. */
value evaluator_variable(const evaluator *e, uint32_t index);

/* Points at a tree, unless that is in another line or the caret has a place. */
void evaluator_point_at(const evaluator *e, const expr *n);

/* The same, for `ok || evaluator_blame(e, n)`. */
static inline bool evaluator_blame(const evaluator *e, const expr *n)
{
    evaluator_point_at(e, n);
    return false;
}

/* Tells the outlet the present case, for work that is stopped from outside. */
void evaluator_tell_case(evaluator *e);

extern const char SWEEPING[]; /* the activity */

/* Counts quick operations. Now and then it announces the time that they have taken. */
bool evaluator_pulse(evaluator *e);
static inline bool evaluator_spend(evaluator *e, int64_t operations)
{
    return (e->fuel -= operations) > 0 || evaluator_pulse(e);
}

/* The result of the statement, which is copied. */
void evaluator_report(evaluator *e, const report_form *how, const void *data, size_t size);
#define REPORT(e, how, data) evaluator_report(e, how, data, sizeof *(data))

/* Takes over the value, and assigns it if the statement succeeds. */
void evaluator_assign(evaluator *e, const char *name, value v);

/* Sizes under the title of the statement from `start` on. */
const sizing *evaluator_sizing(evaluator *e, size_t start, size_list sizes);

/* To be called after rows have been put on the outlet's canvas. */
bool evaluator_wrote(evaluator *e);

#endif
