#include "count/compare.h"
#include "commands/shared/counting.h"
#include "commands/shared/following.h"
#include "lang/advice.h"

static bool has_run(const void *owner)
{
    return ((const method_trial *)owner)->skipped == NULL;
}

static bool was_skipped(const void *owner)
{
    return !has_run(owner);
}

static failure excuse_of(const method_trial *trial)
{
    failure excuse = *trial->skipped;
    advise(&excuse);
    return excuse;
}

static void write_excuse(text *out, const void *owner)
{
    text_add(out, excuse_of(owner).message);
}

/* clang-format off */
static const shape method_trial_shape = SHAPE(method_trial,
    {CHOICE("method", method_trial, method, method_names), .flags = COLUMN},
    {FIELD(method_trial, value), .flags = COLUMN},
    {FIELD(method_trial, seconds), .flags = COLUMN | OMIT_NULL, .applies = has_run},
    {NESTED("largest", method_trial, largest, integer_size), .flags = OMIT_NULL},
    {DERIVED("skipped", write_excuse), .flags = OMIT_NULL, .applies = was_skipped});

static const shape comparison_shape = SHAPE(comparison,
    {NESTED(NULL, comparison, subject, count_subject)},
    {FIELD(comparison, value)},
    {LIST_OF("methods", comparison, trials, method_trial)},
    {LIST_OF("sizes", comparison, sizes, integer_size), .flags = OMIT_ZERO});
/* clang-format on */

static bool parse(expr *call, parser *p)
{
    if (!parser_at_counting(p))
        return parser_reject(p, "count, trace or lift, as in compare trace 101");
    return form_add(call, parse_command(p, parser_expected_command(p))) &&
           (!query_names_method(call->first) ||
            FAIL(p->failure, FAILURE_SYNTAX, "compare takes no method"));
}

static void show(const canvas *c, const void *data)
{
    const comparison *r = data;
    text agreed = {0};
    put_number(&(canvas){&agreed, c->style}, r->value);
    const size_t width = canvas_measure(c, text_view(&agreed));
    const size_t column = 11 + (width > 5 ? width : 5);
    paint(c, TONE_STRONG);
    put(c, "  method");
    put_right(c, column, "value");
    put_right(c, column + 9, "time");
    put(c, "  largest integer");
    paint(c, TONE_PLAIN);
    EACH (method_trial, row, r->trials) {
        const integer_size *largest = row->largest;
        say(c, "\n  %-7s", method_names[row->method]);
        if (row->skipped != NULL) {
            say(c, "  not run: %s", excuse_of(row).message);
            continue;
        }
        put_right(c, column, text_view(&agreed));
        put_right(c, column + 9, brief_seconds(row->seconds).text);
        if (largest != NULL)
            say(c, "  %s, %s bits", largest->name, size_phrase(largest).text);
    }
    put(c, "\n");
    text_clear(&agreed);
}

static void terse(const canvas *c, const void *data)
{
    terse_header(c, &method_trial_shape);
    EACH (method_trial, trial, ((const comparison *)data)->trials)
        if (has_run(trial))
            terse_row(c, &method_trial_shape, trial);
}

static bool compare(comparison *out, pool *into, const expr *call, evaluator *e)
{
    query q;
    const bool ok = query_read_any(&q, (question)call->first->tag, call->first, e) &&
                    query_check_single(&q, "compare", e) &&
                    count_compare(out, into, &q.request, e->job);
    if (ok && e->sweep == NULL)
        follow_query(&q, e);
    query_clear(&q);
    return ok;
}

static integer_list curve_of(const void *data)
{
    return ((const comparison *)data)->subject.coefficients;
}

/* A field is named by the statement, or is the curve's own. */
static void modulus(const canvas *c, const void *data)
{
    const count_subject *of = &((const comparison *)data)->subject;
    if (of->modulus != NULL)
        put_number(c, of->modulus);
    else if (of->field == NULL)
        put_power(c, of->p, of->k);
}

static bool run(const expr *call, evaluator *e)
{
    static const report_form looks = {.shape = &comparison_shape,
                                      .show = show,
                                      .terse = terse,
                                      .curve = curve_of,
                                      .modulus = modulus};
    comparison r;
    if (!compare(&r, e->pool, call, e))
        return false;
    evaluator_assign(e, "ans", value_of_integer(r.value));
    e->outcome->previewed = NULL;
    e->outcome->sized = evaluator_sizing(e, e->start, r.sizes);
    REPORT(e, &looks, &r);
    return true;
}

static bool evaluate_comparison(value *out, const expr *call, evaluator *e)
{
    pool *scratch = pool_new();
    comparison r;
    const bool ok = compare(&r, scratch, call, e);
    if (ok)
        *out = value_of_integer(r.value);
    pool_release(scratch);
    return ok;
}

static bool explain(const expr *call, evaluator *e)
{
    return run(call, e) && counting_derive(call->first, (question)call->first->tag, e);
}

const command compare_command = {
    .name = "compare",
    .is_reserved = true,
    .synopsis = "compare COMMAND",
    .summary = "count by each method, and compare",
    .usage = "compare COMMAND",
    .details = "Tabulates the value, the time and the largest integer of each method for a count, "
               "trace or lift.",
    .example = "compare trace 101",
    .words = "count trace lift mod over at",
    .parse = parse,
    .run = run,
    .explain = explain,
    .evaluate = evaluate_comparison,
};
