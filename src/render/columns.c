#include "render/columns.h"

#include <string.h>

#include "base/memory.h"

enum { HELD_BYTES = 1 << 15, WIDEST = 40 };

static void hold(columns *t, table_cell cell)
{
    t->held_bytes += strlen(cell.text) + 1;
    cell.text = pool_text(t->pool, cell.text, strlen(cell.text));
    LIST_ADD(t->pool, t->held, cell);
}

void columns_init(columns *t, const char *const *titles, size_t count)
{
    *t = (columns){.count = count, .widths = memory_new(count, sizeof(size_t)), .pool = pool_new()};
    for (size_t i = 0; i < count; i++)
        hold(t, (table_cell){.text = titles[i]});
}

void columns_clear(columns *t)
{
    free(t->widths);
    pool_release(t->pool);
}

/* A very long cell spills over, and leaves its column as it is. */
static size_t widen(const canvas *c, columns *t, size_t column, const char *cell)
{
    const size_t width = canvas_measure(c, cell);
    if (width > t->widths[column])
        t->widths[column] = width <= WIDEST ? width : t->widths[column];
    return width;
}

static void put_row(const canvas *c, columns *t, const table_cell *row)
{
    size_t owed = 0;
    for (size_t i = 0; i < t->count; i++) {
        const size_t width = widen(c, t, i, row[i].text);
        const size_t slack = width < t->widths[i] ? t->widths[i] - width : 0;
        for (owed += 2 + (row[i].is_number ? slack : 0); width > 0 && owed > 0; owed--)
            text_add_char(c->out, ' ');
        put(c, row[i].text);
        owed += row[i].is_number ? 0 : slack;
    }
}

void columns_release(const canvas *c, columns *t)
{
    if (t->pool == NULL || t->count == 0 || t->held.count == t->count)
        return;
    for (size_t i = 0; i < t->held.count; i++)
        widen(c, t, i % t->count, t->held.items[i].text);
    for (size_t i = 0; i < t->count; i++)
        t->held.items[i].is_number = t->held.items[t->count + i].is_number;
    for (size_t i = 0; i < t->held.count; i += t->count) {
        if (i == 0)
            paint(c, TONE_STRONG);
        put_row(c, t, t->held.items + i);
        if (i == 0)
            paint(c, TONE_PLAIN);
        put(c, "\n");
    }
    pool_release(t->pool);
    t->pool = NULL;
}

void columns_add(const canvas *c, columns *t, const table_cell *row)
{
    if (t->pool == NULL) {
        put_row(c, t, row);
        put(c, "\n");
        return;
    }
    for (size_t i = 0; i < t->count; i++)
        hold(t, row[i]);
    if (t->held_bytes > HELD_BYTES)
        columns_release(c, t);
}
