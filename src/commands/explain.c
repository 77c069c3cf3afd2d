#include "commands/shared/explaining.h"

const command explain_command = {
    .name = "explain",
    .is_reserved = true,
    .synopsis = "explain",
    .summary = "derive the last result, step by step",
    .usage = "explain [COMMAND]\nexplain EXPRESSION\nexplain all\nexplain term\nexplain as latex",
    .details =
        "Lists the steps of the last count, trace, lift, local, series, order, group or roots, or "
        "of the last work with points, and the theorem behind "
        "each. With a command, or an expression such as P + Q, it runs that first. To open "
        "one step into its proof, type why and "
        "its number. With all, every step is opened at once. With term, it tells how the "
        "arithmetic "
        "term packs the count into one integer. As latex, it is a whole document.",
    .example = "explain lift 7 at 5",
    .words = "all term as latex text count trace lift local series order group roots mod over at",
    .parse = explaining_parse,
    .run = explaining_run,
};
