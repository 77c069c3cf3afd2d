#include "lang/saving.h"

#include <stdlib.h>
#include <string.h>

#include "base/bounds.h"
#include "lang/define.h"
#include "lang/written.h"
#include "term/print.h"

static const char HEADING[] = "# ecterm save format ";
static const char LAST_LINE[] = "# end of the saved session";

static bool write_variables(text *out, pool *scratch, const state *s, failure *f)
{
    const symbol_list variables = state_variables(scratch, s);
    for (size_t i = 0; i < variables.count; i++) {
        const symbol *variable = variables.items[i];
        const size_t start = out->length;
        text_addf(out, "%s = ", variable->name);
        value_write(out, variable->value, (value_style){.to_save = true});
        if (out->length - start > BOUND_SAVED_LINE_BYTES)
            return FAIL(f, FAILURE_LIMIT, "%s is too long to save: a variable may take %s",
                        variable->name, brief_bytes(BOUND_SAVED_LINE_BYTES).text);
        text_add_char(out, '\n');
    }
    return true;
}

/* The printed form has more spaces and brackets than what was typed, so it may pass a limit. */
static bool write_definition(text *out, reading *r, const term *t, failure *f)
{
    const size_t start = out->length;
    print_definition(out, t);
    caret unused = {0};
    parser p = grammar_start(r, text_view(out), start + strlen("def"), out->length, f, &unused);
    definition again;
    const bool readable = define_parse(&again, &p);
    definition_clear(&again);
    text_add_char(out, '\n');
    return readable ||
           FAIL(f, FAILURE_LIMIT, "%s is too deeply nested to be read back", t->definition.name);
}

/* Each after those that it calls. */
static bool write_definitions(text *out, pool *scratch, const state *s, failure *f)
{
    map written = {0};
    bool ok = true;
    for (size_t i = 0; ok && i < s->terms.count; i++) {
        const term *root = s->terms.entries[i].value;
        if (root->entry != NULL)
            continue;
        term_graph graph;
        ok = graph_init(&graph, root, &s->terms, f) && define_check(s, root, f, &(caret){0});
        if (!ok)
            failure_append(f, " (in %s; define it again first)", root->definition.name);
        for (size_t k = 0; ok && k < graph.terms.count; k++) {
            const term *t = ((const graph_term *)graph.terms.entries[k].value)->term;
            if (t->entry == NULL && map_put(&written, t->definition.name, out) == NULL)
                ok = write_definition(out, &(reading){.state = s, .pool = scratch}, t, f);
        }
        graph_clear(&graph);
    }
    map_clear(&written, NULL);
    return ok;
}

bool saving_write(text *out, const state *s, failure *f)
{
    text_addf(out, "%s%d\n", HEADING, SAVE_FORMAT);
    pool *scratch = pool_new();
    const bool ok = write_variables(out, scratch, s, f) && write_definitions(out, scratch, s, f);
    pool_release(scratch);
    /* They come last, so that a low limit cannot stop the loading. The kernel is the machine's. */
    for (setting which = 0; which < SETTING_COUNT; which++)
        if (which != SETTING_KERNEL)
            text_addf(out, "set %s %s\n", setting_names[which],
                      settings_get(&s->settings, which).text);
    text_addf(out, "%s\n", LAST_LINE);
    return ok;
}

uint64_t saving_format_of(const char *line)
{
    const char *heading = line + lexer_next(line, 0, strlen(line), false).start;
    return starts_with(heading, HEADING) ? strtoull(heading + strlen(HEADING), NULL, 10) : 0;
}

bool saving_is_last_line(const char *line)
{
    return starts_with(line + strspn(line, " \t"), LAST_LINE);
}
