#include "commands/shared/searching.h"

#include "lang/evaluate.h"

typedef struct {
    case_search *case_search;
    pool *pool;
    const expr *condition;
    bool wanted;
} searcher;

static bool keep_side(value *out, const searcher *s, const expr *side, evaluator *e)
{
    value v;
    if (!evaluate(&v, side, e))
        return false;
    *out = value_keep(s->pool, v);
    return true;
}

static case_verdict try_case(void *context, const value *truth, evaluator *e)
{
    const searcher *s = context;
    const expr *condition = s->condition;
    bool holds = false;
    if (!check_truth(&holds, *truth, e->failure)) {
        evaluator_point_at(e, condition);
        return CASE_FAILED;
    }
    s->case_search->cases++;
    if (holds != s->wanted)
        return CASE_NEXT;
    s->case_search->found = clause_case(s->pool, condition->next, e);
    const bool has_sides =
        !holds && form_is(condition, FORM_COMPARISON) && expr_count_children(condition) == 3;
    return !has_sides || (keep_side(&s->case_search->left, s, condition->first, e) &&
                          keep_side(&s->case_search->right, s, form_operand(condition, 2), e))
               ? CASE_LAST
               : CASE_FAILED;
}

bool search_run(case_search *out, pool *into, const expr *call, bool wanted, evaluator *e)
{
    *out = (case_search){.clause = call->first->next};
    searcher s = {out, into, call->first, wanted};
    return sweep_cases((case_plan){.things = call->first, .visit = try_case, .context = &s}, e);
}

void put_case(const canvas *c, sweep_case names)
{
    EACH (assignment, name, names) {
        say(c, "%s%s = ", name != names.items ? ", " : "", name->name);
        put_written(c, name->value);
    }
}
