#include "explain/folding.h"

#include <string.h>

#include "base/pool.h"

enum { COLUMN_GAP = 2 };

typedef LIST(const char *) cell_list;

typedef struct {
    LIST(cell_list) rows;
    size_t columns;
    size_t per_block; /* the most columns that the wording puts side by side */
} folded_table;

/* Copies the cell after the bar at *at, and moves to its end. */
static const char *next_cell(pool *scratch, const char **at)
{
    const size_t length = strcspn(++*at, "|\n");
    *at += length;
    return pool_text(scratch, *at - length, length);
}

/* Reads the rows at *at, and moves to the end of the last. A wording may fold a long table into
   blocks, with an empty row between them. They are joined here, to be folded to the window. */
static folded_table read_table(pool *scratch, const char **at)
{
    folded_table t = {0};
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
            LIST_ADD(scratch, t.rows, (cell_list){0});
            LIST_ADD(scratch, t.rows.items[index], label);
        }
        cell_list *row = &t.rows.items[index++];
        while (**at == '|') {
            const char *cell = next_cell(scratch, at);
            LIST_ADD(scratch, *row, cell);
        }
        t.columns = row->count > t.columns ? row->count : t.columns;
        t.per_block = is_new ? t.columns : t.per_block;
    }
    return t;
}

static size_t column_width(const canvas *c, const folded_table *t, size_t column)
{
    size_t widest = 0;
    EACH (cell_list, row, t->rows) {
        const size_t width = column < row->count ? canvas_measure(c, row->items[column]) : 0;
        widest = width > widest ? width : widest;
    }
    return widest;
}

/* A block has the first column and as many from `first` on as fit, but at least one. */
static size_t end_of_block(const canvas *c, const folded_table *t, size_t first, size_t indent)
{
    const size_t room = c->style->width > 0 ? c->style->width : SIZE_MAX;
    size_t end = first;
    for (size_t edge = indent + column_width(c, t, 0);
         end < t->columns && end - first + 1 < t->per_block; end++) {
        edge += COLUMN_GAP + column_width(c, t, end);
        if (edge > room && end > first)
            break;
    }
    return end > first ? end : t->columns;
}

static size_t count_blocks(const canvas *c, const folded_table *t, size_t indent)
{
    size_t blocks = 0;
    for (size_t next = 1; next < t->columns; next = end_of_block(c, t, next, indent))
        blocks++;
    return blocks;
}

/* Takes the fewest blocks that the window allows, and evens them out so that none is a stub. */
static void choose_blocks(const canvas *c, folded_table *t, size_t indent)
{
    if (c->style->width > 0)
        t->per_block = t->columns;
    const size_t fewest = count_blocks(c, t, indent);
    if (fewest < 2)
        return;
    t->per_block = (t->columns - 2) / fewest + 2;
    while (count_blocks(c, t, indent) > fewest)
        t->per_block++;
}

/* Returns the first column of the next block. */
static size_t put_block(const canvas *c, const folded_table *t, size_t first, size_t indent)
{
    const size_t margin = indent + column_width(c, t, 0);
    const size_t end = end_of_block(c, t, first, indent);
    EACH (cell_list, row, t->rows) {
        say(c, "\n%*s", (int)indent, "");
        paint(c, TONE_ACCENT);
        put(c, row->items[0]);
        for (size_t i = first, edge = margin; i < end && i < row->count; i++) {
            edge += COLUMN_GAP + column_width(c, t, i);
            put_right(c, edge, row->items[i]);
        }
        paint(c, TONE_PLAIN);
    }
    return end;
}

const char *put_folded_table(const canvas *c, const char *rows, size_t indent)
{
    pool *scratch = pool_new();
    folded_table t = read_table(scratch, &rows);
    choose_blocks(c, &t, indent);
    for (size_t next = put_block(c, &t, 1, indent); next < t.columns;) {
        put(c, "\n");
        next = put_block(c, &t, next, indent);
    }
    pool_release(scratch);
    return rows;
}
