#include "ui/reprint.h"

#include <string.h>
#include <termios.h>
#include <unistd.h>

#include "render/wrap.h"
#include "ui/descriptor.h"

enum { BUNDLE_BYTES = 1 << 14 };

/* Many lines at once. Stdio would make a call for each line, and the terminal's driver would then
   hand each one over by itself, to add its carriage return. */
typedef struct {
    struct termios found;
    bool adds_returns; /* in place of the driver */
    size_t length;
    char bytes[BUNDLE_BYTES];
} line_bundle;

static void flush(line_bundle *b)
{
    write_all(STDOUT_FILENO, b->bytes, b->length);
    b->length = 0;
}

static void bundle_open(line_bundle *b)
{
    *b = (line_bundle){0};
    if (tcgetattr(STDOUT_FILENO, &b->found) != 0)
        return;
    struct termios verbatim = b->found;
    verbatim.c_oflag &= ~(tcflag_t)OPOST;
    b->adds_returns = tcsetattr(STDOUT_FILENO, TCSANOW, &verbatim) == 0;
}

static void bundle_add(line_bundle *b, const char *bytes, size_t length)
{
    if (b->length + length > BUNDLE_BYTES)
        flush(b);
    if (length > BUNDLE_BYTES) {
        write_all(STDOUT_FILENO, bytes, length);
        return;
    }
    memcpy(b->bytes + b->length, bytes, length);
    b->length += length;
}

static void bundle_put(line_bundle *b, const char *string)
{
    bundle_add(b, string, strlen(string));
}

static void bundle_end_line(line_bundle *b)
{
    bundle_put(b, b->adds_returns ? "\r\n" : "\n");
}

static void bundle_close(line_bundle *b)
{
    flush(b);
    if (b->adds_returns)
        tcsetattr(STDOUT_FILENO, TCSANOW, &b->found);
}

void reprint(const transcript *t, const style *look)
{
    line_bundle out;
    bundle_open(&out);
    for (uint64_t number = t->first; number < t->end; number++) {
        const char *line = transcript_line(t, number);
        if (strlen(line) <= look->width) { /* no character has more cells than bytes */
            bundle_add(&out, line, strlen(line));
            bundle_end_line(&out);
            continue;
        }
        for (wrapper w = wrap_start(line, look->width, WRAP_WORDS); wrap_next(&w);) {
            for (size_t i = 0; i < w.indent; i++)
                bundle_put(&out, " ");
            bundle_add(&out, w.start, (size_t)(w.end - w.start));
            bundle_put(&out, w.is_clipped && look->color ? "\033[0m" : "");
            bundle_put(&out, w.is_clipped ? wrap_clip_mark(look->ascii) : "");
            bundle_end_line(&out);
        }
    }
    bundle_close(&out);
}
