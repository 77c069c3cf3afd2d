#include <string.h>

#include "commands/shared/explaining.h"
#include "explain/explain.h"

static bool is_step_number(const char *number)
{
    for (size_t digits; (digits = strspn(number, "0123456789")) > 0; number += digits + 1)
        if (number[digits] != '.' || number[digits + 1] == '\0')
            return number[digits] == '\0' || number[digits] == '.';
    return false;
}

static bool parse(expr *call, parser *p)
{
    const size_t start = p->token.start;
    form_add(call, parse_rest(p));
    char *number = call->first->name;
    if (!is_step_number(number))
        return FAIL_AT(p, start, FAILURE_SYNTAX,
                       "why takes the number of a step, as in why 3 or why 3.2");
    if (number[strlen(number) - 1] == '.')
        number[strlen(number) - 1] = '\0';
    return true;
}

static bool run(const expr *call, evaluator *e)
{
    const explanation *of = last_explanation(e);
    const told *t = of != NULL ? explain_find(e->pool, of, call->first->name, e->failure) : NULL;
    if (t != NULL)
        report_explanation(
            e, (explain_report){of, .steps = explain_open(e->pool, t), .number = t->number});
    return t != NULL;
}

const command why_command = {
    .name = "why",
    .synopsis = "why N",
    .summary = "open a step into its proof",
    .usage = "why N\nwhy N.M",
    .details = "Opens a step of the last explanation into smaller steps, with this curve's "
               "numbers. Each of "
               "those opens in turn, until only school arithmetic is left.",
    .example = "lift 7 at 5; why 2",
    .offer = offer_nothing,
    .parse = parse,
    .run = run,
};
