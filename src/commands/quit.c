#include "commands/commands.h"

static bool parse(expr *call, parser *p)
{
    (void)call;
    return !parser_accept(p, TOKEN_OPEN) || parser_expect(p, TOKEN_CLOSE, ")");
}

static bool run(const expr *call, evaluator *e)
{
    static const report_form looks = {.show = write_nothing};
    (void)call;
    e->outcome->action.kind = ACTION_QUIT;
    e->outcome->report.form = &looks;
    return true;
}

const command quit_command = {
    .name = "quit",
    .alias = "exit",
    .is_reserved = true,
    .synopsis = "quit",
    .summary = "leave",
    .usage = "quit\nexit",
    .details = "Ctrl-D on an empty line does the same.",
    .example = "quit",
    .offer = offer_nothing,
    .parse = parse,
    .run = run,
};
