/* The bytes of a script as lines of UTF-8, whatever the editor that saved it: with or without a
   byte-order mark, UTF-16 or Latin-1, and any of the three line endings. */
#ifndef ECTERM_LANG_LINES_H
#define ECTERM_LANG_LINES_H

#include <stdbool.h>
#include <stddef.h>

#include "base/text.h"

/* The character that stands for a NUL byte in a line. */
enum { LINES_NUL = 0x2400 };

typedef enum {
    ENCODING_UNKNOWN,
    ENCODING_BYTES,
    ENCODING_UTF16_LITTLE,
    ENCODING_UTF16_BIG,
} encoding;

/* {0} is a reader that has been fed nothing. */
typedef struct {
    text pending;
    size_t used; /* of `pending` */
    text line;
    encoding encoding;
    bool takes_long_lines; /* as a saved session may have */
    bool ended;
    bool delivered;    /* `line` has been handed out */
    bool after_return; /* a line feed now would belong to the last line's ending */
    bool skipping;     /* the rest of a line that was too long */
} line_reader;

typedef enum { LINE_READY, LINE_TOO_LONG, LINE_HUNGRY, LINE_END } line_status;

void lines_clear(line_reader *r);

/* A count of 0 marks the end of the input. */
void lines_feed(line_reader *r, const char *bytes, size_t count);

/* After LINE_READY, `r->line` holds the line without its ending. */
line_status lines_next(line_reader *r);

#endif
