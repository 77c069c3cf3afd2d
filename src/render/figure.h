/* Results as pictures in SVG. A picture is chosen by the keys of the result, so `points` has that
   of `plot mod`, and `tally` that of `plot tally`. */
#ifndef ECTERM_RENDER_FIGURE_H
#define ECTERM_RENDER_FIGURE_H

#include "render/record.h"

/* False, with nothing added, if there is no picture of this result. */
bool figure_write(text *out, record result, const char *statement);

/* A picture in the making. */
typedef struct {
    text *out;
    record result;
    const char *statement;
    pool *pool;
} figure;

/* Below the title stands the curve, or else the statement. */
void figure_begin(const figure *f, const char *title);

/* figure_tree.c */
void figure_of_tree(const figure *f);

#endif
