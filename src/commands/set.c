#include <string.h>

#include "commands/commands.h"

typedef struct {
    const char *name, *value, *summary;
} setting_line;

typedef struct {
    LIST(setting_line) lines;
    bool names_one, changed;
} settings_report;

static bool names_one(const void *owner)
{
    return ((const settings_report *)owner)->names_one;
}

/* clang-format off */
static const shape setting_line_shape = SHAPE(setting_line,
    {FIELD(setting_line, name), .flags = COLUMN},
    {FIELD(setting_line, value), .flags = COLUMN},
    {FIELD(setting_line, summary)});

static const shape settings_report_shape = SHAPE(settings_report,
    {LIST_OF("settings", settings_report, lines, setting_line)},
    {FIELD(settings_report, changed), .flags = OMIT_NULL, .applies = names_one});
/* clang-format on */

static bool parse(expr *call, parser *p)
{
    if (parser_at(p, TOKEN_END))
        return true;
    if (!form_add(call, parse_word(p, setting_names, SETTING_COUNT, "setting")))
        return false;
    const bool changes = parser_accept(p, TOKEN_EQUALS) || !parser_at(p, TOKEN_END);
    return !changes || form_add(call, parse_rest(p));
}

static void offer_words(map *words, const state *s, const char *previous)
{
    (void)s;
    if (is_same_word(previous, strlen(previous), "method"))
        offer_all(words, method_names, METHOD_COUNT);
    else if (is_same_word(previous, strlen(previous), "kernel"))
        for (kernel_kind kernel = 0; kernel < KERNEL_COUNT; kernel++)
            offer(words, kernel_name(kernel));
    else
        offer_all(words, setting_names, SETTING_COUNT);
}

static void show(const canvas *c, const void *data)
{
    EACH (setting_line, line, ((const settings_report *)data)->lines) {
        say(c, "  %-8s ", line->name);
        say_in(c, TONE_STRONG, "%-8s", line->value);
        say(c, "  %s\n", line->summary);
    }
}

static void terse(const canvas *c, const void *data)
{
    TERSE_TABLE(c, &setting_line_shape, ((const settings_report *)data)->lines);
}

static bool run(const expr *call, evaluator *e)
{
    static const report_form listed = {
        .shape = &settings_report_shape, .show = show, .terse = terse};
    static const report_form changed = {.shape = &settings_report_shape, .show = write_nothing};
    state *s = e->state;
    const expr *name = form_operand(call, 0);
    const expr *typed = form_operand(call, 1);
    if (typed != NULL && !settings_set(&s->settings, (setting)name->tag, typed->name, e->failure))
        return evaluator_blame(e, typed);
    s->budget = settings_job(&s->settings);
    settings_report r = {.names_one = name != NULL, .changed = typed != NULL};
    for (setting which = 0; which < SETTING_COUNT; which++)
        if (name == NULL || name->tag == which)
            LIST_ADD(
                e->pool, r.lines,
                (setting_line){setting_names[which],
                               pool_format(e->pool, "%s", settings_get(&s->settings, which).text),
                               setting_summaries[which]});
    REPORT(e, r.changed ? &changed : &listed, &r);
    return true;
}

const command set_command = {
    .name = "set",
    .is_reserved = true,
    .synopsis = "set [NAME VALUE]",
    .summary = "change a setting, or list them",
    .usage = "set\nset NAME\nset NAME VALUE",
    .details = "The settings are method, threads, memory, timeout, kernel, digits and panel.",
    .example = "set method formula",
    .offer = offer_words,
    .parse = parse,
    .run = run,
};
