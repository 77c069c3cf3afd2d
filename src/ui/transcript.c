#include "ui/transcript.h"

#include <string.h>

#include "base/memory.h"
#include "render/wrap.h"

/* A longer line is stored in pieces, so that drawing never wraps much more than it shows. */
enum { PIECE_BYTES = 1 << 16 };

static void drop(transcript *t, uint64_t number)
{
    char *line = t->lines[number % BOUND_TRANSCRIPT_LINES];
    t->bytes -= strlen(line);
    free(line);
}

/* A piece ends between two characters, and not within a colour. */
static const char *end_of_piece(const char *line, const char *end)
{
    const char *ending =
        memchr(line, '\n', end - line < PIECE_BYTES ? (size_t)(end - line) : PIECE_BYTES);
    if (ending != NULL)
        return ending;
    const char *at = line;
    for (tone unused = TONE_PLAIN;
         at < end && *at != '\n' && (at - line < PIECE_BYTES || (*at & 0xC0) == 0x80);)
        if (!read_tone(&unused, &at))
            at++;
    return at;
}

void transcript_add(transcript *t, const char *bytes, size_t length)
{
    for (const char *end = bytes + length; bytes < end;) {
        const char *stop = end_of_piece(bytes, end);
        const size_t size = (size_t)(stop - bytes);
        while (t->end - t->first == BOUND_TRANSCRIPT_LINES ||
               t->bytes + size > BOUND_TRANSCRIPT_BYTES)
            drop(t, t->first++);
        t->lines[t->end++ % BOUND_TRANSCRIPT_LINES] = memory_copy(bytes, size);
        t->bytes += size;
        bytes = stop + (stop < end && *stop == '\n');
    }
}

const char *transcript_line(const transcript *t, uint64_t number)
{
    return t->lines[number % BOUND_TRANSCRIPT_LINES];
}

void transcript_cut(transcript *t, uint64_t end)
{
    while (t->end > end && t->end > t->first)
        drop(t, --t->end);
}

static size_t height_of(const char *line, size_t width)
{
    size_t height = 0;
    for (wrapper w = wrap_start(line, width, WRAP_CELLS); wrap_next(&w);)
        height++;
    return height;
}

size_t transcript_height(const transcript *t, uint64_t from, size_t width)
{
    size_t height = 0;
    for (uint64_t number = from > t->first ? from : t->first; number < t->end; number++)
        height += height_of(transcript_line(t, number), width);
    return height;
}

/* Returns the rows that were looked at, from the bottom. */
static size_t gather(transcript_row *rows, size_t count, size_t skip, const transcript *t,
                     size_t width)
{
    size_t below = 0;
    for (uint64_t number = t->end; number > t->first && below < skip + count;) {
        const char *line = transcript_line(t, --number);
        below += height_of(line, width);
        size_t place = below;
        tone current = TONE_PLAIN;
        for (wrapper w = wrap_start(line, width, WRAP_CELLS); place > skip && wrap_next(&w);) {
            if (--place < skip + count)
                rows[place - skip] =
                    (transcript_row){w.start, w.end, w.indent, current, number, w.is_clipped};
            for (const char *at = w.start; at < w.end;)
                if (!read_tone(&current, &at))
                    at++;
        }
    }
    return below;
}

size_t transcript_rows(transcript_row *rows, size_t count, size_t *skip, const transcript *t,
                       size_t width)
{
    const size_t total = gather(rows, count, *skip, t, width);
    if (total >= *skip + count)
        return count;
    if (*skip > 0) {
        *skip = total > count ? total - count : 0;
        gather(rows, count, *skip, t, width);
    }
    return total < count ? total : count;
}
