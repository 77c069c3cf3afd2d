#include "ui/minutes.h"

#include <string.h>

#include "base/bounds.h"
#include "render/canvas.h"
#include "render/typeset.h"
#include "ui/frontend.h"

/* The length of the fewest whole lines that have `least` bytes, or of all of them. */
static size_t whole_lines(const char *bytes, size_t length, size_t least)
{
    const char *end = least < length ? memchr(bytes + least, '\n', length - least) : NULL;
    return end != NULL ? (size_t)(end + 1 - bytes) : length;
}

/* Returns how many bytes may be added. */
static size_t make_room(minutes *m, size_t length, bool is_interactive)
{
    const size_t most = is_interactive ? BOUND_MINUTES_BYTES : BOUND_SCRIPT_MINUTES_BYTES;
    if (m->lines.length + length >= most) {
        const size_t excess = m->lines.length + length - most / 2;
        text_drop_front(&m->lines, whole_lines(text_view(&m->lines), m->lines.length, excess));
        m->is_cut = true;
    }
    return most - 1 - m->lines.length;
}

void minutes_add(minutes *m, const char *bytes, size_t length, bool is_interactive)
{
    const size_t room = make_room(m, length, is_interactive);
    const size_t skipped = length > room ? whole_lines(bytes, length, length - room / 2) : 0;
    text_add_bytes(&m->lines, bytes + skipped, length - skipped);
    m->typed_at = 0;
}

/* The line is stored without its control characters, so that none is taken for a colour. */
void minutes_add_typed(minutes *m, const char *line, bool is_interactive)
{
    line += strspn(line, " \t");
    const size_t length = strlen(PROMPT) + strlen(line) + 1;
    m->typed_at = 0;
    if (make_room(m, length, is_interactive) < length)
        return;
    m->typed_at = m->lines.length + 1;
    text_add(&m->lines, PROMPT);
    put(&(canvas){&m->lines, &(style){0}}, line);
    text_add_char(&m->lines, '\n');
}

void minutes_write(text *out, const minutes *m, bool as_latex)
{
    const char *at = text_view(&m->lines);
    const bool ends_with_request =
        m->typed_at > 0 && is_same_word(at + m->typed_at - 1 + strlen(PROMPT), 6, "export");
    const char *end = at + (ends_with_request ? m->typed_at - 1 : m->lines.length);
    text plain = {0};
    text_add(&plain, m->is_cut ? "# The start of this session is no longer kept.\n" : "");
    for (tone unused = TONE_PLAIN; at < end;)
        if (!read_tone(&unused, &at))
            text_add_char(&plain, *at++);
    if (as_latex) {
        typeset_begin(out);
        typeset_lines(out, plain.length > 0 ? text_view(&plain) : "\n");
        typeset_end(out);
    } else {
        text_add(out, text_view(&plain));
    }
    text_clear(&plain);
}
