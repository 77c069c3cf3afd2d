#include "lang/as_term.h"

#include "base/memory.h"
#include "lang/names.h"

enum { TERM_CALL_WORK = 256 };

static mpz_srcptr read_variable(void *context, const char *name, failure *f)
{
    variable_view *view = context;
    const state *s = view->evaluator->state;
    if (!state_has_variable(s, name)) {
        names_fail_unknown(s, name, f);
        if (names_is_zero_point(name))
            failure_because(f, REASON_NOT_INTEGER);
        return NULL;
    }
    const value v = state_find(s, name)->value;
    if (value_is_integer(v))
        return value_integer(v, &view->number);
    failure_set(f, FAILURE_DOMAIN, "a term has only integers, but %s is %s", name,
                value_description(v));
    failure_because(f, REASON_NOT_INTEGER);
    return NULL;
}

scope evaluator_scope(variable_view *view, const evaluator *e)
{
    view->evaluator = e;
    return (scope){&e->state->terms, read_variable, view};
}

/* Evaluates the tree, or without one the call. A sweep keeps no sizes. */
static bool run_term(value *out, const expr *tree, const char *name, const mpz_srcptr *arguments,
                     const map *terms, evaluator *e)
{
    variable_view view;
    evaluation run = {.scope = evaluator_scope(&view, e), .job = e->job};
    run.scope.terms = terms;
    mpz_t result;
    mpz_init(result);
    const bool ok = tree != NULL ? term_evaluate(result, tree, &run)
                                 : term_evaluate_call(result, name, arguments, &run);
    if (ok)
        *out = value_take_integer(result);
    if (ok && e->sweep == NULL)
        sizes_merge(&e->sizes, &run.sizes);
    if (!ok && tree != NULL && e->failure->reason != REASON_NOT_INTEGER)
        *e->caret = run.caret;
    sizes_clear(&run.sizes);
    mpz_clear(result);
    return ok;
}

bool evaluate_term_tree(value *out, const expr *tree, evaluator *e)
{
    return run_term(out, tree, NULL, NULL, &e->state->terms, e);
}

bool evaluate_among(value *out, const map *terms, const char *name, const mpz_t argument,
                    evaluator *e)
{
    return evaluator_spend(e, TERM_CALL_WORK) &&
           run_term(out, NULL, name, (const mpz_srcptr[]){argument, NULL}, terms, e);
}

bool evaluate_as_term(value *out, const char *name, const value *arguments, size_t count,
                      evaluator *e)
{
    number_view *views = memory_new(count, sizeof *views);
    mpz_srcptr *integers = memory_new(count + 1, sizeof(mpz_srcptr));
    bool ok = evaluator_spend(e, TERM_CALL_WORK);
    for (size_t i = 0; ok && i < count; i++) {
        ok = check_integer(arguments[i], brief_format("an argument of %s", name).text, e->failure);
        integers[i] = ok ? value_integer(arguments[i], &views[i]) : NULL;
    }
    ok = ok && run_term(out, NULL, name, integers, &e->state->terms, e);
    free(views);
    free(integers);
    return ok;
}
