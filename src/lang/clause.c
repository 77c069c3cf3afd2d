#include "lang/clause.h"

#include <string.h>

#include "lang/written.h"

const expr *clause_next_binder(const expr *n)
{
    const expr *next = form_is(n, FORM_CLAUSE) ? n->first : n->next;
    return next != NULL && form_is(next, FORM_BINDER) ? next : NULL;
}

const expr *clause_condition(const expr *clause)
{
    const expr *part = clause->first;
    while (part != NULL && form_is(part, FORM_BINDER))
        part = part->next;
    return part;
}

sweep_case clause_case(pool *into, const expr *clause, const evaluator *e)
{
    sweep_case names = {0};
    for (const expr *binder = clause; (binder = clause_next_binder(binder)) != NULL;)
        LIST_ADD(into, names,
                 (assignment){pool_text(into, binder->name, strlen(binder->name)),
                              value_keep(into, value_share(*evaluator_place(e, binder)))});
    return names;
}

void clause_note_case(failure *f, const expr *binder, value v)
{
    static const char AT[] = "at ";
    if (f->kind == FAILURE_DECLINED || f->reason == REASON_LIST_TOO_LONG)
        return;
    const bool has_inner = starts_with(f->message, AT);
    if (has_inner)
        memmove(f->message, f->message + strlen(AT), strlen(f->message) - strlen(AT) + 1);
    failure_prepend(f, "%s%s = %s%s", AT, binder->name, value_brief(v).text,
                    has_inner ? ", " : ": ");
}

value *clause_bind(hidden_name *before, const expr *binder, evaluator *e)
{
    value *place = evaluator_place(e, binder);
    *before = (hidden_name){*place, NULL};
    if (binder->tag < CURVE_COEFFICIENTS) {
        before->coefficient = e->coefficients[binder->tag];
        e->coefficients[binder->tag] = place;
    }
    return place;
}

void clause_unbind(const hidden_name *before, const expr *binder, evaluator *e)
{
    *evaluator_place(e, binder) = before->value;
    if (binder->tag < CURVE_COEFFICIENTS)
        e->coefficients[binder->tag] = before->coefficient;
}
