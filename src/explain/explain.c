/* Told steps on a canvas. */
#include "explain/explain.h"

#include <string.h>

enum { MOST_COLUMNS = 32, DISPLAY_INDENT = 4 };

void explain_plainly(text *out, const char *wording)
{
    for (; *wording != '\0'; wording++)
        if (*wording != '$')
            text_add_char(out, *wording);
}

static void put_line(const canvas *c, tone t, void (*write)(text *, const explanation *),
                     const explanation *of)
{
    text marked = {0};
    text plain = {0};
    write(&marked, of);
    explain_plainly(&plain, text_view(&marked));
    if (plain.length > 0) {
        say_in(c, t, "%s", text_view(&plain));
        put(c, "\n");
    }
    text_clear(&marked);
    text_clear(&plain);
}

void explain_heading(const canvas *c, const explanation *of)
{
    put_line(c, TONE_STRONG, explain_title, of);
    put_line(c, TONE_PLAIN, explain_letters, of);
}

/* Copies the cell after the bar at *at, and moves to its end. */
static const char *next_cell(pool *scratch, const char **at)
{
    const size_t length = strcspn(++*at, "|\n");
    *at += length;
    return pool_text(scratch, *at - length, length);
}

/* Puts the rows that start here, each after a line break. Returns the end of the last. */
static const char *put_table(const canvas *c, const char *rows, size_t indent)
{
    pool *scratch = pool_new();
    size_t widths[MOST_COLUMNS] = {0};
    const char *end = rows;
    for (const char *at = rows; *at == '|'; at += *at == '\n') {
        for (size_t i = 0; *at == '|' && i < MOST_COLUMNS; i++) {
            const size_t width = canvas_measure(c, next_cell(scratch, &at));
            widths[i] = width > widths[i] ? width : widths[i];
        }
        end = at;
    }
    for (const char *at = rows; at < end; at += *at == '\n') {
        say(c, "\n%*s", (int)indent, "");
        paint(c, TONE_ACCENT);
        for (size_t i = 0; *at == '|' && i < MOST_COLUMNS; i++) {
            const char *cell = next_cell(scratch, &at);
            const int spare = (int)(widths[i] - canvas_measure(c, cell));
            say(c, "%*s%s%*s", i > 0 ? spare + 2 : 0, "", cell, i > 0 ? 0 : spare, "");
        }
        paint(c, TONE_PLAIN);
    }
    pool_release(scratch);
    return end;
}

/* The rule is cited at the end of the last line of prose. School arithmetic is not cited. */
static void put_step(const canvas *c, const told *t, int width)
{
    text words = {0};
    explain_plainly(&words, t->wording);
    const bool is_smaller = strchr(t->number, '.') != NULL;
    say_in(c, TONE_STRONG, "%*s%s", is_smaller ? 0 : width, t->number, is_smaller ? "" : ".");
    const size_t indent = canvas_column(c) + 1;
    bool displayed = false;
    for (const char *line = text_view(&words); *line != '\0'; displayed = !displayed) {
        const size_t length = strcspn(line, "\n");
        if (*line == '|') {
            line = put_table(c, line, indent + 2);
        } else {
            const bool is_first = line == text_view(&words);
            say(c, "%s%*s", is_first ? "" : "\n",
                is_first ? 1 : (int)indent + (displayed ? DISPLAY_INDENT : 0), "");
            say_in(c, displayed ? TONE_ACCENT : TONE_PLAIN, "%.*s", (int)length, line);
            line += length;
        }
        line += *line == '\n';
    }
    if (strcmp(t->rule, "Arithmetic") != 0)
        say_in(c, TONE_FAINT, " [%s]", t->rule);
    put(c, "\n");
    text_clear(&words);
}

static int number_width(told_list steps)
{
    return (int)strcspn(steps.items[steps.count - 1].number, ".");
}

void explain_step(const canvas *c, const explanation *of, size_t index)
{
    pool *scratch = pool_new();
    const told_list steps = explain_steps(scratch, of);
    put_step(c, &steps.items[index], number_width(steps));
    pool_release(scratch);
}

void explain_list(const canvas *c, told_list steps)
{
    EACH (told, t, steps)
        put_step(c, t, number_width(steps));
}

void explain_opened(const canvas *c, const char *number, told_list steps)
{
    if (steps.count == 0)
        say(c, "Step %s needs only school arithmetic, so it has no smaller steps.\n", number);
    explain_list(c, steps);
    size_t open = 0;
    EACH (told, t, steps)
        if (t->opens)
            say_in(c, TONE_FAINT, "%s why %s", open++ > 0 ? "," : "To go deeper, type", t->number);
    put(c, open > 0 ? "\n" : "");
}

void explain_why(const canvas *c, const explanation *of, const char *number)
{
    pool *scratch = pool_new();
    failure f = {0};
    const told *t = explain_find(scratch, of, number, &f);
    if (t != NULL)
        explain_opened(c, number, explain_open(scratch, t));
    pool_release(scratch);
}
