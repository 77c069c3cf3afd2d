/* One pass of the evaluator over a tree. Private to this folder. */
#ifndef ECTERM_TERM_WALK_H
#define ECTERM_TERM_WALK_H

#include "term/evaluation.h"
#include "term/native.h"

typedef enum { PASS_PREDICT, PASS_FORM } walk_pass;

/* A call of a term. A built-in term's intermediates are evaluated when they are first needed. */
typedef struct {
    const term *term;
    quantity *values; /* one for each binding */
    bool *known;
    const char *forming; /* the name of the innermost binding under way, or NULL */
    bool listed;         /* its intermediates go into the sizes */
} frame;

typedef struct {
    evaluation *evaluation;
    walk_pass pass;
    frame *frame; /* NULL outside any term */
    uint32_t depth;
    uint64_t operations;
    double held; /* bits */
    double work; /* blinks */

    /* In the first pass only. */
    bool rounded;
    uint32_t doubt;  /* above 0 in a part that may never be formed */
    failure refusal; /* the first sure reason that the second pass cannot be done */
    size_t refused_at;
    size_t offset; /* of the outermost operation at work, for the refusal */
} term_walk;

bool walk_owned(quantity *out, term_walk *w, const expr *n);

/* The value of a name of the current term, or NULL on failure. */
const quantity *walk_binding(term_walk *w, const char *name);

/* The name under which the current term's sizes are listed. */
const char *walk_owner(const term_walk *w);

/* walk_operation.c. `out` is no operand. */
bool walk_operate(quantity *out, term_walk *w, operation op, const quantity *x, const quantity *y);
bool walk_native(quantity *out, term_walk *w, const native *function, const quantity *x,
                 const quantity *y);

/* Claims room to form an integer like `predicted`, with `bits` of memory beside what is held. In
   the first pass a refusal is noted, and true is returned. */
bool walk_claim(term_walk *w, const quantity *predicted, double bits);

/* Announces work, in bits handled. */
bool walk_spend(term_walk *w, double bits);

/* The bits that a quantity takes when it is held. */
double walk_weight(const quantity *q);

/* shortcut.c. A faster way to the same integer, for a binding that has one; otherwise NULL. */
typedef bool (*shortcut)(quantity *out, term_walk *w, const expr *formula);
shortcut shortcut_for(const term_walk *w, const char *name);

/* weight.c. The shortcut for hw(M). */
bool shortcut_weight(quantity *out, term_walk *w, const expr *formula);

/* The term to run in place of another, because it names what a shortcut needs. */
const term *shortcut_term(const term_walk *w, const term *t);

#endif
