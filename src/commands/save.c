#include "commands/shared/file_name.h"

static const shape action_shape =
    SHAPE(action, {FIELD(action, file)}, {FIELD_AS("overwrite", action, overwrites)});

static bool parse(expr *call, parser *p)
{
    return parse_file_name(call, p, true);
}

static void show(const canvas *c, const void *data)
{
    say(c, "saved %s\n", ((const action *)data)->file);
}

static bool run(const expr *call, evaluator *e)
{
    static const report_form looks = {.shape = &action_shape, .show = show, .terse = write_nothing};
    e->outcome->action =
        (action){ACTION_SAVE, .file = call->first->name, .overwrites = call->tag != 0};
    REPORT(e, &looks, &e->outcome->action);
    return true;
}

const command save_command = {
    .name = "save",
    .is_reserved = true,
    .synopsis = "save FILE",
    .summary = "write the session as a script",
    .usage = "save FILE [overwrite]",
    .details =
        "Writes the variables, definitions and settings. A file that this session has not saved or "
        "loaded, or that has changed since, is replaced only with the word overwrite.",
    .example = "save work.ect",
    .takes_file = true,
    .parse = parse,
    .run = run,
};
