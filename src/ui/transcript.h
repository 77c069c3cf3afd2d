/* The lines above the screen's prompt. The oldest are dropped past the limits, and all are wrapped
   only when they are drawn, so a resize loses nothing. */
#ifndef ECTERM_UI_TRANSCRIPT_H
#define ECTERM_UI_TRANSCRIPT_H

#include <stdint.h>

#include "base/bounds.h"
#include "render/canvas.h"

/* {0} is empty. Line number n is lines[n % BOUND_TRANSCRIPT_LINES]. */
typedef struct {
    char *lines[BOUND_TRANSCRIPT_LINES];
    uint64_t first, end;
    size_t bytes;
} transcript;

/* One row on the screen. */
typedef struct {
    const char *start, *end;
    size_t indent;
    tone tone; /* at its start */
    uint64_t line;
    bool is_clipped;
} transcript_row;

/* Lines from a canvas. */
void transcript_add(transcript *t, const char *bytes, size_t length);

/* Needs first <= number < end. */
const char *transcript_line(const transcript *t, uint64_t number);

/* Drops the lines from this number on. */
void transcript_cut(transcript *t, uint64_t end);

/* The rows that the lines from this number on take. */
size_t transcript_height(const transcript *t, uint64_t from, size_t width);

/* Fills `rows` from the bottom up with at most `count`, and returns how many there are. It leaves
   out the last *skip rows, and first lowers *skip if the top has been reached. */
size_t transcript_rows(transcript_row *rows, size_t count, size_t *skip, const transcript *t,
                       size_t width);

#endif
