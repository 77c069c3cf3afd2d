/* The questions of ecterm.h. Each checks its arguments, asks the core and names a status. */
#include "count/answer.h"
#include "curve/local.h"
#include "group/order.h"
#include "public/context.h"

#define SAME(public, own) _Static_assert((int)(public) == (int)(own), #public " is " #own)
SAME(ECTERM_GOOD, REDUCTION_GOOD);
SAME(ECTERM_SPLIT_NODE, REDUCTION_SPLIT_NODE);
SAME(ECTERM_NONSPLIT_NODE, REDUCTION_NONSPLIT_NODE);
SAME(ECTERM_CUSP, REDUCTION_CUSP);
SAME(ECTERM_KODAIRA_I, KODAIRA_I);
SAME(ECTERM_KODAIRA_II, KODAIRA_II);
SAME(ECTERM_KODAIRA_III, KODAIRA_III);
SAME(ECTERM_KODAIRA_IV, KODAIRA_IV);
SAME(ECTERM_KODAIRA_I_STAR, KODAIRA_I_STAR);
SAME(ECTERM_KODAIRA_IV_STAR, KODAIRA_IV_STAR);
SAME(ECTERM_KODAIRA_III_STAR, KODAIRA_III_STAR);
SAME(ECTERM_KODAIRA_II_STAR, KODAIRA_II_STAR);

static job *begin(const ecterm_context *context)
{
    context->job->is_cancelled = false;
    return context->job;
}

static ecterm_status conclude(bool ok, job *j)
{
    if (j->is_cancelled) {
        job_cancel(j); /* whatever else failed because of it */
        return ECTERM_CANCELLED;
    }
    if (ok) {
        j->failure.kind = FAILURE_NONE;
        return ECTERM_OK;
    }
    /* A question to which no term applies still has an answer. */
    if (j->failure.kind == FAILURE_LIMIT || j->failure.reason == REASON_BEYOND_METHOD)
        return ECTERM_LIMIT;
    return j->failure.kind == FAILURE_DOMAIN ? ECTERM_DOMAIN : ECTERM_INTERNAL;
}

/* The result is formed apart, so that `out` may be an argument and survives a failure. */
static ecterm_status deliver(mpz_t out, mpz_t result, bool ok, job *j)
{
    const ecterm_status status = conclude(ok, j);
    if (status == ECTERM_OK)
        mpz_swap(out, result);
    mpz_clear(result);
    return status;
}

static bool take_method(request *r, ecterm_method how, job *j)
{
    static const method methods[] = {[ECTERM_BY_FORMULA] = METHOD_FORMULA,
                                     [ECTERM_BY_TERM] = METHOD_TERM,
                                     [ECTERM_BY_TIGHT] = METHOD_TIGHT,
                                     [ECTERM_BY_BRUTE] = METHOD_BRUTE};
    if ((uint32_t)how > ECTERM_BY_BRUTE)
        return FAIL(&j->failure, FAILURE_DOMAIN, "there is no method %d", (int)how);
    r->method = methods[how];
    return true;
}

static bool check_prime(const mpz_t p, const ecterm_context *context)
{
    return context->is_prime_known || request_check_prime(p, context->job);
}

static bool take_ring(request *r, uint64_t k, const ecterm_context *context)
{
    job *j = context->job;
    const mp_limb_t limb = k;
    mpz_t exponent;
    r->k = 1;
    if (r->question == QUESTION_RING)
        return request_check_modulus(r->n, j);
    if (r->question == QUESTION_FIELD && k == 0)
        return FAIL(&j->failure, FAILURE_DOMAIN, "a field has p^k elements for some k ≥ 1");
    return check_prime(r->n, context) &&
           (k == 1 || request_check_exponent(&r->k, mpz_roinit_n(exponent, &limb, 1), r->n, j));
}

static ecterm_status count_in(mpz_t out, question asked, const curve *E, const mpz_t n, uint64_t k,
                              ecterm_method how, const ecterm_context *context)
{
    job *j = begin(context);
    request r = {
        .question = asked, .curve = E, .terms = context->terms, .n = n, .hints = context->hints};
    mpz_t result;
    mpz_init(result);
    const bool ok =
        take_method(&r, how, j) && take_ring(&r, k, context) && count_value(result, &r, j);
    return deliver(out, result, ok, j);
}

ecterm_status ecterm_count(mpz_t count, const ecterm_curve *E, const mpz_t n, ecterm_method how,
                           ecterm_context *context)
{
    return count_in(count, QUESTION_RING, E, n, 1, how, context);
}

ecterm_status ecterm_lift(mpz_t count, const ecterm_curve *E, const mpz_t p, uint64_t k,
                          ecterm_method how, ecterm_context *context)
{
    return count_in(count, QUESTION_LIFT, E, p, k, how, context);
}

ecterm_status ecterm_count_field(mpz_t count, const ecterm_curve *E, const mpz_t p, uint64_t k,
                                 ecterm_method how, ecterm_context *context)
{
    return count_in(count, QUESTION_FIELD, E, p, k, how, context);
}

ecterm_status ecterm_trace(mpz_t trace, const ecterm_curve *E, const mpz_t p, ecterm_method how,
                           ecterm_context *context)
{
    return count_in(trace, QUESTION_TRACE, E, p, 1, how, context);
}

ecterm_status ecterm_order(mpz_t order, const ecterm_curve *E, const mpz_t n,
                           ecterm_context *context)
{
    job *j = begin(context);
    mpz_t result;
    mpz_init(result);
    const bool ok = request_check_modulus(n, j) && group_order_mod(result, E, n, context->hints, j);
    return deliver(order, result, ok, j);
}

ecterm_status ecterm_order_field(mpz_t order, const ecterm_curve *E, const mpz_t p, uint64_t k,
                                 ecterm_context *context)
{
    job *j = begin(context);
    request r = {.question = QUESTION_FIELD, .n = p};
    mpz_t result;
    mpz_init(result);
    const bool ok = take_ring(&r, k, context) && group_order_over(result, E, p, r.k, j);
    return deliver(order, result, ok, j);
}

ecterm_status ecterm_reduction(ecterm_reduction_type *type, const ecterm_curve *E, const mpz_t p,
                               ecterm_context *context)
{
    job *j = begin(context);
    const ecterm_status status = conclude(check_prime(p, context) && local_announce(E, j), j);
    if (status == ECTERM_OK)
        *type = (ecterm_reduction_type)curve_reduction(E, p);
    return status;
}

ecterm_status ecterm_local(ecterm_local_data *data, const ecterm_curve *E, const mpz_t p,
                           ecterm_context *context)
{
    job *j = begin(context);
    const bool ok = check_prime(p, context) &&
                    (mpz_sgn(E->discriminant) != 0 ||
                     FAIL(&j->failure, FAILURE_DOMAIN,
                          "the discriminant is 0, so the equation has no minimal model")) &&
                    local_announce(E, j);
    const ecterm_status status = conclude(ok, j);
    if (status == ECTERM_OK) {
        const special_fibre fibre = local_fibre(E, p);
        *data = (ecterm_local_data){(ecterm_kodaira_type)fibre.type, fibre.index, fibre.tamagawa,
                                    fibre.conductor_exponent};
    }
    return status;
}
