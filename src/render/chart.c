#include "render/chart.h"

#include <string.h>

#include "base/memory.h"

enum { DEFAULT_WIDTH = 80, SIDE_MARGIN = 12, LINES_AROUND = 7, LEAST_SIZE = 6 };

void chart_init(chart *g, size_t columns, size_t rows)
{
    *g = (chart){columns, rows, memory_new(columns * rows, sizeof(chart_cell)),
                 memory_new(rows, sizeof(phrase)), memory_new(columns, sizeof(phrase))};
}

void chart_clear(chart *g)
{
    free(g->cells);
    free(g->row_labels);
    free(g->column_labels);
}

chart_cell *chart_at(const chart *g, size_t column, size_t row)
{
    return &g->cells[(row < g->rows ? row : g->rows - 1) * g->columns +
                     (column < g->columns ? column : g->columns - 1)];
}

void chart_add_speck(const chart *g, size_t x, size_t y, tone t)
{
    static const uint32_t dots[2][4] = {{0x40, 0x04, 0x02, 0x01}, {0x80, 0x20, 0x10, 0x08}};
    chart_cell *cell = chart_at(g, x / 2, y / 4);
    *cell = (chart_cell){BRAILLE | cell->glyph | dots[x % 2][y % 4], t};
}

static size_t within(size_t available, size_t margin, size_t most)
{
    const size_t room = available > margin + LEAST_SIZE ? available - margin : LEAST_SIZE;
    return room < most ? room : most;
}

size_t chart_columns(const style *s, size_t most)
{
    return within(s->width > 0 ? s->width : DEFAULT_WIDTH, SIDE_MARGIN, most);
}

size_t chart_rows(const style *s, size_t most)
{
    return s->height > 0 ? within(s->height, LINES_AROUND, most) : most;
}

static void draw_row(const canvas *c, const chart *g, size_t row)
{
    size_t used = g->columns;
    while (used > 0 && chart_at(g, used - 1, row)->glyph == 0)
        used--;
    text glyph = {0};
    for (size_t column = 0; column < used; column++) {
        const chart_cell *cell = chart_at(g, column, row);
        text_truncate(&glyph, 0);
        text_add_code(&glyph, cell->glyph != 0 ? cell->glyph : ' ');
        say_in(c, cell->tone, "%s", text_view(&glyph));
    }
    text_clear(&glyph);
}

void chart_draw(const canvas *c, const chart *g, const char *x_name, const char *y_name)
{
    size_t margin = 2;
    for (size_t row = 0; row < g->rows; row++)
        if (strlen(g->row_labels[row].text) + 1 > margin)
            margin = strlen(g->row_labels[row].text) + 1;
    say(c, "%*s%s\n", (int)margin + 1, "", y_name);
    for (size_t row = g->rows; row-- > 0;) {
        const char *label = g->row_labels[row].text;
        say(c, "%*s %s", (int)margin, label, *label != '\0' ? "┤" : "│");
        draw_row(c, g, row);
        put(c, "\n");
    }
    say(c, "%*s └", (int)margin, "");
    for (size_t column = 0; column < g->columns; column++)
        put(c, g->column_labels[column].text[0] != '\0' ? "┬" : "─");
    say(c, " %s\n", x_name);
    for (size_t column = 0; column < g->columns; column++) {
        const char *label = g->column_labels[column].text;
        const size_t half = strlen(label) / 2;
        const size_t start = margin + 2 + column > half ? margin + 2 + column - half : 1;
        if (*label != '\0' && start > canvas_column(c)) {
            pad_to(c, start, 0);
            put(c, label);
        }
    }
    put(c, "\n");
}
