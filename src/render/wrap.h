/* Breaks a line of a canvas at its spaces. A list's item, or a table's last column, hangs. */
#ifndef ECTERM_RENDER_WRAP_H
#define ECTERM_RENDER_WRAP_H

#include "render/canvas.h"

typedef enum {
    WRAP_WORDS, /* a long word overflows, so that a terminal keeps a number in one piece */
    WRAP_CELLS, /* a long word is cut */
} wrap_mode;

typedef struct {
    const char *rest; /* NULL after the last piece */
    size_t width;
    size_t hanging;
    wrap_mode mode;
    /* The current piece. */
    const char *start, *end;
    size_t indent;
} wrapper;

/* The line ends at a newline or a NUL. Needs width >= 2. */
wrapper wrap_start(const char *line, size_t width, wrap_mode mode);

/* Moves to the next piece. There is at least one. */
bool wrap_next(wrapper *w);

/* Wraps every line of a canvas from byte `from` on, by words, if its style asks for that. */
void wrap_canvas(const canvas *c, size_t from);

#endif
