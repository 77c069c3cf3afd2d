/* Values alone: one on a line, or a table with tabs or as CSV. */
#include <inttypes.h>
#include <string.h>

#include "base/memory.h"
#include "render/forms.h"

/* The list of a report that is a table, and the keys of its columns. */
static const struct {
    const char *command, *list;
    const char *columns[4];
} tables[] = {
    {"sizes", "sizes", {"name", "bits", "source"}},
    {"compare", "methods", {"method", "value", "seconds"}},
    {"verify", "families", {"family", "made", "agreed"}},
    {"points", "points", {"x", "y"}},
    {"vars", "variables", {"name", "value"}},
    {"set", "settings", {"name", "value"}},
    {"show", "terms", {"name", "operations"}},
    {"demo", "lessons", {"name", "title"}},
};

static const char *const valued[] = {"expression", "full", "count", "trace", "lift"};
static const char *const silent[] = {"def", "load", "save", "curve"};

/* No text that reaches a table has a quotation mark. */
static void put_cell(const canvas *c, const record *cell)
{
    if (cell == NULL)
        return;
    if (cell->type == RECORD_BIG)
        text_add_mpz(c->out, cell->as.big, 10);
    else if (cell->type == RECORD_REAL)
        say(c, "%.6f", cell->as.real);
    else if (cell->type == RECORD_SMALL)
        say(c, "%" PRId64, cell->as.small);
    else if (cell->type == RECORD_TEXT && c->style->format == FORMAT_CSV &&
             strchr(cell->as.string, ','))
        say(c, "\"%s\"", cell->as.string);
    else if (cell->type == RECORD_TEXT)
        put(c, cell->as.string);
}

static void put_table(const canvas *c, const record *rows, const char *const *columns)
{
    const bool is_csv = c->style->format == FORMAT_CSV;
    for (size_t i = 0; is_csv && columns[i] != NULL; i++)
        say(c, "%s%c", columns[i], columns[i + 1] != NULL ? ',' : '\n');
    RECORD_EACH (row, rows) {
        if (record_get(row, "skipped") != NULL)
            continue;
        for (size_t i = 0; columns[i] != NULL; i++) {
            put_cell(c, row->type == RECORD_LIST ? record_at(row, i) : record_get(row, columns[i]));
            text_add(c->out, columns[i + 1] == NULL ? "\n" : is_csv ? "," : "\t");
        }
    }
}

static void put_local(const canvas *c, const record *report)
{
    record *rows = record_new(RECORD_LIST, NULL);
    RECORD_EACH (field, report) {
        const bool is_value = field->type >= RECORD_SMALL && field->type <= RECORD_TEXT;
        record *row =
            is_value && field != record_first(report) ? record_add_object(rows, NULL) : NULL;
        record_add_text(row, "name", field->key);
        record_add_copy(row, "value", field);
    }
    put_table(c, rows, (const char *[]){"name", "value", NULL});
    record_free(rows);
}

static bool is_among(const record *report, const char *const *names, size_t count)
{
    for (size_t i = 0; i < count; i++)
        if (record_is(report, "command", names[i]))
            return true;
    return false;
}

bool terse_report(const canvas *c, const record *report)
{
    if (record_flag(report, "changed") || is_among(report, silent, LENGTH_OF(silent)))
        return true;
    for (size_t i = 0; i < LENGTH_OF(tables); i++) {
        const record *rows = record_get(report, tables[i].list);
        if (rows != NULL && record_is(report, "command", tables[i].command)) {
            put_table(c, rows, tables[i].columns);
            return true;
        }
    }
    if (record_is(report, "command", "local")) {
        put_local(c, report);
        return true;
    }
    if (is_among(report, valued, LENGTH_OF(valued)))
        put_cell(c, record_get(report, "value"));
    else if (record_is(report, "command", "show"))
        put(c, record_text(report, "text"));
    else if (record_is(report, "command", "series"))
        put_series(&(canvas){c->out, &(style){.format = FORMAT_TERSE, .ascii = true}}, report);
    else
        return false;
    put(c, "\n");
    return true;
}
