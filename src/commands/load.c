#include "commands/shared/file_name.h"

static const shape action_shape = SHAPE(action, {FIELD(action, file)});

static bool parse(expr *call, parser *p)
{
    return parse_file_name(call, p, false);
}

static void show(const canvas *c, const void *data)
{
    say(c, "loaded %s\n", ((const action *)data)->file);
}

static bool run(const expr *call, evaluator *e)
{
    static const report_form looks = {.shape = &action_shape, .show = show, .terse = write_nothing};
    e->outcome->action = (action){ACTION_LOAD, .file = call->first->name};
    REPORT(e, &looks, &e->outcome->action);
    return true;
}

const command load_command = {
    .name = "load",
    .is_reserved = true,
    .synopsis = "load FILE",
    .summary = "run a script",
    .usage = "load FILE",
    .details = "Restores a saved session, or runs any script. If a statement in it fails, nothing "
               "is changed. A name with ; or # goes in quotes.",
    .example = "load work.ect",
    .takes_file = true,
    .parse = parse,
    .run = run,
};
