/* Text on its way to a person. Whatever is said on a canvas stays text: control characters are made
   visible, and symbols are spelled out where only ASCII will do. */
#ifndef ECTERM_RENDER_CANVAS_H
#define ECTERM_RENDER_CANVAS_H

#include "base/text.h"

typedef enum { FORMAT_TEXT, FORMAT_TERSE, FORMAT_JSON, FORMAT_CSV } output_format;

typedef struct {
    output_format format;
    bool ascii;
    bool color;
    bool reflows;  /* whoever shows the lines wraps them */
    size_t width;  /* 0 where lines have no end */
    size_t height; /* 0 likewise */
    size_t digits; /* longer values are shortened, unless it is 0 */
} style;

/* The values are SGR parameters. These colours read on light and on dark backgrounds. */
typedef enum {
    TONE_PLAIN = 0,
    TONE_STRONG = 1,
    TONE_FAINT = 2,
    TONE_ALARM = 31,
    TONE_GOOD = 32,
    TONE_MARK = 35,
    TONE_ACCENT = 36,
} tone;

typedef struct canvas {
    text *out;
    const style *style;
} canvas;

void put(const canvas *c, const char *string);
void say(const canvas *c, const char *format, ...) PRINTF_LIKE(2, 3);

/* Says it in a tone, and returns to the plain one. */
void say_in(const canvas *c, tone t, const char *format, ...) PRINTF_LIKE(3, 4);
void paint(const canvas *c, tone t);

/* The terminal cells that the last line has taken. */
size_t canvas_column(const canvas *c);

/* The cells that a string would take. */
size_t canvas_measure(const canvas *c, const char *string);

/* Adds spaces up to a column, and at least `least` of them. */
void pad_to(const canvas *c, size_t column, size_t least);

/* Puts a string so that it ends at a column, after at least one space. */
void put_right(const canvas *c, size_t column, const char *string);

/* Moves past a change of tone at *cursor, if there is one, and gives the tone. */
bool read_tone(tone *t, const char **cursor);

#endif
