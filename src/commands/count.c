#include "commands/shared/counting.h"

static bool parse(expr *call, parser *p)
{
    return counting_parse(call, p, QUESTION_RING);
}

const command count_command = {
    .name = "count",
    .is_reserved = true,
    .synopsis = "count mod N",
    .summary = "the solutions mod N, or over a field",
    .usage = "count mod N [by METHOD]\ncount mod LO..HI [by METHOD]\ncount over GF(Q) [by "
             "METHOD]\ncount(N), count(GF(Q)), count([A, B], N)",
    .details =
        "Counts the affine solutions of the equation as given, for any N ≥ 1 that can be factored, "
        "or in the field of Q "
        "= p^k elements. Factors typed as a product are used, not found again. A range gives a "
        "table. Within an expression, the call gives the value and sets nothing.",
    .example = "count mod 91",
    .words = "mod over by",
    .parse = parse,
    .run = counting_run,
    .explain = counting_explain,
    .evaluate = counting_evaluate,
};
