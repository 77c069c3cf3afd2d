#include "functions/hints.h"

#include "lang/evaluate.h"

static bool gather_parts(factor_hints *hints, const expr *n, bool is_part, evaluator *e)
{
    const expr *second = n->kind == EXPR_CHAIN ? n->first->next : NULL;
    if (second != NULL && second->joint == OP_POWER)
        return gather_parts(hints, n->first, true, e);
    if (second != NULL && expr_level(n) == LEVEL_PRODUCT) {
        for (const expr *item = n->first; item != NULL; item = item->next)
            if ((item == n->first || item->joint == OP_MULTIPLY) &&
                !gather_parts(hints, item, true, e))
                return false;
        return true;
    }
    value part;
    number_view view;
    if (!is_part || !evaluate(&part, n, e))
        return !is_part;
    hints->pool = hints->pool != NULL ? hints->pool : pool_new();
    if (value_is_integer(part))
        LIST_ADD(hints->pool, hints->list, pool_integer(hints->pool, value_integer(part, &view)));
    value_drop(part);
    return true;
}

bool hints_gather(factor_hints *hints, const mpz_t n, const expr *typed, evaluator *e)
{
    return mpz_size(n) <= 1 || typed == NULL || gather_parts(hints, typed, false, e);
}
