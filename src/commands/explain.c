#include "commands/shared/explaining.h"

const command explain_command = {
    .name = "explain",
    .is_reserved = true,
    .synopsis = "explain",
    .summary = "derive the last count, with its numbers",
    .usage = "explain\nexplain as latex",
    .details = "Lists the steps that the last count, trace or lift recorded, and the theorem "
               "behind each. As latex it is a whole document.",
    .example = "lift 7 at 5; explain",
    .words = "as latex text",
    .offer = offer_nothing,
    .parse = explaining_parse,
    .run = explaining_run,
};
