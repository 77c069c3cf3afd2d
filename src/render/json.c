#include <inttypes.h>
#include <math.h>

#include "base/utf8.h"
#include "render/forms.h"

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

static void json_value(const canvas *c, const record *r)
{
    switch (r->type) {
    case RECORD_NULL:
        text_add(c->out, "null");
        return;
    case RECORD_FLAG:
        text_add(c->out, r->as.small != 0 ? "true" : "false");
        return;
    case RECORD_SMALL:
        text_addf(c->out, "%" PRId64, r->as.small);
        return;
    case RECORD_BIG:
        text_add_char(c->out, '"');
        text_add_mpz(c->out, r->as.big, 10);
        text_add_char(c->out, '"');
        return;
    case RECORD_REAL:
        text_add(c->out, isfinite(r->as.real) ? brief_format("%.12g", r->as.real).text : "null");
        return;
    case RECORD_TEXT:
        json_string(c, r->as.string);
        return;
    case RECORD_LIST:
    case RECORD_OBJECT:
        break;
    }
    text_add_char(c->out, r->type == RECORD_LIST ? '[' : '{');
    RECORD_EACH (child, r) {
        if (r->type == RECORD_OBJECT) {
            json_string(c, child->key);
            text_add_char(c->out, ':');
        }
        json_value(c, child);
        text_add(c->out, child->next != NULL ? "," : "");
    }
    text_add_char(c->out, r->type == RECORD_LIST ? ']' : '}');
}

void json_line(const canvas *c, const record *report)
{
    json_value(c, report);
    text_add_char(c->out, '\n');
}
