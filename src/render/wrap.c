#include "render/wrap.h"

#include <ctype.h>

#include "base/utf8.h"

static bool is_end(const char *at)
{
    return *at == '\0' || *at == '\n';
}

/* After the leading spaces, a number such as "12. ", or the last wide gap of the first half. */
static size_t hanging_of(const char *at, size_t width)
{
    size_t hanging = 0;
    size_t spaces = 0;
    size_t words = 0;
    bool numbered = false;
    tone unused = TONE_PLAIN;
    for (size_t column = 0; !is_end(at) && column <= width * 3 / 5;) {
        if (read_tone(&unused, &at))
            continue;
        if (*at != ' ' && (spaces > 0 || column == 0)) {
            if (words == 0 || spaces >= 2 || (words == 1 && numbered))
                hanging = column;
            words++;
        }
        if (words == 1 && *at == '.')
            numbered = column > 0 && isdigit((unsigned char)at[-1]);
        spaces = *at == ' ' ? spaces + 1 : 0;
        column += utf8_width(utf8_next(&at));
    }
    return hanging;
}

wrapper wrap_start(const char *line, size_t width, wrap_mode mode)
{
    return (wrapper){
        .rest = line, .width = width, .hanging = hanging_of(line, width), .mode = mode};
}

bool wrap_next(wrapper *w)
{
    if (w->rest == NULL)
        return false;
    w->indent = w->start == NULL ? 0 : w->hanging;
    w->start = w->rest;
    const char *at = w->start;
    const char *space = NULL;
    tone unused = TONE_PLAIN;
    for (size_t column = w->indent; !is_end(at);) {
        if (read_tone(&unused, &at))
            continue;
        if (*at == ' ' && column > w->hanging && at[-1] != ' ')
            space = at;
        const char *next = at;
        column += utf8_width(utf8_next(&next));
        if (column > w->width && (space != NULL || (w->mode == WRAP_CELLS && at > w->start))) {
            at = space != NULL ? space : at;
            break;
        }
        at = next;
    }
    w->end = at;
    while (*at == ' ')
        at++;
    w->rest = is_end(at) ? NULL : at;
    return true;
}

void wrap_canvas(const canvas *c, size_t from)
{
    if (c->style->width < 2 || c->style->reflows)
        return;
    text *t = c->out;
    text wrapped = {0};
    for (const char *line = text_view(t) + from; *line != '\0'; line += *line == '\n') {
        for (wrapper w = wrap_start(line, c->style->width, WRAP_WORDS); wrap_next(&w);) {
            text_addf(&wrapped, "%*s", (int)w.indent, "");
            text_add_bytes(&wrapped, w.start, (size_t)(w.end - w.start));
            text_add_char(&wrapped, '\n');
        }
        while (!is_end(line))
            line++;
    }
    text_truncate(t, from);
    text_add_bytes(t, text_view(&wrapped), wrapped.length);
    text_clear(&wrapped);
}
