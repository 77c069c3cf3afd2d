#include "term/evaluate.h"

#include <string.h>

#include "base/bounds.h"
#include "base/memory.h"
#include "term/walk.h"

static bool admit_result(const quantity *result, job *j)
{
    const double length = quantity_length(result);
    if (result->accuracy > ACCURACY_CLOSE)
        return true;
    if (length <= BOUND_VALUE_BITS)
        return job_reserve(j, length / 8, "the result");
    mpz_t bits;
    mpz_init(bits);
    quantity_bits(bits, result);
    failure_set(&j->failure, FAILURE_LIMIT, "the result would have %s bits; a value has at most %s",
                brief_grouped(bits).text, brief_grouped_ui(BOUND_VALUE_BITS).text);
    mpz_clear(bits);
    return false;
}

static bool admit_walk(const term_walk *w)
{
    if (w->refusal.kind != FAILURE_NONE) {
        w->evaluation->job->failure = w->refusal;
        caret_place(&w->evaluation->caret, w->refused_at);
    }
    return w->refusal.kind == FAILURE_NONE;
}

bool term_predict_sizes(const expr *expression, evaluation *e)
{
    term_walk w = {.evaluation = e, .pass = PASS_PREDICT};
    quantity result;
    quantity_init(&result);
    const bool ok = walk_owned(&result, &w, expression);
    quantity_clear(&result);
    return ok && (!e->refuses || admit_walk(&w));
}

bool term_evaluate(mpz_t out, const expr *expression, evaluation *e)
{
    term_walk w = {.evaluation = e, .pass = PASS_PREDICT};
    quantity result;
    quantity_init(&result);
    bool ok =
        walk_owned(&result, &w, expression) && admit_walk(&w) && admit_result(&result, e->job);

    /* A term is walked again in any case, so that what is listed as measured was formed. */
    if (ok && (w.rounded || e->sizes.entries.count > 0)) {
        w = (term_walk){.evaluation = e, .pass = PASS_FORM};
        ok = walk_owned(&result, &w, expression) && admit_result(&result, e->job);
        sizes_drop_unpinned(&e->sizes);
    }
    if (ok) {
        quantity_flatten(&result);
        const char *called = expression->kind == EXPR_CALL ? expression->name : NULL;
        if (called != NULL && sizes_length(&e->sizes, called, called) != NULL)
            sizes_note(&e->sizes, called, called, &result, SIZE_MEASURED, e->job);
        mpz_swap(out, result.mantissa);
    }
    quantity_clear(&result);
    return ok;
}

static expr *call_of(const char *name, const mpz_srcptr *arguments)
{
    expr *call = expr_new(EXPR_CALL, 0);
    call->name = memory_copy(name, strlen(name));
    for (expr **tail = &call->first; *arguments != NULL; tail = &(*tail)->next) {
        *tail = expr_new(EXPR_NUMBER, 0);
        mpz_set((*tail)->number, *arguments++);
    }
    return call;
}

bool term_evaluate_call(mpz_t out, const char *name, const mpz_srcptr *arguments, evaluation *e)
{
    expr *call = call_of(name, arguments);
    const bool ok = term_evaluate(out, call, e);

    expr_free(call);
    return ok;
}

bool term_predict_call(const char *name, const mpz_srcptr *arguments, evaluation *e)
{
    expr *call = call_of(name, arguments);
    const bool ok = term_predict_sizes(call, e);

    expr_free(call);
    return ok;
}
