#include "render/wrap.h"

#include <ctype.h>
#include <string.h>

#include "base/utf8.h"

enum { MINUS = 0x2212, IDENTICAL_TO = 0x2261, GREATER_OR_EQUAL = 0x2265 };
enum { FIRST_BOX = 0x2500, LAST_BOX = 0x257F, LAST_BLOCK = 0x259F, SPECK = 0x2219 };
enum { LEAST_STRIP = 4, LONGEST_GROUP = 24 };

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

/* In ASCII a chart's row starts with a label, or none, and then its axis. */
static bool has_ascii_axis(const char *line)
{
    const char *at = line + strspn(line, " -.0123456789e");
    return at > line && at[-1] == ' ' &&
           (*at == '|' || (*at == '+' && (at[1] != ' ' || at[2] == ' ')));
}

/* A row of a table has three columns or more, and a row of a picture has lines or blocks. */
static bool is_rigid(const char *at)
{
    size_t gaps = 0;
    size_t spaces = 0;
    size_t strip = 0;
    bool has_begun = false;
    tone unused = TONE_PLAIN;
    if (has_ascii_axis(at))
        return true;
    while (!is_end(at)) {
        if (read_tone(&unused, &at))
            continue;
        const uint32_t code = utf8_next(&at);
        gaps += has_begun && code != ' ' && spaces >= 2;
        has_begun |= code != ' ';
        spaces = code == ' ' ? spaces + 1 : 0;
        strip = code == SPECK || (code > LAST_BOX && code <= LAST_BLOCK) ? strip + 1 : 0;
        if (gaps == 2 || strip == LEAST_STRIP || (code >= FIRST_BOX && code <= LAST_BOX))
            return true;
    }
    return false;
}

wrapper wrap_start(const char *line, size_t width, wrap_mode mode)
{
    return (wrapper){.rest = line,
                     .width = width,
                     .hanging = hanging_of(line, width),
                     .mode = mode,
                     .is_rigid = is_rigid(line)};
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

/* The end of a short group such as (0, 0) or (mod 5⁷), or of the word mod, which keeps its
   modulus. It is `at` if no such thing starts there. */
static const char *end_of_group(const char *at, size_t width)
{
    if (starts_with(at, " mod ") || starts_with(at, " Mod "))
        return at + strlen(" mod ");
    const size_t most = width / 2 < LONGEST_GROUP ? width / 2 : LONGEST_GROUP;
    const char *end = at;
    tone unused = TONE_PLAIN;
    for (size_t depth = 0, cells = 0; *at == '(' && !is_end(end) && cells < most;) {
        if (read_tone(&unused, &end))
            continue;
        const uint32_t code = utf8_next(&end);
        depth += code == '(';
        if (code == ')' && --depth == 0)
            return end;
        cells++;
    }
    return at;
}

/* The whole line if it fits, and otherwise what leaves a cell free. */
static void clip(wrapper *w)
{
    const char *at = w->start = w->end = w->rest;
    size_t column = 0;
    for (tone unused = TONE_PLAIN; !is_end(at) && column <= w->width;) {
        if (!read_tone(&unused, &at))
            column += utf8_width(utf8_next(&at));
        w->end = column < w->width ? at : w->end;
    }
    w->is_clipped = column > w->width;
    w->end = w->is_clipped ? w->end : at;
    w->rest = NULL;
}

const char *wrap_clip_mark(bool ascii)
{
    return ascii ? ">" : "…";
}

static void put_clip_mark(const canvas *c)
{
    paint(c, TONE_PLAIN);
    put(c, wrap_clip_mark(c->style->ascii));
}

void wrap_clip(const canvas *c)
{
    const char *all = text_view(c->out);
    const char *ending = strrchr(all, '\n');
    wrapper w = {.rest = ending != NULL ? ending + 1 : all, .width = c->style->width};
    clip(&w);
    text_truncate(c->out, (size_t)(w.end - all));
    if (w.is_clipped)
        put_clip_mark(c);
}

bool wrap_next(wrapper *w)
{
    if (w->rest == NULL)
        return false;
    if (w->is_rigid) {
        clip(w);
        return true;
    }
    w->indent = w->start == NULL ? 0 : w->hanging;
    w->start = w->rest;
    const char *at = w->start;
    const char *space = NULL;
    const char *group_end = at;
    size_t good_column = 0;
    bool in_brackets = false;
    tone unused = TONE_PLAIN;
    for (uint32_t column = (uint32_t)w->indent, code = ' ', before = ' '; !is_end(at);
         before = code) {
        if (read_tone(&unused, &at))
            continue;
        if (*at == ' ' && column > w->hanging && before != ' ' && at >= group_end) {
            good_column = is_good_break(before, at + 1, in_brackets) ? column : good_column;
            space = good_column == column || good_column < w->width / 2 ? at : space;
        }
        group_end = at >= group_end ? end_of_group(at, w->width) : group_end;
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
        wrapper w = wrap_start(line, c->style->width, WRAP_WORDS);
        if (w.is_rigid && c->style->height == 0)
            w.width = SIZE_MAX; /* a file or a pipe loses nothing */
        while (wrap_next(&w)) {
            text_addf(&wrapped, "%*s", (int)w.indent, "");
            text_add_bytes(&wrapped, w.start, (size_t)(w.end - w.start));
            if (w.is_clipped)
                put_clip_mark(&(canvas){&wrapped, c->style});
            text_add_char(&wrapped, '\n');
        }
        while (!is_end(line))
            line++;
    }
    text_truncate(t, from);
    text_add_bytes(t, text_view(&wrapped), wrapped.length);
    text_clear(&wrapped);
}
