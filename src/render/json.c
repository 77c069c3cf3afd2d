#include "render/json.h"

#include <inttypes.h>
#include <math.h>

#include "base/utf8.h"
#include "lang/written.h"

static void json_string(const canvas *c, const char *string)
{
    text_add_char(c->out, '"');
    while (*string != '\0') {
        const uint32_t code = utf8_next(&string);
        if (code == '"' || code == '\\' || code == '\n')
            text_addf(c->out, "\\%c", code == '\n' ? 'n' : (char)code);
        else if (code > 0xFFFF && c->style->ascii)
            text_addf(c->out, "\\u%04" PRIx32 "\\u%04" PRIx32, 0xD7C0 + (code >> 10),
                      0xDC00 + (code & 0x3FF));
        else if (utf8_is_control(code) || (code > 0x7F && c->style->ascii))
            text_addf(c->out, "\\u%04" PRIx32, code);
        else
            text_add_code(c->out, code);
    }
    text_add_char(c->out, '"');
}

/* An integer that can pass 2^53 is a string, and so is a fraction or a field. */
static void json_value(const canvas *c, value v)
{
    if (v.kind == VALUE_TEXT) {
        json_string(c, v.body->text);
    } else if (value_is_list(v) && value_is_spelled_out(v)) {
        const int64_t count = value_length(v).word;
        text_add_char(c->out, '[');
        for (int64_t i = 0; i < count; i++) {
            number_view view;
            const value item = value_item(v, value_integer(value_of_word(i), &view));
            text_add(c->out, i > 0 ? "," : "");
            json_value(c, item);
            value_drop(item);
        }
        text_add_char(c->out, ']');
    } else {
        text_add_char(c->out, '"');
        value_write(c->out, v, (value_style){0});
        text_add_char(c->out, '"');
    }
}

static void json_struct(const canvas *c, const shape *s, const void *data);

static void json_list(const canvas *c, const shape *s, any_list list)
{
    text_add_char(c->out, s->layout == LAYOUT_ENTRY ? '{' : '[');
    for (size_t i = 0; i < list.count; i++) {
        text_add(c->out, i > 0 ? "," : "");
        json_struct(c, s, (const char *)list.items + i * s->size);
    }
    text_add_char(c->out, s->layout == LAYOUT_ENTRY ? '}' : ']');
}

static void json_field(const canvas *c, const field *f, const void *owner)
{
    const void *place = field_place(f, owner);
    const shape *inner = NULL;
    text derived = {0};
    switch (field_is_null(f, owner) ? FIELD_END : f->type) {
    case FIELD_END:
        text_add(c->out, "null");
        break;
    case FIELD_FLAG:
        text_add(c->out, *(const bool *)place ? "true" : "false");
        break;
    case FIELD_SMALL:
        text_addf(c->out, "%" PRId64, *(const int64_t *)place);
        break;
    case FIELD_REAL:
        text_add(c->out, isfinite(*(const double *)place)
                             ? brief_format("%.12g", *(const double *)place).text
                             : "null");
        break;
    case FIELD_INTEGER:
        text_add_char(c->out, '"');
        text_add_mpz(c->out, field_pointer(f, owner), 10);
        text_add_char(c->out, '"');
        break;
    case FIELD_TEXT:
        json_string(c, field_pointer(f, owner));
        break;
    case FIELD_VALUE:
        json_value(c, *(const value *)place);
        break;
    case FIELD_CHOICE:
        json_string(c, f->names[*(const unsigned *)place]);
        break;
    case FIELD_DERIVED:
        f->derive(&derived, owner);
        json_string(c, text_view(&derived));
        text_clear(&derived);
        break;
    case FIELD_LIST:
        json_list(c, f->shape, field_list(f, owner));
        break;
    default:
        place = field_inner(&inner, f, owner);
        json_struct(c, inner, place);
    }
}

/* After a comma, unless it is the first in its brackets. A key needs no escapes. */
static void begin_member(text *out, const char *key)
{
    const char before = out->bytes[out->length - 1];
    if (before != '{' && before != '[')
        text_add_char(out, ',');
    if (key == NULL)
        return;
    text_add_char(out, '"');
    text_add(out, key);
    text_add_bytes(out, "\":", 2);
}

static void json_members(const canvas *c, const shape *s, const void *data)
{
    for (const field *f = s->fields; f->type != FIELD_END; f++) {
        const shape *inner = NULL;
        const void *nested = f->key == NULL ? field_inner(&inner, f, data) : NULL;
        if (nested != NULL)
            json_members(c, inner, nested);
        if (f->key == NULL || (f->flags & UNSHOWN) != 0 ||
            ((f->flags & OMIT_NULL) != 0 && field_is_null(f, data)))
            continue;
        begin_member(c->out, s->layout == LAYOUT_OBJECT ? f->key : NULL);
        json_field(c, f, data);
    }
}

static void json_struct(const canvas *c, const shape *s, const void *data)
{
    if (s->layout == LAYOUT_BARE || s->layout == LAYOUT_ENTRY) {
        json_field(c, s->fields, data);
    } else {
        text_add_char(c->out, s->layout == LAYOUT_OBJECT ? '{' : '[');
        json_members(c, s, data);
        text_add_char(c->out, s->layout == LAYOUT_OBJECT ? '}' : ']');
    }
    if (s->layout == LAYOUT_ENTRY) {
        text_add_char(c->out, ':');
        json_field(c, s->fields + 1, data);
    }
}

void json_line(const canvas *c, const char *command, const shape *s, const void *data,
               text_list warnings)
{
    text_add_char(c->out, '{');
    if (command != NULL) {
        begin_member(c->out, "command");
        json_string(c, command);
    }
    if (s != NULL)
        json_members(c, s, data);
    if (warnings.count > 0) {
        begin_member(c->out, "warnings");
        json_list(c, &c_string_shape, (any_list){warnings.items, warnings.count});
    }
    text_add(c->out, "}\n");
}
