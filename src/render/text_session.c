/* Terms, variables, settings, lessons and help. */
#include <inttypes.h>
#include <string.h>

#include "render/forms.h"

static void put_names(const canvas *c, const record *list)
{
    RECORD_EACH (name, list)
        say(c, "%s%s", name->as.string, name->next != NULL ? ", " : "");
}

static void put_signature(const canvas *c, const record *term)
{
    say(c, "%s(", record_text(term, "name"));
    put_names(c, record_get(term, "parameters"));
    put(c, ")");
}

static void put_operations(const canvas *c, const record *term)
{
    const int64_t count = record_small(term, "operations");
    say(c, "%s operation%s", brief_grouped_ui((uint64_t)count).text, count == 1 ? "" : "s");
}

/* Two columns, from each row's "name" and another key. */
static void put_rows(const canvas *c, const record *rows, const char *key)
{
    size_t column = 0;
    RECORD_EACH (row, rows) {
        const size_t width = 4 + canvas_measure(c, record_text(row, "name"));
        column = width > column ? width : column;
    }
    RECORD_EACH (row, rows) {
        put(c, "  ");
        say_in(c, TONE_ACCENT, "%s", record_text(row, "name"));
        pad_to(c, column, 2);
        say(c, "%s\n", record_text(row, key));
    }
}

static void list_terms(const canvas *c, const record *terms)
{
    say_in(c, TONE_STRONG, "  %-38s %5s  %s", "term", "ops", "value");
    RECORD_EACH (term, terms) {
        put(c, "\n  ");
        put_signature(c, term);
        put_right(c, 46, brief_format("%" PRId64, record_small(term, "operations")).text);
        say(c, "  %s",
            record_get(term, "summary") != NULL ? record_text(term, "summary") : "yours");
    }
    put(c, "\n");
}

/* The heading is a comment of the term's language, so all of it can be pasted. */
void text_show(const canvas *c, const record *report)
{
    if (record_get(report, "terms") != NULL) {
        list_terms(c, record_get(report, "terms"));
        return;
    }
    const char *comment = record_is(report, "format", "gp")      ? "\\\\"
                          : record_is(report, "format", "latex") ? "%"
                                                                 : "#";
    paint(c, TONE_ACCENT);
    say(c, "%s %s", comment, record_text(report, "name"));
    if (record_get(report, "source") != NULL)
        say(c, " (%s)", record_text(report, "source"));
    put(c, ": ");
    put_operations(c, report);
    if (record_first(record_get(report, "native")) != NULL) {
        put(c, "; run natively: ");
        put_names(c, record_get(report, "native"));
    }
    paint(c, TONE_PLAIN);
    say(c, "\n%s\n", record_text(report, "text"));
}

void text_def(const canvas *c, const record *report)
{
    put_signature(c, report);
    put(c, " is defined: ");
    put_operations(c, report);
    put(c, "\n");
}

void text_vars(const canvas *c, const record *report)
{
    RECORD_EACH (variable, record_get(report, "variables")) {
        say(c, "%s = ", record_text(variable, "name"));
        put_number(c, record_big(variable, "value"));
        put(c, "\n");
    }
    if (record_first(record_get(report, "definitions")) != NULL) {
        put(c, "defined: ");
        put_names(c, record_get(report, "definitions"));
        put(c, "\n");
    }
}

void text_set(const canvas *c, const record *report)
{
    if (record_flag(report, "changed"))
        return;
    RECORD_EACH (entry, record_get(report, "settings")) {
        say(c, "  %-8s ", record_text(entry, "name"));
        say_in(c, TONE_STRONG, "%-8s", record_text(entry, "value"));
        say(c, "  %s\n", record_text(entry, "summary"));
    }
}

void text_help(const canvas *c, const record *report)
{
    const bool is_overview = record_get(report, "topic") == NULL;
    for (const char *line = record_text(report, "usage"); *line != '\0'; line += *line == '\n') {
        const size_t length = strcspn(line, "\n");
        say_in(c, TONE_ACCENT, "  %.*s", (int)length, line);
        put(c, "\n");
        line += length;
    }
    put_rows(c, is_overview ? record_get(report, "rows") : NULL, "summary");
    if (record_get(report, "text") != NULL)
        say(c, "%s\n", record_text(report, "text"));
    put_rows(c, is_overview ? NULL : record_get(report, "rows"), "summary");
    if (record_get(report, "example") != NULL)
        say(c, "Example: %s\n", record_text(report, "example"));
}

void text_demo(const canvas *c, const record *report)
{
    put_rows(c, record_get(report, "lessons"), "title");
    if (record_get(report, "lessons") != NULL)
        say(c, "To play one: demo %s\n",
            record_text(record_first(record_get(report, "lessons")), "name"));
}

void text_file(const canvas *c, const record *report)
{
    say(c, "%s %s\n", record_is(report, "command", "save") ? "saved" : "loaded",
        record_text(report, "file"));
}
