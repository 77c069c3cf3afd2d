/* The plots of a clause: the values of an expression, or the bars of its tally. */
#ifndef ECTERM_COMMANDS_SHARED_CLAUSE_PLOT_H
#define ECTERM_COMMANDS_SHARED_CLAUSE_PLOT_H

#include "commands/commands.h"

/* The operands of the call are a thing and its clause. The plot becomes the statement's report. */
bool clause_plot_run(const expr *call, bool is_tally, evaluator *e);

#endif
