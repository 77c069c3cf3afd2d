/* Breaks a line of a canvas at its spaces. A list's item, or a table's last column, hangs.
   A row of a table or of a picture is never broken: it is clipped. */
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
    bool is_rigid;
    /* The current piece. */
    const char *start, *end;
    size_t indent;
    bool is_clipped; /* the last cell of the row is left for a mark */
} wrapper;

/* The line ends at a newline or a NUL. Needs width >= 2. */
wrapper wrap_start(const char *line, size_t width, wrap_mode mode);

/* Moves to the next piece. There is at least one. */
bool wrap_next(wrapper *w);

/* One cell that says that something has been cut off. */
const char *wrap_clip_mark(bool ascii);

/* Clips the last line of a canvas, which has no ending yet, to the style's width. */
void wrap_clip(const canvas *c);

/* Wraps every line of a canvas from byte `from` on, by words, if its style asks for that. */
void wrap_canvas(const canvas *c, size_t from);

#endif
