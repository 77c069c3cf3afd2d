/* Values alone: on a line, or in a table with tabs or as CSV. The columns are the fields of a shape
   that are marked so. */
#ifndef ECTERM_RENDER_TERSE_H
#define ECTERM_RENDER_TERSE_H

#include "render/canvas.h"
#include "render/shape.h"

/* Only CSV has a header. */
void terse_header(const canvas *c, const shape *s);
void terse_row(const canvas *c, const shape *s, const void *row);

/* Both, for a LIST. */
void terse_table(const canvas *c, const shape *s, const void *rows, size_t count);
#define TERSE_TABLE(c, s, list) terse_table(c, s, (list).items, (list).count)

/* The table with one row for each column of the shape that is not null: its key and its value. */
void terse_fields(const canvas *c, const shape *s, const void *data);

/* One cell, and what follows it. */
void terse_text(const canvas *c, const char *string, bool is_last);
void terse_value(const canvas *c, value v, bool is_last);

/* A value on a line of its own, which is no table and so is never quoted. */
void terse_line(const canvas *c, value v);

/* A table of one column, with a row for the value or for each item of a list. */
void terse_column(const canvas *c, value v);

#endif
