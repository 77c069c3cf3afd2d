/* The rows of a range. There may be millions, so they are written without printf. */
#include <stdio.h>
#include <string.h>

#include "render/forms.h"

enum { WIDEST_COLUMN = 40 };

static bool has_reduction(const table_layout *layout)
{
    return layout->command[0] == 't';
}

void render_table_heading(const canvas *c, table_layout *layout, const record *heading)
{
    snprintf(layout->command, sizeof layout->command, "%s", record_text(heading, "command"));
    snprintf(layout->argument, sizeof layout->argument, "%s", record_text(heading, "argument"));
    snprintf(layout->method, sizeof layout->method, "%s", record_text(heading, "method"));
    text_truncate(&layout->prime, 0);
    if (record_get(heading, "p") != NULL)
        text_add_mpz(&layout->prime, record_big(heading, "p"), 10);
    const size_t digits = mpz_sizeinbase(record_big(heading, "high"), 10);
    layout->column = 2 + (digits > WIDEST_COLUMN ? WIDEST_COLUMN : digits < 7 ? 7 : digits);

    if (c->style->format == FORMAT_CSV)
        say(c, "%s,value%s\n", layout->argument, has_reduction(layout) ? ",reduction" : "");
    if (c->style->format != FORMAT_TEXT)
        return;
    paint(c, TONE_STRONG);
    put_right(c, layout->column, layout->argument);
    if (has_reduction(layout))
        put_right(c, layout->column * 3 / 2 + 4, "a_p");
    else
        say(c, "  affine solutions%s%s%s", layout->prime.length > 0 ? " mod " : "",
            text_view(&layout->prime), layout->prime.length > 0 ? "^k" : "");
    paint(c, TONE_PLAIN);
    put(c, "\n");
}

static void add_field(text *out, const char *key, const char *value)
{
    text_add(out, key);
    text_add(out, "\":\"");
    text_add(out, value);
}

static void json_row(text *out, const table_layout *layout, const table_row *row)
{
    add_field(out, "{\"command", layout->command);
    if (layout->prime.length > 0)
        add_field(out, "\",\"p", text_view(&layout->prime));
    const bool is_small = layout->prime.length > 0; /* k is a number, as in a single lift */
    text_add(out, "\",\"");
    text_add(out, layout->argument);
    text_add(out, is_small ? "\":" : "\":\"");
    text_add_mpz(out, row->argument, 10);
    add_field(out, is_small ? ",\"value" : "\",\"value", "");
    text_add_mpz(out, row->value, 10);
    add_field(out, "\",\"method", layout->method);
    if (has_reduction(layout))
        add_field(out, "\",\"reduction", reduction_names[row->reduction]);
    text_add(out, "\"}");
}

/* Right-aligns a number in `width` cells. */
static void add_aligned(const canvas *c, const mpz_t z, size_t width)
{
    const size_t start = c->out->length;
    put_number(c, z);
    const size_t length = c->out->length - start;
    if (length >= width)
        return;
    for (size_t i = length; i < width; i++)
        text_add_char(c->out, ' ');
    memmove(c->out->bytes + start + width - length, c->out->bytes + start, length);
    memset(c->out->bytes + start, ' ', width - length);
}

void render_table_row(const canvas *c, const table_layout *layout, const table_row *row)
{
    const output_format format = c->style->format;
    if (format == FORMAT_JSON) {
        json_row(c->out, layout, row);
    } else if (format == FORMAT_TEXT) {
        add_aligned(c, row->argument, layout->column);
        text_add(c->out, "  ");
        add_aligned(c, row->value, has_reduction(layout) ? layout->column / 2 + 2 : 0);
        if (has_reduction(layout) && row->reduction != REDUCTION_GOOD)
            say_in(c, TONE_MARK, "  bad: %s", reduction_names[row->reduction]);
    } else {
        text_add_mpz(c->out, row->argument, 10);
        text_add_char(c->out, format == FORMAT_CSV ? ',' : '\t');
        text_add_mpz(c->out, row->value, 10);
        if (format == FORMAT_CSV && has_reduction(layout)) {
            text_add_char(c->out, ',');
            text_add(c->out, reduction_names[row->reduction]);
        }
    }
    text_add_char(c->out, '\n');
}
