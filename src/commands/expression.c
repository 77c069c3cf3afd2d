/* The statements that are an expression, and an assignment of one. */
#include "commands/shared/answer.h"

static void show(const canvas *c, const void *data)
{
    put_value(c, ((const answer *)data)->value);
    put(c, "\n");
}

static void column(const canvas *c, const void *data)
{
    terse_column(c, ((const answer *)data)->value);
}

static bool run_expression(const expr *call, evaluator *e)
{
    static const report_form looks = {&answer_shape,         show,
                                      answer_terse,          .keeps_lines = true,
                                      .curve = answer_curve, .column = column};
    answer a;
    if (!answer_evaluate(&a, call->first, e))
        return false;
    evaluator_assign(e, "ans", value_share(a.value));
    REPORT(e, &looks, &a);
    return true;
}

static bool run_assignment(const expr *call, evaluator *e)
{
    static const report_form looks = {.shape = &answer_shape, .show = write_nothing};
    answer a;
    if (!answer_evaluate(&a, call->first->next, e))
        return false;
    a.name = call->first->name;
    evaluator_assign(e, a.name, value_share(a.value));
    REPORT(e, &looks, &a);
    return true;
}

const command expression_statement = {.name = "expression", .run = run_expression};
const command assignment_statement = {.name = "assign", .run = run_assignment};
