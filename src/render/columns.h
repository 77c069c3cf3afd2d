/* A table for a person whose rows come one at a time. The first rows are held back, so that the
   columns can be as wide as they need; later a column only grows. */
#ifndef ECTERM_RENDER_COLUMNS_H
#define ECTERM_RENDER_COLUMNS_H

#include "base/pool.h"
#include "render/canvas.h"

typedef struct {
    const char *text;
    bool is_number; /* and so stands at the right */
} table_cell;

typedef struct {
    size_t count;
    size_t *widths;
    pool *pool; /* of what is held back; NULL once that has been released */
    LIST(table_cell) held;
    size_t held_bytes;
} columns;

/* The titles are the first row, and stand as the cells of the second do. */
void columns_init(columns *t, const char *const *titles, size_t count);
void columns_clear(columns *t);

void columns_add(const canvas *c, columns *t, const table_cell *row);

/* Puts the rows that are held, and holds no more. It waits for at least one below the titles. */
void columns_release(const canvas *c, columns *t);

#endif
