#include "lang/saving.h"

#include <stdlib.h>
#include <string.h>

#include "base/bounds.h"
#include "curve/fractions.h"
#include "lang/coefficients.h"
#include "lang/define.h"
#include "lang/plane_value.h"
#include "lang/written.h"
#include "term/print.h"

static const char HEADING[] = "# ecterm save format ";
static const char LAST_LINE[] = "# end of the saved session";

static void write_ring(text *out, value domain)
{
    const bool is_field = domain.kind == VALUE_FIELD;
    text_add(out, is_field ? " over " : " mod ");
    value_write(out, is_field ? domain.body->parts[FIELD_SIZE] : domain,
                (value_style){.to_save = true});
}

/* Only `curve` sets a curve's own modulus or field. The variables follow, so coefficients that
   `curve` would refuse may wait for them. */
static void write_domain(text *out, const state *s)
{
    const value domain = s->symbols[SYMBOL_DOMAIN].value;
    if (domain.kind == VALUE_NONE)
        return;
    const bool is_field = domain.kind == VALUE_FIELD;
    bool is_typed = true;
    value a[CURVE_COEFFICIENTS];
    for (size_t i = 0; i < CURVE_COEFFICIENTS; i++)
        is_typed &= value_is_number(a[i] = s->symbols[i].value);
    coefficient_view room;
    number_view n;
    is_typed =
        is_typed &&
        fractions_check(coefficients_view(&room, a),
                        value_integer(is_field ? domain.body->parts[FIELD_PRIME] : domain, &n),
                        &(failure){0});
    for (size_t i = 0; i < CURVE_COEFFICIENTS; i++) {
        text_add(out, i == 0 ? "curve [" : ", ");
        value_write(out, is_typed ? a[i] : value_of_word(0), (value_style){.to_save = true});
    }
    text_add_char(out, ']');
    write_ring(out, domain);
    text_add_char(out, '\n');
}

static void write_curve(text *out, pool *scratch, const state *s)
{
    const plane_curve *C = plane_of_state(scratch, s);
    if (C == NULL) {
        write_domain(out, s);
        return;
    }
    const value domain = s->symbols[SYMBOL_DOMAIN].value;
    text_add(out, "curve ");
    plane_write(out, C);
    if (domain.kind != VALUE_NONE)
        write_ring(out, domain);
    text_add_char(out, '\n');
}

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

/* Two readings of one text differ in their structure if they differ at all. */
static bool is_same_reading(const expr *x, const expr *y)
{
    for (; x != NULL && y != NULL; x = x->next, y = y->next)
        if (x->kind != y->kind || x->form != y->form || x->meaning != y->meaning ||
            !is_same_reading(x->first, y->first))
            return false;
    return x == y;
}

static bool is_same_binding(const binding *first, const binding *again)
{
    return first->typed == NULL || is_same_reading(first->value, again->value);
}

typedef enum { READS_ALIKE, READS_OTHERWISE, READS_TOO_DEEP } rereading;

/* How a definition would be read now. A later name of the user's may hide one of its words. The
   printed form has more spaces and brackets than what was typed, so it may pass a limit. */
static rereading reread(parse_context *r, const term *t)
{
    const definition *d = &t->definition;
    text printed = {0};
    print_definition(&printed, t);
    failure f = {0};
    caret unused = {0};
    parser p = grammar_start(r, text_view(&printed), strlen("def"), printed.length, &f, &unused);
    definition again;
    const bool is_readable = define_parse(&again, &p);
    bool is_alike =
        is_readable && again.count == d->count && is_same_binding(&d->result, &again.result);
    for (size_t i = 0; is_alike && i < d->count; i++)
        is_alike = is_same_binding(&d->bindings[i], &again.bindings[i]);
    definition_clear(&again);
    text_clear(&printed);
    return is_alike                                  ? READS_ALIKE
           : !is_readable && f.kind == FAILURE_LIMIT ? READS_TOO_DEEP
                                                     : READS_OTHERWISE;
}

static bool write_definition(text *out, parse_context *r, const term *t, failure *f)
{
    print_definition(out, t);
    text_add_char(out, '\n');
    return reread(r, t) != READS_TOO_DEEP ||
           FAIL(f, FAILURE_LIMIT, "%s is too deeply nested to be read back", t->definition.name);
}

/* Each after those that it calls. The early ones are those that the later names would change. */
static bool write_definitions(text *out, map *written, parse_context *r, bool only_early,
                              failure *f)
{
    const state *s = r->state;
    bool ok = true;
    for (size_t i = 0; ok && i < s->terms.count; i++) {
        const term *root = s->terms.entries[i].value;
        if (root->entry != NULL || (only_early && reread(r, root) != READS_OTHERWISE))
            continue;
        term_graph graph;
        ok = graph_init(&graph, root, &s->terms, f) && define_check(s, root, f, &(caret){0});
        if (!ok)
            failure_append(f, " (in %s; define it again first)", root->definition.name);
        for (size_t k = 0; ok && k < graph.terms.count; k++) {
            const term *t = ((const graph_term *)graph.terms.entries[k].value)->term;
            if (t->entry == NULL && map_put(written, t->definition.name, out) == NULL)
                ok = write_definition(out, r, t, f);
        }
        graph_clear(&graph);
    }
    return ok;
}

/* A value may be older than a low limit, and the file may be loaded under that limit. A high limit
   may be what a value needs. */
static void write_limits_for_loading(text *out, const state *s)
{
    const settings usual = settings_default();
    const bool is_raised = s->budget.memory > settings_job(&usual).memory;
    if (s->settings.memory > 0)
        text_addf(out, "set memory %s\n",
                  settings_get(is_raised ? &s->settings : &usual, SETTING_MEMORY).text);
    if (s->settings.timeout > 0)
        text_add(out, "set timeout off\n");
}

bool saving_write(text *out, const state *s, failure *f)
{
    text_addf(out, "%s%d\n", HEADING, SAVE_FORMAT);
    write_limits_for_loading(out, s);
    pool *scratch = pool_new();
    write_curve(out, scratch, s);
    parse_context r = {.state = s, .pool = scratch};
    map written = {0};
    const bool ok = write_definitions(out, &written, &r, true, f) &&
                    write_variables(out, scratch, s, f) &&
                    write_definitions(out, &written, &r, false, f);
    map_clear(&written, NULL);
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

bool saving_is_cut_heading(const char *line)
{
    return starts_with(HEADING, line);
}

bool saving_is_last_line(const char *line)
{
    return starts_with(line + strspn(line, " \t"), LAST_LINE);
}
