#include "commands/shared/counting.h"

static bool parse(expr *call, parser *p)
{
    return counting_parse(call, p, QUESTION_TRACE);
}

const command trace_command = {
    .name = "trace",
    .is_reserved = true,
    .synopsis = "trace [P]",
    .summary = "a_p = p − N, with N solutions mod p",
    .usage = "trace [P] [by METHOD]\ntrace LO..HI [by METHOD]\ntrace(P), trace([A, B], P)",
    .details = "Works at a singular reduction too, and sets p. A range gives a table of the primes "
               "in it, with the bad ones marked. Within an expression, the call gives the value "
               "and sets nothing.",
    .example = "trace 17",
    .words = "by",
    .parse = parse,
    .run = counting_run,
    .explain = counting_explain,
    .evaluate = counting_evaluate,
};
