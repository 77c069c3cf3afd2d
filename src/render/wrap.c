#include "render/wrap.h"

#include <ctype.h>
#include <string.h>

#include "base/utf8.h"

enum { MINUS = 0x2212, IDENTICAL_TO = 0x2261, GREATER_OR_EQUAL = 0x2265 };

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

static bool is_operator(uint32_t code)
{
    return (code < 0x80 && code != 0 && strchr("=+-<>", (int)code) != NULL) || code == MINUS ||
           (code >= IDENTICAL_TO && code <= GREATER_OR_EQUAL);
}

/* A break beside an operator, or inside square brackets, is a last resort. */
static bool is_good_break(uint32_t before, const char *after, bool in_brackets)
{
    return !in_brackets && !is_operator(before) &&
           (*after == '\0' || !is_operator(utf8_next(&after)) || *after != ' ');
}

bool wrap_next(wrapper *w)
{
    if (w->rest == NULL)
        return false;
    w->indent = w->start == NULL ? 0 : w->hanging;
    w->start = w->rest;
    const char *at = w->start;
    const char *space = NULL;
    size_t good_column = 0;
    bool in_brackets = false;
    tone unused = TONE_PLAIN;
    for (uint32_t column = (uint32_t)w->indent, code = ' ', before = ' '; !is_end(at);
         before = code) {
        if (read_tone(&unused, &at))
            continue;
        if (*at == ' ' && column > w->hanging && before != ' ') {
            good_column = is_good_break(before, at + 1, in_brackets) ? column : good_column;
            space = good_column == column || good_column < w->width / 2 ? at : space;
        }
        const char *next = at;
        code = utf8_next(&next);
        in_brackets = code == '[' || (in_brackets && code != ']');
        column += (uint32_t)utf8_width(code);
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
