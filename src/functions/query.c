#include "functions/query.h"
#include "functions/offers.h"
#include "lang/evaluate.h"
#include "lang/given.h"

#include "count/answer.h"
#include "lang/current.h"
#include "lang/kinds.h"
#include "lang/written.h"

enum { BLINK_DISCRIMINANT_BITS = 1 << 12 };

bool announce_reduction(const curve *E, job *j)
{
    return job_announce_size(j, "reducing", (double)mpz_sizeinbase(E->discriminant, 2),
                             BLINK_DISCRIMINANT_BITS);
}

/* The value that was typed, or else a variable's. */
static bool read_value(value *out, const expr *typed, uint32_t fallback, const char *advice,
                       evaluator *e)
{
    if (typed != NULL)
        return evaluate(out, typed, e);
    *out = value_share(evaluator_variable(e, fallback));
    return out->kind != VALUE_NONE ||
           FAIL(e->failure, FAILURE_DOMAIN, "%s has no value yet; try: %s",
                e->state->symbols[fallback].name, advice);
}

static bool take_integer(mpz_t out, value v, const char *what, const expr *typed, evaluator *e)
{
    number_view view;
    if (!check_integer(v, what, e->failure))
        return evaluator_blame(e, typed);
    mpz_set(out, value_integer(v, &view));
    return true;
}

static bool take_prime(mpz_t p, value v, const expr *typed, evaluator *e)
{
    return take_integer(p, v, "a prime", typed, e) &&
           (request_check_prime(p, e->job) || offer_ring(p, typed, e));
}

bool read_prime(mpz_t p, const expr *typed, const char *advice, evaluator *e)
{
    value v;
    if (!read_value(&v, typed, SYMBOL_P, advice, e))
        return false;
    const bool ok = take_prime(p, v, typed, e);
    value_drop(v);
    return ok;
}

bool evaluate_prime(mpz_t p, const expr *typed, evaluator *e)
{
    return evaluate_integer(p, typed, "a prime", e) &&
           (request_check_prime(p, e->job) ||
            (e->sweep != NULL ? offer_ring(p, typed, e) : evaluator_blame(e, typed)));
}

static bool take_range(query *q, value range, const expr *typed, evaluator *e)
{
    number_view view;
    q->is_range = true;
    mpz_set(q->low, value_integer(range.body->parts[RANGE_LOW], &view));
    mpz_set(q->high, value_integer(range.body->parts[RANGE_HIGH], &view));
    if (q->request.question != QUESTION_LIFT)
        mpz_set(q->n, q->low);
    if (q->request.question == QUESTION_FIELD)
        return FAIL(e->failure, FAILURE_SYNTAX, "count over takes one field, not a range");
    return mpz_cmp(q->low, q->high) <= 0 ||
           FAIL(e->failure, FAILURE_DOMAIN,
                "the range runs backwards; write its lower end first") ||
           evaluator_blame(e, typed);
}

static bool take_domain(query *q, value v, const expr *typed, evaluator *e)
{
    request *r = &q->request;
    if (v.kind == VALUE_FIELD) {
        r->question = QUESTION_FIELD;
        r->k = v.body->parts[FIELD_DEGREE].word;
        return take_integer(q->n, v.body->parts[FIELD_PRIME], "a prime", typed, e) &&
               take_integer(q->low, v.body->parts[FIELD_DEGREE], "a degree", typed, e) &&
               request_check_exponent(&r->k, q->low, q->n, e->job);
    }
    if (r->question == QUESTION_FIELD)
        return take_integer(q->low, v, "the size of a field", typed, e) &&
               (request_check_field(q->n, &r->k, q->low, e->job) || offer_ring(q->low, typed, e));
    const bool ok = (q->is_range || take_integer(q->n, v, "a modulus", typed, e)) &&
                    (request_check_modulus(q->n, e->job) || evaluator_blame(e, typed)) &&
                    (q->is_range || hints_gather(&q->hints, q->n, typed, e));
    r->hints = q->hints.list;
    return ok;
}

static bool take_exponents(query *q, value v, const expr *typed, evaluator *e)
{
    request *r = &q->request;
    return (q->is_range || take_integer(q->low, v, "an exponent", typed, e)) &&
           ((request_check_exponent(&r->k, q->low, q->n, e->job) &&
             (!q->is_range || request_check_exponent(&r->k, q->high, q->n, e->job))) ||
            evaluator_blame(e, typed));
}

static bool read_numbers(query *q, const expr *argument, const expr *prime, evaluator *e)
{
    const question asked = q->request.question;
    const bool is_lift = asked == QUESTION_LIFT;
    q->names_p = (is_lift ? prime : asked == QUESTION_TRACE ? argument : NULL) != NULL;
    q->names_k = is_lift && argument != NULL;
    value v;
    if ((is_lift && !read_prime(q->n, prime, "lift 3 at 17", e)) ||
        !read_value(&v, argument, is_lift ? SYMBOL_K : SYMBOL_P, is_lift ? "lift 3" : "trace 17",
                    e))
        return false;
    bool ok = v.kind != VALUE_RANGE || take_range(q, v, argument, e);
    if (is_lift)
        ok = ok && take_exponents(q, v, argument, e);
    else if (asked == QUESTION_TRACE)
        ok = ok && (q->is_range || take_prime(q->n, v, argument, e));
    else
        ok = ok && take_domain(q, v, argument, e);
    value_drop(v);
    return ok;
}

bool query_read(query *q, question asked, const expr *call, evaluator *e)
{
    const method usual = call->kind == EXPR_CALL ? METHOD_FORMULA : e->state->settings.method;
    *q = (query){.request = {.question = asked,
                             .method = query_names_method(call) ? (method)(call->slot - 1) : usual,
                             .terms = &e->state->terms,
                             .n = q->n,
                             .k = 1}};
    mpz_inits(q->n, q->low, q->high, NULL);
    const size_t curves = expr_count_children(call) == (asked == QUESTION_LIFT ? 3 : 2);
    return read_numbers(q, form_operand(call, curves), form_operand(call, curves + 1), e) &&
           (q->request.curve = given_curve(curves > 0 ? call->first : NULL, e)) != NULL;
}

void query_clear(query *q)
{
    mpz_clears(q->n, q->low, q->high, NULL);
    pool_release(q->hints.pool);
}

bool query_check_single(const query *q, const char *who, evaluator *e)
{
    return !q->is_range ||
           (who != NULL ? FAIL(e->failure, FAILURE_SYNTAX, "%s takes one number, not a range", who)
                        : FAIL(e->failure, FAILURE_SYNTAX,
                               "a range gives a table and not a value; for a list, write a clause, "
                               "as in [trace(p) for p in primes(5..50)]"));
}

bool query_value(value *out, question asked, const expr *call, evaluator *e)
{
    query q;
    mpz_t result;
    mpz_init(result);
    const bool ok = query_read(&q, asked, call, e) && query_check_single(&q, NULL, e) &&
                    count_value(result, &q.request, e->job);
    if (ok)
        *out = value_take_integer(result);
    mpz_clear(result);
    query_clear(&q);
    return ok;
}
