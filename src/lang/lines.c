#include "lang/lines.h"

#include <stdint.h>
#include <string.h>

#include "base/bounds.h"
#include "base/utf8.h"

enum { WINDOWS_DASH = 0x96, EN_DASH = 0x2013 };

void lines_clear(line_reader *r)
{
    text_clear(&r->pending);
    text_clear(&r->line);
}

void lines_feed(line_reader *r, const char *bytes, size_t count)
{
    text_drop_front(&r->pending, r->used);
    r->used = 0;
    text_add_bytes(&r->pending, bytes, count);
    r->ended = count == 0;
}

/* A byte-order mark stays in the line, where the lexer reads it as a space. Without one, UTF-16
   shows in the zero half of its first character. */
static encoding detect(const char *start)
{
    if (memcmp(start, "\xFF\xFE", 2) == 0 || (start[0] != 0 && start[1] == 0))
        return ENCODING_UTF16_LITTLE;
    if (memcmp(start, "\xFE\xFF", 2) == 0 || (start[0] == 0 && start[1] != 0))
        return ENCODING_UTF16_BIG;
    return ENCODING_BYTES;
}

static bool next_unit(uint32_t *unit, line_reader *r)
{
    const unsigned char *at = (const unsigned char *)text_view(&r->pending) + r->used;
    const size_t width = r->encoding == ENCODING_BYTES ? 1 : 2;
    const size_t left = r->pending.length - r->used;
    if (left < width) {
        if (left == 0 || !r->ended)
            return false;
        *unit = UTF8_INVALID;
        r->used += left;
        return true;
    }
    const bool big = r->encoding == ENCODING_UTF16_BIG;
    *unit = width == 1 ? at[0] : (uint32_t)at[!big] << 8 | at[big];
    r->used += width;
    return true;
}

static void append(line_reader *r, uint32_t unit)
{
    if (unit == 0)
        text_add_code(&r->line, LINES_NUL);
    else if (r->encoding == ENCODING_BYTES)
        text_add_char(&r->line, (char)unit);
    else /* no character of the language needs a surrogate pair */
        text_add_code(&r->line, unit >= 0xD800 && unit <= 0xDFFF ? UTF8_INVALID : unit);
}

static line_status deliver(line_reader *r)
{
    r->delivered = true;
    if (utf8_is_valid(text_view(&r->line)))
        return LINE_READY;
    text decoded = {0};
    for (size_t i = 0; i < r->line.length; i++) {
        const uint32_t latin1 = (unsigned char)r->line.bytes[i];
        text_add_code(&decoded, latin1 == WINDOWS_DASH ? EN_DASH : latin1);
    }
    text_clear(&r->line);
    r->line = decoded;
    return LINE_READY;
}

line_status lines_next(line_reader *r)
{
    if (r->delivered)
        text_truncate(&r->line, 0);
    r->delivered = false;
    if (r->encoding == ENCODING_UNKNOWN) {
        if (r->pending.length < 2 && !r->ended)
            return LINE_HUNGRY;
        r->encoding = r->pending.length < 2 ? ENCODING_BYTES : detect(r->pending.bytes);
    }

    for (uint32_t unit = 0; next_unit(&unit, r);) {
        const bool completes_ending = r->after_return && unit == '\n';
        r->after_return = unit == '\r';
        if (completes_ending)
            continue;
        if (unit == '\r' || unit == '\n') {
            if (!r->skipping)
                return deliver(r);
            r->skipping = false;
        } else if (!r->skipping) {
            append(r, unit);
            if (r->line.length >
                (r->takes_long_lines ? BOUND_SAVED_LINE_BYTES : BOUND_LINE_BYTES)) {
                r->skipping = r->delivered = true;
                return LINE_TOO_LONG;
            }
        }
    }
    if (!r->ended)
        return LINE_HUNGRY;
    return r->line.length > 0 ? deliver(r) : LINE_END;
}
