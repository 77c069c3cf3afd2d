#include "commands/shared/counting.h"

static bool parse(expr *call, parser *p)
{
    return counting_parse(call, p, QUESTION_LIFT);
}

const command lift_command = {
    .name = "lift",
    .is_reserved = true,
    .synopsis = "lift [K] [at P]",
    .summary = "the solutions mod p^K",
    .usage = "lift [K] [at P] [by METHOD]\nlift LO..HI [at P] [by METHOD]\nlift(K, P), lift([A, "
             "B], K, P)",
    .details =
        "It sets k and p, and uses their last values if you leave them out. A range gives a table, "
        "and sets neither. Within an expression, the call gives the value and sets nothing.",
    .example = "lift 7 at 5",
    .words = "at by",
    .parse = parse,
    .run = counting_run,
    .explain = counting_explain,
    .evaluate = counting_evaluate,
};
