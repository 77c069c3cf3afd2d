#include "commands/shared/tallying.h"

#include <math.h>
#include <stdlib.h>

#include "lang/sweep.h"

#include "render/bar.h"
#include "render/columns.h"

enum {
    BYTES_FOR_EACH = 400,
    DEFAULT_WIDTH = 80,
    LEAST_BAR = 8,
    MOST_BAR = 50,
    LINES_IN_A_BLINK = 20000
};

/* clang-format off */
static const shape tally_line_shape = SHAPE(tally_line,
    {FIELD(tally_line, value), .flags = COLUMN},
    {FIELD(tally_line, times), .flags = COLUMN},
    {FIELD(tally_line, share)});

const shape case_tally_shape = SHAPE(case_tally,
    {FIELD(case_tally, of)},
    {FIELD(case_tally, cases)},
    {LIST_OF("tally", case_tally, lines, tally_line)},
    {INTEGERS("curve", case_tally, curve), .flags = OMIT_ZERO},
    {NESTED(NULL, case_tally, plane, plane_curve)});
/* clang-format on */

typedef struct {
    case_tally *case_tally;
    pool *pool;
    map seen; /* the values as they are written, in the order of the lines */
    text key;
    double bytes;
} counter;

static case_verdict count_case(void *context, const value *thing, evaluator *e)
{
    counter *n = context;
    const value v = *thing;
    bool ok = announce_writing(e->job, value_writing_work(v), false);
    text_truncate(&n->key, 0);
    if (ok)
        value_write(&n->key, v, (value_style){0});
    const size_t index = map_index(&n->seen, text_view(&n->key));
    if (index == n->seen.count) {
        map_put(&n->seen, text_view(&n->key), n);
        LIST_ADD(n->pool, n->case_tally->lines,
                 (tally_line){.value = value_keep(n->pool, value_share(v))});
        n->bytes += BYTES_FOR_EACH + 4 * value_bytes(v) + (double)n->key.length;
        ok = ok && (n->bytes <= job_room(e->job) ||
                    FAIL(e->failure, FAILURE_LIMIT, "a tally of %s different values is past %s",
                         brief_grouped_ui(index + 1).text, job_limit_phrase(e->job).text));
    }
    n->case_tally->lines.items[index].times++;
    n->case_tally->cases++;
    return ok ? CASE_NEXT : CASE_FAILED;
}

static int by_value(const void *x, const void *y)
{
    return value_compare(((const tally_line *)x)->value, ((const tally_line *)y)->value);
}

bool tally_take(case_tally *out, pool *into, const expr *call, evaluator *e)
{
    *out = (case_tally){.of = call->first->name};
    counter n = {.case_tally = out, .pool = into};
    const bool ok =
        sweep_cases((case_plan){.things = call->first, .visit = count_case, .context = &n}, e) &&
        job_announce(e->job, "sorting", (double)out->lines.count / LINES_IN_A_BLINK);
    map_clear(&n.seen, NULL);
    text_clear(&n.key);
    if (ok && out->lines.count > 1)
        qsort(out->lines.items, out->lines.count, sizeof(tally_line), by_value);
    for (size_t i = 0; i < out->lines.count; i++)
        out->lines.items[i].share = (double)out->lines.items[i].times / (double)out->cases;
    return ok;
}

void tally_terse(const canvas *c, const void *data)
{
    const case_tally *t = data;
    if (c->style->format == FORMAT_CSV) {
        terse_text(c, t->of, false);
        terse_text(c, "times", true);
    }
    EACH (tally_line, line, t->lines)
        terse_row(c, &tally_line_shape, line);
}

/* Two decimals, or as many as it takes to show a digit of the least share. */
static phrase percentage(double share, double least)
{
    return brief_format("%.*f %%", (int)fmax(2, -floor(log10(100 * least))), 100 * share);
}

static size_t bar_room(const canvas *c, const case_tally *t)
{
    size_t widest = canvas_measure(c, t->of);
    EACH (tally_line, line, t->lines) {
        text shown = {0};
        put_value(&(canvas){&shown, c->style}, line->value);
        const size_t width = canvas_measure(c, text_view(&shown));
        widest = width > widest ? width : widest;
        text_clear(&shown);
    }
    const size_t used = widest + canvas_measure(c, brief_grouped_ui((uint64_t)t->cases).text) + 10;
    const size_t width = c->style->width > 0 ? c->style->width : DEFAULT_WIDTH;
    return width < used + LEAST_BAR ? LEAST_BAR : width > used + MOST_BAR ? MOST_BAR : width - used;
}

void tally_show(const canvas *c, const case_tally *t, bool has_bars)
{
    const size_t room = has_bars ? bar_room(c, t) : 0;
    double longest = 0;
    double least = 1;
    EACH (tally_line, line, t->lines) {
        longest = fmax(longest, line->share);
        least = fmin(least, line->share);
    }
    columns table;
    columns_init(&table, (const char *[]){t->of, "times", has_bars ? "" : "share"}, 3);
    EACH (tally_line, line, t->lines) {
        text shown = {0};
        text last = {0};
        const phrase times = brief_grouped_ui((uint64_t)line->times);
        put_value(&(canvas){&shown, c->style}, line->value);
        if (has_bars)
            put_bar(&(canvas){&last, c->style},
                    fmax(line->share / longest, (c->style->ascii ? 1 : 0.125) / (double)room), room,
                    " ");
        else
            text_add(&last, percentage(line->share, least).text);
        while (last.length > 0 && last.bytes[last.length - 1] == ' ')
            text_truncate(&last, last.length - 1);
        columns_add(c, &table,
                    (const table_cell[]){{text_view(&shown), value_is_number(line->value)},
                                         {times.text, true},
                                         {text_view(&last), !has_bars}});
        text_clear(&shown);
        text_clear(&last);
    }
    columns_release(c, &table);
    columns_clear(&table);
    say(c, "%s case%s in all\n", brief_grouped_ui((uint64_t)t->cases).text, plural(t->cases));
}
