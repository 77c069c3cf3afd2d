/* The table of a count, a trace or a lift over a range. There may be millions of rows. */
#include <math.h>
#include <string.h>

#include "arith/valuation.h"
#include "commands/shared/counting.h"
#include "commands/shared/following.h"
#include "count/table.h"
#include "render/json.h"

enum { WIDEST_COLUMN = 40, LONG_PRIME = 9, WIDEST_COUNT = 24 };
static const char COUNT_TITLE[] = "solutions N";

typedef struct {
    integer_list curve;
    const plane_curve *plane;
    mpz_srcptr n; /* the modulus or the prime */
    int64_t k;
    mpz_srcptr value;
    method method;
    reduction_type reduction;
} range_row;

/* clang-format off */
#define VALUE_FIELDS {FIELD(range_row, value), .flags = COLUMN},                                    \
    {CHOICE("method", range_row, method, method_names)}, \
    {INTEGERS("curve", range_row, curve), .flags = ZERO_IS_NULL},                                  \
    {NESTED(NULL, range_row, plane, plane_curve)}

static const shape row_shapes[] = {
    [QUESTION_RING] = SHAPE(range_row,
        {FIELD_AS("modulus", range_row, n), .flags = COLUMN}, VALUE_FIELDS),
    [QUESTION_TRACE] = SHAPE(range_row,
        {FIELD_AS("p", range_row, n), .flags = COLUMN}, VALUE_FIELDS,
        {CHOICE("reduction", range_row, reduction, reduction_names), .flags = CSV_COLUMN}),
    [QUESTION_LIFT] = SHAPE(range_row,
        {FIELD_AS("p", range_row, n)}, {FIELD(range_row, k), .flags = COLUMN}, VALUE_FIELDS),
};
/* clang-format on */

typedef struct {
    evaluator *evaluator;
    question question;
    range_row row;
    size_t column;      /* at which the argument ends, for a person */
    size_t count_width; /* of a lift, which its share follows */
} range_table;

static void show_heading(const canvas *c, const range_table *t)
{
    paint(c, TONE_STRONG);
    put_right(c, t->column,
              t->question == QUESTION_RING    ? "modulus"
              : t->question == QUESTION_TRACE ? "p"
                                              : "k");
    if (t->question == QUESTION_TRACE)
        put_right(c, t->column * 3 / 2 + 4, "a_p");
    else if (t->question == QUESTION_RING)
        put(c, "  affine solutions");
    if (t->question == QUESTION_LIFT) {
        const phrase p = digit_count(t->row.n) < LONG_PRIME ? brief(t->row.n) : brief_format("p");
        put(c, " ");
        put_right(c, t->column + 2 + t->count_width, COUNT_TITLE);
        say(c, "  N/%s^k", p.text);
    }
    paint(c, TONE_PLAIN);
    put(c, "\n");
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

/* N/p^k, by logarithms because both may be huge. */
static phrase share_phrase(const mpz_t count, const mpz_t p, int64_t k)
{
    if (mpz_sgn(count) == 0)
        return brief_format("0");
    const double bits = integer_log2(count) - (double)k * integer_log2(p);
    return fabs(bits) < 1000 ? brief_format("%.6g", exp2(bits))
                             : brief_format("10^%.2f", bits * log10(2));
}

/* For the counts up to p^k, which are seldom much above it, and for their heading. */
static size_t count_width(const mpz_t p, const mpz_t k)
{
    const double heading = (double)strlen(COUNT_TITLE);
    return (size_t)fmin(fmax(mpz_get_d(k) * integer_log2(p) * log10(2) + 3, heading), WIDEST_COUNT);
}

static void show_row(const canvas *c, const range_table *t, const table_row *row)
{
    const bool is_trace = t->question == QUESTION_TRACE;
    add_aligned(c, row->argument, t->column);
    text_add(c->out, "  ");
    add_aligned(c, row->value, is_trace ? t->column / 2 + 2 : t->count_width);
    if (t->question == QUESTION_LIFT)
        say(c, "  %s", share_phrase(row->value, t->row.n, t->row.k).text);
    if (is_trace && row->reduction != REDUCTION_GOOD)
        say_in(c, TONE_MARK, "  bad: %s", reduction_names[row->reduction]);
    text_add_char(c->out, '\n');
}

static bool take_row(void *context, const table_row *row)
{
    range_table *t = context;
    const canvas *c = t->evaluator->rows->canvas;
    if (t->question == QUESTION_LIFT)
        t->row.k = mpz_get_si(row->argument);
    else
        t->row.n = row->argument;
    t->row.value = row->value;
    t->row.reduction = row->reduction;
    if (c->style->format == FORMAT_TEXT)
        show_row(c, t, row);
    else if (c->style->format == FORMAT_JSON)
        json_line(c, question_commands[t->question], &row_shapes[t->question], &t->row,
                  (text_list){0});
    else
        terse_row(c, &row_shapes[t->question], &t->row);
    return evaluator_wrote(t->evaluator);
}

bool counting_run_table(query *q, evaluator *e)
{
    request *r = &q->request;
    const canvas *c = e->rows->canvas;
    const size_t digits = digit_count(q->high);
    if (r->method == METHOD_AUTO)
        r->method = METHOD_FORMULA;
    range_table t = {e,
                     r->question,
                     {.curve = r->plane == NULL ? curve_keep(e->pool, r->curve) : (integer_list){0},
                      .plane = r->plane,
                      .n = r->n,
                      .method = r->method},
                     2 + (digits > WIDEST_COLUMN ? WIDEST_COLUMN
                          : digits < 7           ? 7
                                                 : digits),
                     r->question == QUESTION_LIFT ? count_width(r->n, q->high) : 0};
    const table_plan plan = {q->low, q->high, &t, take_row};
    if (!table_admit(r, &plan, e->job))
        return false;
    if (c->style->format == FORMAT_TEXT)
        show_heading(c, &t);
    follow_query(q, e);
    terse_header(c, &row_shapes[r->question]);
    return table_stream(r, &plan, e->job);
}
