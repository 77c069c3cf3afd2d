/* A grid of characters with two labelled axes. Row 0 is at the bottom. */
#ifndef ECTERM_RENDER_CHART_H
#define ECTERM_RENDER_CHART_H

#include "base/brief.h"
#include "render/canvas.h"

typedef struct {
    uint32_t glyph; /* 0 for none */
    tone tone;
} chart_cell;

typedef struct {
    size_t columns, rows;
    chart_cell *cells;
    phrase *row_labels;
    phrase *column_labels;
} chart;

void chart_init(chart *g, size_t columns, size_t rows);
void chart_clear(chart *g);

/* Positions outside the grid are moved to its edge. */
chart_cell *chart_at(const chart *g, size_t column, size_t row);

/* Adds one of the eight dots of a Braille character: a cell is 2 of them wide and 4 high. */
enum { BRAILLE = 0x2800 };
void chart_add_speck(const chart *g, size_t x, size_t y, tone t);

void chart_draw(const canvas *c, const chart *g, const char *x_name, const char *y_name);

/* What a chart may take of the style's size, and at most `most`. */
size_t chart_columns(const style *s, size_t most);
size_t chart_rows(const style *s, size_t most);

#endif
