/* Failures, warnings and echoes. */
#include <string.h>

#include "base/memory.h"
#include "base/utf8.h"
#include "render/json.h"
#include "render/render.h"
#include "render/wrap.h"

enum { DEFAULT_WIDTH = 100, MARGINS = 12, MOST_ECHOED = 300 };

size_t origin_column(const origin *where, size_t offset)
{
    if (where->column > 0)
        return where->column;
    line_mark start = {0, 0};
    line_mark *mark = where->mark != NULL ? where->mark : &start;
    if (offset >= mark->offset)
        mark->characters += utf8_count(where->line + mark->offset, offset - mark->offset);
    else
        mark->characters -= utf8_count(where->line + offset, mark->offset - offset);
    mark->offset = offset;
    return 1 + mark->characters;
}

typedef struct {
    const char *kind, *message, *file;
    int64_t line, column;
} problem;

/* clang-format off */
static const shape problem_shape = SHAPE(problem,
    {FIELD(problem, kind)},
    {FIELD(problem, message)},
    {FIELD(problem, line), .flags = ZERO_IS_NULL},
    {FIELD(problem, column), .flags = ZERO_IS_NULL},
    {FIELD(problem, file), .flags = OMIT_NULL});

static const shape error_shape = SHAPE(problem,
    {.key = "error", .type = FIELD_STRUCT, .shape = &problem_shape});
/* clang-format on */

static void json_failure(const canvas *c, const failure *f, size_t offset, const origin *where)
{
    const problem p = {failure_kind_name(f->kind), f->message, where->source,
                       (int64_t)where->line_number,
                       where->line != NULL ? (int64_t)origin_column(where, offset) : 0};
    json_line(c, NULL, &error_shape, &p, (text_list){0});
}

static const char *skip(const char *at, size_t characters)
{
    for (; characters > 0 && *at != '\0'; characters--)
        utf8_next(&at);
    return at;
}

static void put_span(const canvas *c, const char *start, const char *end)
{
    char *span = memory_copy(start, (size_t)(end - start));
    put(c, span);
    free(span);
}

/* The line, or the part of it around the cause, with a caret below. */
static void point_at(const canvas *c, size_t offset, const origin *where)
{
    const size_t width = c->style->width > 0 ? c->style->width : DEFAULT_WIDTH;
    const size_t room = width > (size_t)2 * MARGINS ? width - MARGINS : MARGINS;
    const char *cause = where->line + offset;
    const char *start = cause;
    size_t before = 0;
    for (; start > where->line && before < room * 3 / 4; before++)
        do
            start--;
        while (start > where->line && (*start & 0xC0) == 0x80);
    const char *end = skip(cause, room - before);
    put(c, start > where->line ? "  …" : "  ");
    put_span(c, start + (starts_with(start, "\uFEFF") && cause > start ? strlen("\uFEFF") : 0),
             cause);
    const size_t column = canvas_column(c);
    put_span(c, cause, end);
    put(c, *end != '\0' ? "…\n" : "\n");
    pad_to(c, column, 0);
    say_in(c, TONE_ALARM, "^");
    put(c, "\n");
}

static void put_message(const canvas *c, size_t start, const char *message)
{
    say(c, " %s\n", message);
    wrap_canvas(c, start);
}

void render_failure(const canvas *c, const failure *f, size_t offset, const origin *where)
{
    if (c->style->format == FORMAT_JSON) {
        json_failure(c, f, offset, where);
        return;
    }
    const size_t start = c->out->length;
    if (where->source != NULL && where->line_number > 0)
        say(c, "%s:%zu:%zu: ", where->source, where->line_number,
            where->line != NULL ? origin_column(where, offset) : 1);
    else if (where->line_number > 1)
        say(c, "line %zu: ", where->line_number);
    say_in(c, TONE_ALARM, "error:");
    put_message(c, start, f->message);
    if (where->line != NULL && f->kind != FAILURE_INTERRUPTED)
        point_at(c, offset, where);
}

void render_warning(const canvas *c, const char *warning)
{
    const size_t start = c->out->length;
    say_in(c, TONE_MARK, "warning:");
    put_message(c, start, warning);
}

void render_echo(const canvas *c, const char *understood)
{
    const char *end = skip(understood, MOST_ECHOED);
    put(c, "Read as: ");
    put_span(c, understood, end);
    put(c, *end != '\0' ? "…\n" : "\n");
}
