#include "commands/commands.h"

static bool parse(expr *call, parser *p)
{
    (void)call, (void)p;
    return true;
}

static bool run(const expr *call, evaluator *e)
{
    static const report_form looks = {.show = write_nothing};
    (void)call;
    e->outcome->action.kind = ACTION_CLEAR;
    e->outcome->report.form = &looks;
    return true;
}

const command clear_command = {
    .name = "clear",
    .synopsis = "clear",
    .summary = "clear the screen",
    .usage = "clear",
    .details = "Ctrl-L does the same. The curve and the variables stay as they are, and PgUp "
               "brings the earlier lines back.",
    .example = "clear",
    .offer = offer_nothing,
    .parse = parse,
    .run = run,
};
