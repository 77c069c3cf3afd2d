#include "commands/shared/explaining.h"

static bool run(const expr *call, evaluator *e)
{
    e->outcome->action.kind = ACTION_STEP;
    return explaining_run(call, e);
}

const command step_command = {
    .name = "step",
    .is_reserved = true,
    .synopsis = "step",
    .summary = "explain, one step at a time",
    .usage = "step [COMMAND]\nstep EXPRESSION",
    .details = "Space or → goes on, b or ← goes back, and q stops. The panel shows the current "
               "congruence, the running total and, at a cusp, the place in the cusp table. In a "
               "script it is explain.",
    .example = "step lift 7 at 5",
    .words = "term count trace lift local series order group roots mod over at",
    .parse = explaining_parse,
    .run = run,
};
