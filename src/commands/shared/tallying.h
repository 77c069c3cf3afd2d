/* How often an expression has each of its values, for `tally` and `plot tally`. */
#ifndef ECTERM_COMMANDS_SHARED_TALLYING_H
#define ECTERM_COMMANDS_SHARED_TALLYING_H

#include "commands/commands.h"

typedef struct {
    value value;
    int64_t times;
    double share;
} tally_line;

/* In rising order of the values. */
typedef struct {
    const char *of; /* the expression as typed */
    int64_t cases;
    LIST(tally_line) lines;
    integer_list curve;       /* for the statement to fill in, if it was about one curve */
    const plane_curve *plane; /* in its place, or NULL */
} case_tally;

extern const shape case_tally_shape;

/* The operands of the call are a thing and its clause. */
bool tally_take(case_tally *out, pool *into, const expr *call, evaluator *e);

report_writer tally_terse;

/* As a table, with a bar in each line if `has_bars`. */
void tally_show(const canvas *c, const case_tally *t, bool has_bars);

/* tally_picture.c: false if the tally is empty or has too many bars. */
bool tally_picture(const figure *f, const void *data);

#endif
