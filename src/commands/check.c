#include "commands/shared/searching.h"
#include "lang/clause_syntax.h"
#include "lang/current.h"

typedef struct {
    value holds;
    case_search search;
} verdict;

/* clang-format off */
static const shape verdict_shape = SHAPE(verdict,
    {FIELD_AS("value", verdict, holds)},
    {FIELD_AS("cases", verdict, search.cases)},
    {LIST_OF("case", verdict, search.found, assignment), .flags = ZERO_IS_NULL},
    {FIELD_AS("left", verdict, search.left), .flags = OMIT_NULL},
    {FIELD_AS("right", verdict, search.right), .flags = OMIT_NULL},
    {INTEGERS("curve", verdict, search.curve), .flags = OMIT_ZERO},
    {NESTED(NULL, verdict, search.plane, plane_curve)});
/* clang-format on */

static bool parse(expr *call, parser *p)
{
    return parse_with_clause(call, p, parse_value, "check count(7) < 13 for B in 0..6");
}

static void show(const canvas *c, const void *data)
{
    const case_search *s = &((const verdict *)data)->search;
    if (s->cases == 0) {
        put(c, "The clause has no case, so there was nothing to check.");
    } else if (s->found.count == 0 && s->cases == 1) {
        say_in(c, TONE_GOOD, "It holds in the one case.");
    } else if (s->found.count == 0) {
        say_in(c, TONE_GOOD, "It holds in all %s cases.",
               brief_grouped_ui((uint64_t)s->cases).text);
    } else {
        paint(c, TONE_MARK);
        put(c, "It fails at ");
        put_case(c, s->found);
        paint(c, TONE_PLAIN);
        if (s->left.kind != VALUE_NONE) {
            put(c, ": the left side is ");
            put_written(c, s->left);
            put(c, ", and the right side is ");
            put_written(c, s->right);
        }
        put(c, ".");
    }
    put(c, "\n");
}

static void terse(const canvas *c, const void *data)
{
    terse_line(c, ((const verdict *)data)->holds);
}

static void column(const canvas *c, const void *data)
{
    terse_column(c, ((const verdict *)data)->holds);
}

static integer_list curve_of(const void *data)
{
    return ((const verdict *)data)->search.curve;
}

static bool judge(verdict *out, pool *into, const expr *call, evaluator *e)
{
    const bool ok = search_run(&out->search, into, call, false, e);
    out->holds = value_of_word(out->search.found.count == 0);
    return ok;
}

static bool run(const expr *call, evaluator *e)
{
    static const report_form looks = {
        .shape = &verdict_shape, .show = show, .terse = terse, .column = column, .curve = curve_of};
    verdict v;
    if (!judge(&v, e->pool, call, e))
        return false;
    v.search.curve = current_take_used(e->pool, e);
    v.search.plane = e->outcome->plane;
    REPORT(e, &looks, &v);
    return true;
}

static bool evaluate_check(value *out, const expr *call, evaluator *e)
{
    pool *scratch = pool_new();
    verdict v;
    const bool ok = judge(&v, scratch, call, e);
    *out = v.holds;
    pool_release(scratch);
    return ok;
}

const command check_command = {
    .name = "check",
    .synopsis = "check C for …",
    .summary = "whether C holds in every case",
    .usage = "check CONDITION for NAME in LIST, … [if CONDITION]",
    .details = "Stops at the first counterexample, which is no error. Its value is 1 or 0. For the "
               "clause, see help clauses.",
    .example = "check count([0, 1], p) == p for p in primes(5..10^4) if p % 3 == 2",
    .parse = parse,
    .run = run,
    .evaluate = evaluate_check,
};
