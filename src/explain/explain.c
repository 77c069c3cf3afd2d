/* Told steps on a canvas. */
#include "explain/explain.h"

#include <string.h>

enum { DISPLAY_INDENT = 4, COLUMN_GAP = 2 };

typedef LIST(const char *) table_row;

typedef struct {
    LIST(table_row) rows;
    size_t columns;
    size_t per_block; /* the most columns that the wording puts side by side */
} table;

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

/* Reads the rows at *at, and moves to the end of the last. A wording may fold a long table into
   blocks, with an empty row between them. They are joined here, to be folded to the window. */
static table read_table(pool *scratch, const char **at)
{
    table t = {0};
    size_t index = 0;
    for (const char *line = *at; *line == '|'; line = *at + (**at == '\n')) {
        *at = line;
        const char *label = next_cell(scratch, at);
        if (*label == '\0' && **at != '|') {
            index = 0;
            continue;
        }
        const bool is_new = index == t.rows.count;
        if (is_new) {
            LIST_ADD(scratch, t.rows, (table_row){0});
            LIST_ADD(scratch, t.rows.items[index], label);
        }
        table_row *row = &t.rows.items[index++];
        while (**at == '|') {
            const char *cell = next_cell(scratch, at);
            LIST_ADD(scratch, *row, cell);
        }
        t.columns = row->count > t.columns ? row->count : t.columns;
        t.per_block = is_new ? t.columns : t.per_block;
    }
    return t;
}

static size_t column_width(const canvas *c, const table *t, size_t column)
{
    size_t widest = 0;
    EACH (table_row, row, t->rows) {
        const size_t width = column < row->count ? canvas_measure(c, row->items[column]) : 0;
        widest = width > widest ? width : widest;
    }
    return widest;
}

/* Puts the first column and as many from `first` on as fit, but at least one. Returns the next. */
static size_t put_block(const canvas *c, const table *t, size_t first, size_t indent)
{
    const size_t room = c->style->width > 0 ? c->style->width : SIZE_MAX;
    const size_t margin = indent + column_width(c, t, 0);
    size_t end = first;
    for (size_t edge = margin; end < t->columns && end - first + 1 < t->per_block; end++) {
        edge += COLUMN_GAP + column_width(c, t, end);
        if (edge > room && end > first)
            break;
    }
    EACH (table_row, row, t->rows) {
        say(c, "\n%*s", (int)indent, "");
        paint(c, TONE_ACCENT);
        put(c, row->items[0]);
        for (size_t i = first, edge = margin; i < end && i < row->count; i++) {
            edge += COLUMN_GAP + column_width(c, t, i);
            put_right(c, edge, row->items[i]);
        }
        paint(c, TONE_PLAIN);
    }
    return end > first ? end : t->columns;
}

/* Puts the rows that start here, each after a line break. Returns the end of the last. */
static const char *put_table(const canvas *c, const char *rows, size_t indent)
{
    pool *scratch = pool_new();
    const table t = read_table(scratch, &rows);
    for (size_t next = put_block(c, &t, 1, indent); next < t.columns;) {
        put(c, "\n");
        next = put_block(c, &t, next, indent);
    }
    pool_release(scratch);
    return rows;
}

/* The rule is cited after the last line of prose, or below a table. School arithmetic is not cited.
 */
static void put_step(const canvas *c, const told *t, int width)
{
    text words = {0};
    explain_plainly(&words, t->wording);
    const bool is_smaller = strchr(t->number, '.') != NULL;
    say_in(c, TONE_STRONG, "%*s%s", is_smaller ? 0 : width, t->number, is_smaller ? "" : ".");
    const size_t indent = canvas_column(c) + 1;
    bool displayed = false;
    bool ends_in_table = false;
    for (const char *line = text_view(&words); *line != '\0'; displayed = !displayed) {
        const size_t length = strcspn(line, "\n");
        ends_in_table = *line == '|';
        if (ends_in_table) {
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
    if (strcmp(t->rule, "Arithmetic") != 0) {
        say(c, "%s%*s", ends_in_table ? "\n" : "", ends_in_table ? (int)indent : 1, "");
        say_in(c, TONE_FAINT, "[%s]", t->rule);
    }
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
