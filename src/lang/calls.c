#include "lang/calls.h"

#include <string.h>

#include "lang/as_term.h"
#include "lang/evaluate.h"
#include "lang/names.h"

/* A local A or B is the curve's for the definitions that are called too. */
static void offer_coefficient(const char *name, const value *place, evaluator *e)
{
    for (size_t i = 0; (*name == 'a' || *name <= 'B') && i < CURVE_COEFFICIENTS; i++)
        if (strcmp(name, e->state->symbols[i].name) == 0)
            e->coefficients[i] = place;
}

static bool run_body(value *out, const term *t, value *locals, evaluator *e)
{
    const definition *d = &t->definition;
    const term *caller = e->inside;
    value *callers = e->locals;
    const value *coefficients[CURVE_COEFFICIENTS];
    memcpy(coefficients, e->coefficients, sizeof coefficients);
    for (size_t i = 0; i < d->arity; i++)
        offer_coefficient(d->bindings[i].name, &locals[i], e);
    e->inside = t;
    e->locals = locals;
    bool ok = evaluator_spend(e, 1);
    for (size_t i = d->arity; ok && i < d->count; i++) {
        value v;
        ok = evaluate(&v, d->bindings[i].value, e);
        locals[i] = ok ? v : (value){0};
        offer_coefficient(d->bindings[i].name, &locals[i], e);
    }
    ok = ok && evaluate(out, d->result.value, e);
    memcpy(e->coefficients, coefficients, sizeof coefficients);
    e->inside = caller;
    e->locals = callers;
    return ok;
}

static bool is_term_call(const term *t, const value *arguments, const evaluator *e)
{
    for (size_t i = 0; i < t->definition.arity; i++)
        if (!value_is_integer(arguments[i]))
            return false;
    return names_defines_term(e->state, t);
}

/* A user's term may need either evaluator: for a fraction, or for a huge intermediate. */
bool evaluate_definition(value *out, const term *t, value *locals, evaluator *e)
{
    const definition *d = &t->definition;
    if (t->entry != NULL)
        return evaluate_as_term(out, d->name, locals, d->arity, e);
    if (e->sweep == NULL && is_term_call(t, locals, e)) {
        const bool ok = evaluate_as_term(out, d->name, locals, d->arity, e);
        if (ok || e->failure->reason != REASON_NOT_INTEGER)
            return ok;
    }
    if (run_body(out, t, locals, e))
        return true;
    if (e->sweep != NULL && e->failure->kind == FAILURE_LIMIT && is_term_call(t, locals, e))
        return evaluate_as_term(out, d->name, locals, d->arity, e);
    if (e->inside == NULL && e->failure->kind <= FAILURE_LIMIT)
        failure_prepend(e->failure, "in %s: ", d->name);
    return false;
}
