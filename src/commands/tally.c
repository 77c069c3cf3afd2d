#include "commands/shared/tallying.h"
#include "lang/clause_syntax.h"
#include "lang/current.h"
#include "lang/list.h"

static bool parse(expr *call, parser *p)
{
    return parse_with_clause(call, p, parse_thing, "tally count(7) for B in 0..6");
}

static void show(const canvas *c, const void *data)
{
    tally_show(c, data, false);
}

static integer_list curve_of(const void *data)
{
    return ((const case_tally *)data)->curve;
}

static bool run(const expr *call, evaluator *e)
{
    static const report_form looks = {.shape = &case_tally_shape,
                                      .show = show,
                                      .terse = tally_terse,
                                      .keeps_lines = true,
                                      .picture = tally_picture,
                                      .curve = curve_of};
    case_tally t;
    if (!tally_take(&t, e->pool, call, e))
        return false;
    t.curve = current_take_used(e->pool, e);
    t.plane = e->outcome->plane;
    REPORT(e, &looks, &t);
    return true;
}

static bool evaluate_tally(value *out, const expr *call, evaluator *e)
{
    pool *scratch = pool_new();
    list_builder pairs = {0};
    case_tally t;
    bool ok = tally_take(&t, scratch, call, e);
    for (size_t i = 0; ok && i < t.lines.count; i++)
        ok = list_add(&pairs,
                      value_take_pair(value_share(t.lines.items[i].value),
                                      value_of_word(t.lines.items[i].times)),
                      e->job);
    pool_release(scratch);
    return list_finish(out, &pairs, ok);
}

const command tally_command = {
    .name = "tally",
    .synopsis = "tally X for …",
    .summary = "how often each value comes",
    .usage = "tally EXPRESSION for NAME in LIST, … [if CONDITION]",
    .details =
        "Lists the values in rising order, each with its number of cases and its share. After = or "
        "in brackets it is a list of pairs [value, times]. For the clause, see help clauses.",
    .example = "tally kodaira(5) for A in 0..24, B in 1..25",
    .parse = parse,
    .run = run,
    .evaluate = evaluate_tally,
};
