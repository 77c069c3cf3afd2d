#include "commands/shared/answer.h"

static bool parse(expr *call, parser *p)
{
    return parser_at(p, TOKEN_END) || form_add(call, parse_value(p));
}

static bool run(const expr *call, evaluator *e)
{
    static const report_form looks = {
        .shape = &answer_shape, .show = answer_terse, .keeps_lines = true, .curve = answer_curve};
    const value last = evaluator_variable(e, SYMBOL_ANS);
    answer a;
    if (call->first == NULL && last.kind == VALUE_NONE)
        return FAIL(e->failure, FAILURE_DOMAIN, "ans has no value yet; try: full 2^1000");
    if (call->first == NULL)
        a = answer_of(value_share(last), e);
    else if (!answer_evaluate(&a, call->first, e))
        return false;
    REPORT(e, &looks, &a);
    return true;
}

const command full_command = {
    .name = "full",
    .is_reserved = true,
    .synopsis = "full [EXPRESSION]",
    .summary = "every digit of a long value",
    .usage = "full [EXPRESSION]",
    .details = "A terminal shortens long values; see set digits. Alone, full shows ans.",
    .example = "full 2^1000",
    .parse = parse,
    .run = run,
};
