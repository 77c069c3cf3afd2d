/* The value of an expression as a result. */
#ifndef ECTERM_COMMANDS_SHARED_ANSWER_H
#define ECTERM_COMMANDS_SHARED_ANSWER_H

#include "commands/commands.h"

typedef struct {
    const char *name; /* that it is assigned to, or NULL */
    value value;      /* the statement's pool keeps it */
    const char *kind;
    integer_list curve;       /* if it is about just one */
    const plane_curve *plane; /* in its place, or NULL */
    size_list sizes;          /* of the terms that it called */
} answer;

extern const shape answer_shape;

bool answer_evaluate(answer *out, const expr *n, evaluator *e);

/* For a value that is there already. It takes that over. */
answer answer_of(value v, evaluator *e);

report_writer answer_terse;
integer_list answer_curve(const void *data);

#endif
