#include "render/terse.h"

#include <inttypes.h>
#include <string.h>

#include "lang/written.h"

static bool is_csv(const canvas *c)
{
    return c->style->format == FORMAT_CSV;
}

static void end_cell(const canvas *c, bool is_last)
{
    text_add_char(c->out, (char)(is_last ? '\n' : is_csv(c) ? ',' : '\t'));
}

static void put_quoted(const canvas *c, const char *string)
{
    text shown = {0};
    put(&(canvas){&shown, c->style}, string);
    const bool needs_quotes = is_csv(c) && strpbrk(text_view(&shown), ",\"") != NULL;
    text_add(c->out, needs_quotes ? "\"" : "");
    for (const char *at = text_view(&shown); *at != '\0'; at++)
        text_add_bytes(c->out, needs_quotes && *at == '"' ? "\"\"" : at,
                       needs_quotes && *at == '"' ? 2 : 1);
    text_add(c->out, needs_quotes ? "\"" : "");
    text_clear(&shown);
}

void terse_text(const canvas *c, const char *string, bool is_last)
{
    put_quoted(c, string);
    end_cell(c, is_last);
}

/* A spreadsheet would run a text that starts like a formula, unless an apostrophe comes first. */
static void put_value_cell(const canvas *c, value v)
{
    if (value_is_number(v)) {
        value_write(c->out, v, (value_style){0});
        return;
    }
    text written = {0};
    if (is_csv(c) && v.kind == VALUE_TEXT && strlen(v.body->text) > 1 &&
        strchr("=+-@", v.body->text[0]) != NULL)
        text_add_char(&written, '\'');
    value_write_bare(&written, v, (value_style){0});
    put_quoted(c, text_view(&written));
    text_clear(&written);
}

void terse_value(const canvas *c, value v, bool is_last)
{
    put_value_cell(c, v);
    end_cell(c, is_last);
}

void terse_line(const canvas *c, value v)
{
    style plain = *c->style;
    plain.format = FORMAT_TERSE;
    terse_value(&(canvas){c->out, &plain}, v, true);
}

void terse_column(const canvas *c, value v)
{
    text_add(c->out, is_csv(c) ? "value\n" : "");
    if (!value_is_list(v) || !value_is_spelled_out(v)) {
        terse_value(c, v, true);
        return;
    }
    for (int64_t i = 0, count = value_length(v).word; i < count; i++) {
        number_view view;
        const value item = value_item(v, value_integer(value_of_word(i), &view));
        terse_value(c, item, true);
        value_drop(item);
    }
}

static void put_field(const canvas *c, const field *f, const void *owner)
{
    const void *place = field_place(f, owner);
    text derived = {0};
    if (field_is_null(f, owner))
        return;
    if (f->type == FIELD_INTEGER) {
        text_add_mpz(c->out, field_pointer(f, owner), 10);
    } else if (f->type == FIELD_SMALL) {
        text_addf(c->out, "%" PRId64, *(const int64_t *)place);
    } else if (f->type == FIELD_REAL) {
        text_addf(c->out, "%.6f", *(const double *)place);
    } else if (f->type == FIELD_VALUE) {
        put_value_cell(c, *(const value *)place);
    } else if (f->type == FIELD_CHOICE) {
        text_add(c->out, f->names[*(const unsigned *)place]);
    } else if (f->type == FIELD_TEXT) {
        put_quoted(c, field_pointer(f, owner));
    } else if (f->type == FIELD_DERIVED) {
        f->derive(&derived, owner);
        put_quoted(c, text_view(&derived));
        text_clear(&derived);
    }
}

/* The first column at or after a field, or NULL. */
static const field *column_from(const canvas *c, const field *f)
{
    const unsigned marks = COLUMN | (is_csv(c) ? CSV_COLUMN : 0);
    while (f->type != FIELD_END && (f->flags & marks) == 0)
        f++;
    return f->type != FIELD_END ? f : NULL;
}

void terse_header(const canvas *c, const shape *s)
{
    for (const field *f = column_from(c, s->fields), *next = NULL; is_csv(c) && f != NULL;
         f = next) {
        next = column_from(c, f + 1);
        terse_text(c, f->key, next == NULL);
    }
}

void terse_row(const canvas *c, const shape *s, const void *row)
{
    for (const field *f = column_from(c, s->fields), *next = NULL; f != NULL; f = next) {
        next = column_from(c, f + 1);
        put_field(c, f, row);
        end_cell(c, next == NULL);
    }
}

void terse_table(const canvas *c, const shape *s, const void *rows, size_t count)
{
    terse_header(c, s);
    for (size_t i = 0; i < count; i++)
        terse_row(c, s, (const char *)rows + i * s->size);
}

void terse_fields(const canvas *c, const shape *s, const void *data)
{
    text_add(c->out, is_csv(c) ? "name,value\n" : "");
    for (const field *f = column_from(c, s->fields); f != NULL; f = column_from(c, f + 1)) {
        if (field_is_null(f, data))
            continue;
        terse_text(c, f->key, false);
        put_field(c, f, data);
        end_cell(c, true);
    }
}
