#include "functions/ask.h"

#include "count/answer.h"
#include "functions/query.h"

ecterm_context ask_context(const request *r, job *j)
{
    return (ecterm_context){j, r->terms, r->hints, .is_prime_known = true};
}

/* Through the published entry points, which have no plane curves. */
static bool ask(mpz_t out, const request *r, job *j)
{
    static const ecterm_method methods[METHOD_COUNT] = {[METHOD_TERM] = ECTERM_BY_TERM,
                                                        [METHOD_TIGHT] = ECTERM_BY_TIGHT,
                                                        [METHOD_BRUTE] = ECTERM_BY_BRUTE};
    if (r->plane != NULL)
        return count_value(out, r, j);
    const ecterm_method how = methods[r->method];
    ecterm_context context = ask_context(r, j);
    switch (r->question) {
    case QUESTION_RING:
        return ecterm_count(out, r->curve, r->n, how, &context) == ECTERM_OK;
    case QUESTION_FIELD:
        return ecterm_count_field(out, r->curve, r->n, (uint64_t)r->k, how, &context) == ECTERM_OK;
    case QUESTION_LIFT:
        return ecterm_lift(out, r->curve, r->n, (uint64_t)r->k, how, &context) == ECTERM_OK;
    default:
        return ecterm_trace(out, r->curve, r->n, how, &context) == ECTERM_OK;
    }
}

bool ask_value(value *out, question asked, const expr *call, evaluator *e)
{
    query q;
    mpz_t result;
    mpz_init(result);
    const bool ok = query_read_any(&q, asked, call, e) && query_check_single(&q, NULL, e) &&
                    ask(result, &q.request, e->job);
    if (ok)
        *out = value_take_integer(result);
    mpz_clear(result);
    query_clear(&q);
    return ok;
}
