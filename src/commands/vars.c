#include <string.h>

#include "commands/shared/describing.h"
#include "lang/current.h"

typedef assignment variable;

/* A name of the user's that is also a word of the calculator. */
typedef struct {
    const char *name;
    const char *hides; /* "command" or "function" */
} hiding;

typedef struct {
    LIST(variable) variables;
    const plane_curve *plane; /* the current curve, if the variables do not give it */
    value domain;
    text_list definitions;
    LIST(hiding) hidden;
} vars_report;

/* clang-format off */
static const shape variable_shape = SHAPE(variable,
    {FIELD(variable, name), .flags = COLUMN},
    {FIELD(variable, value), .flags = COLUMN});

static const shape hiding_shape = SHAPE(hiding, {FIELD(hiding, name)}, {FIELD(hiding, hides)});

static const shape vars_report_shape = SHAPE(vars_report,
    {LIST_OF("variables", vars_report, variables, variable)},
    {NESTED(NULL, vars_report, plane, plane_curve)},
    {FIELD(vars_report, domain), .flags = OMIT_NULL},
    {TEXTS("definitions", vars_report, definitions)},
    {LIST_OF("hidden", vars_report, hidden, hiding)});
/* clang-format on */

static void show(const canvas *c, const void *data)
{
    const vars_report *r = data;
    EACH (variable, v, r->variables) {
        say(c, "%s = ", v->name);
        put_written(c, v->value);
        put(c, "\n");
    }
    if (r->plane != NULL) {
        put(c, "The curve is ");
        put_plane(c, r->plane);
        put(c, ".\n");
    }
    if (r->domain.kind != VALUE_NONE) {
        put(c, r->domain.kind == VALUE_FIELD ? "The curve is over " : "The curve is taken mod ");
        put_written(c, r->domain);
        put(c, ".\n");
    }
    if (r->definitions.count > 0) {
        put(c, "defined: ");
        put_names(c, r->definitions);
        put(c, "\n");
    }
    EACH (hiding, h, r->hidden)
        say(c, "Your %s hides the %s of that name%s.\n", h->name, h->hides,
            strcmp(h->hides, "command") == 0 ? ", wherever both could be meant" : "");
}

static void terse(const canvas *c, const void *data)
{
    TERSE_TABLE(c, &variable_shape, ((const vars_report *)data)->variables);
}

static void note_command(vars_report *r, const char *name, evaluator *e)
{
    if (vocabulary_command(e->state->vocabulary, name, strlen(name)) != NULL)
        LIST_ADD(e->pool, r->hidden, (hiding){name, "command"});
}

static bool run(const expr *call, evaluator *e)
{
    static const report_form looks = {.shape = &vars_report_shape, .show = show, .terse = terse};
    const state *s = e->state;
    const symbol_list variables = state_variables(e->pool, s);
    vars_report r = {.plane = current_plane(e), .domain = s->symbols[SYMBOL_DOMAIN].value};
    (void)call;
    for (size_t i = 0; i < variables.count; i++) {
        LIST_ADD(e->pool, r.variables,
                 (variable){variables.items[i]->name, variables.items[i]->value});
        note_command(&r, variables.items[i]->name, e);
    }
    for (size_t i = 0; i < s->terms.count; i++) {
        const char *name = s->terms.entries[i].name;
        if (state_definition(s, name) == NULL)
            continue;
        LIST_ADD(e->pool, r.definitions, name);
        if (vocabulary_function(s->vocabulary, name) != NULL)
            LIST_ADD(e->pool, r.hidden, (hiding){name, "function"});
        else if (!state_has_variable(s, name))
            note_command(&r, name, e);
    }
    REPORT(e, &looks, &r);
    return true;
}

const command vars_command = {
    .name = "vars",
    .is_reserved = true,
    .synopsis = "vars",
    .summary = "list the variables and definitions",
    .usage = "vars",
    .details = "A Weierstrass equation is the variables A, B, a1, a2 and a3, the prime is "
               "p, the exponent is k, and the last value is ans. It also says which of your names "
               "hide a command or a function.",
    .example = "vars",
    .offer = offer_nothing,
    .run = run,
};
