/* The first case in which a condition holds, or fails, for `find` and `check`. */
#ifndef ECTERM_COMMANDS_SHARED_SEARCHING_H
#define ECTERM_COMMANDS_SHARED_SEARCHING_H

#include "commands/commands.h"
#include "lang/sweep.h"

typedef struct {
    int64_t cases;     /* that were tried */
    sweep_case found;  /* empty if there is none */
    value left, right; /* there, of a comparison of two sides that failed; otherwise none */
    const expr *clause;
    integer_list curve;       /* for the statement to fill in, if it was about one curve */
    const plane_curve *plane; /* in its place, or NULL */
} case_search;

/* The operands of the call are the condition and its clause. */
bool search_run(case_search *out, pool *into, const expr *call, bool wanted, evaluator *e);

/* "A = 1, B = 2". */
void put_case(const canvas *c, sweep_case names);

#endif
