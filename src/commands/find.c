#include "commands/shared/searching.h"
#include "lang/clause_syntax.h"
#include "lang/current.h"
#include "lang/list.h"

/* clang-format off */
static const shape search_shape = SHAPE(case_search,
    {LIST_OF("case", case_search, found, assignment), .flags = ZERO_IS_NULL},
    {FIELD(case_search, cases)},
    {INTEGERS("curve", case_search, curve), .flags = OMIT_ZERO},
    {NESTED(NULL, case_search, plane, plane_curve)});
/* clang-format on */

static bool parse(expr *call, parser *p)
{
    return parse_with_clause(call, p, parse_value, "find count(7) == 9 for B in 0..6");
}

static void show(const canvas *c, const void *data)
{
    const case_search *s = data;
    if (s->found.count == 0) {
        say(c, "None: it holds in no case, out of %s.\n",
            brief_grouped_ui((uint64_t)s->cases).text);
        return;
    }
    put(c, "It first holds at ");
    paint(c, TONE_STRONG);
    put_case(c, s->found);
    paint(c, TONE_PLAIN);
    put(c, ".\n");
}

static void terse(const canvas *c, const void *data)
{
    const case_search *s = data;
    const sweep_case found = s->found;
    if (c->style->format == FORMAT_CSV)
        for (const expr *binder = s->clause; (binder = clause_next_binder(binder)) != NULL;)
            terse_text(c, binder->name, clause_next_binder(binder) == NULL);
    else if (found.count == 0)
        put(c, "none\n");
    for (size_t i = 0; i < found.count; i++)
        terse_value(c, found.items[i].value, i + 1 == found.count);
}

static integer_list curve_of(const void *data)
{
    return ((const case_search *)data)->curve;
}

static bool run(const expr *call, evaluator *e)
{
    static const report_form looks = {
        .shape = &search_shape, .show = show, .terse = terse, .curve = curve_of};
    case_search s;
    if (!search_run(&s, e->pool, call, true, e))
        return false;
    s.curve = current_take_used(e->pool, e);
    s.plane = e->outcome->plane;
    REPORT(e, &looks, &s);
    return true;
}

static bool evaluate_find(value *out, const expr *call, evaluator *e)
{
    pool *scratch = pool_new();
    list_builder values = {0};
    case_search s;
    bool ok = search_run(&s, scratch, call, true, e);
    for (size_t i = 0; ok && i < s.found.count; i++)
        ok = list_add(&values, value_share(s.found.items[i].value), e->job);
    pool_release(scratch);
    return list_finish(out, &values, ok);
}

const command find_command = {
    .name = "find",
    .synopsis = "find C for …",
    .summary = "the first case in which C holds",
    .usage = "find CONDITION for NAME in LIST, … [if CONDITION]",
    .details = "After = or in brackets it is the list of the names' values, which is empty if "
               "there is no such case. For the clause, see help clauses.",
    .example = "find kodaira(5) == \"I2*\" for A in -100..0, B in 1..1000",
    .parse = parse,
    .run = run,
    .evaluate = evaluate_find,
};
