#include "functions/query.h"

#include "arith/factor.h"
#include "curve/fractions.h"
#include "functions/offers.h"
#include "lang/coefficients.h"
#include "lang/evaluate.h"
#include "lang/given.h"
#include "lang/written.h"

/* The value that was typed, or else a variable's. */
static bool read_value(value *out, const expr *typed, uint32_t fallback, const expr *call,
                       evaluator *e)
{
    if (typed != NULL)
        return evaluate(out, typed, e);
    *out = value_share(evaluator_variable(e, fallback));
    return out->kind != VALUE_NONE || fail_left_out(fallback, call, e);
}

static bool take_integer(mpz_t out, value v, const char *what, const expr *typed, evaluator *e)
{
    number_view view;
    if (!check_integer(v, what, e->failure))
        return evaluator_blame(e, typed);
    mpz_set(out, value_integer(v, &view));
    return true;
}

static bool take_prime(mpz_t p, value v, const expr *typed, const expr *call, evaluator *e)
{
    return take_integer(p, v, "a prime", typed, e) &&
           (request_check_prime(p, e->job) || offer_for_composite(p, typed, call, e));
}

bool read_prime(mpz_t p, const expr *typed, const expr *call, evaluator *e)
{
    value v;
    if (typed != NULL && form_is(typed, FORM_POINT)) /* as in local(E, 11) */
        return FAIL_AT(
            e, typed->offset, FAILURE_SYNTAX,
            "this command takes one prime, and is about the current curve; curve sets another");
    if (!read_value(&v, typed, SYMBOL_P, call, e))
        return false;
    const bool ok = take_prime(p, v, typed, call, e);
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
    if (v.kind == VALUE_LIST)
        return FAIL(e->failure, FAILURE_DOMAIN,
                    "a modulus must be an integer, but %s is a list; a curve has its modulus after "
                    "it, "
                    "as in count([2, 3], 7), and a point is written (x, y)",
                    value_brief(v).text) ||
               evaluator_blame(e, typed);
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

static bool take_own_domain(query *q, evaluator *e)
{
    const value own = current_domain(e);
    const value parts = evaluator_variable(e, SYMBOL_DOMAIN_PARTS);
    if (own.kind == VALUE_BIG && parts.kind == VALUE_LIST) {
        q->hints.pool = pool_new();
        for (size_t i = 0; i < parts.body->count; i++) {
            number_view view;
            LIST_ADD(q->hints.pool, q->hints.list,
                     pool_integer(q->hints.pool, value_integer(parts.body->parts[i], &view)));
        }
    }
    return own.kind != VALUE_NONE
               ? take_domain(q, own, NULL, e)
               : FAIL(e->failure, FAILURE_SYNTAX,
                      "expected a modulus, such as mod 91, because the curve has none of its own");
}

static bool read_numbers(query *q, const expr *call, const expr *argument, const expr *prime,
                         evaluator *e)
{
    const question asked = q->request.question;
    const bool is_lift = asked == QUESTION_LIFT;
    q->names_p = (is_lift ? prime : asked == QUESTION_TRACE ? argument : NULL) != NULL;
    q->names_k = is_lift && argument != NULL;
    value v;
    if (argument == NULL && asked == QUESTION_RING)
        return take_own_domain(q, e);
    if (is_lift && !read_prime(q->n, prime, call, e))
        return false;
    if (!read_value(&v, argument, is_lift ? SYMBOL_K : SYMBOL_P, call, e))
        return argument != NULL && (is_lift ? offer_for_open_exponent(argument, q->n, call, e)
                                            : offer_for_open_power(argument, call, e));
    bool ok = v.kind != VALUE_RANGE || take_range(q, v, argument, e);
    if (is_lift)
        ok = ok && (take_exponents(q, v, argument, e) ||
                    (e->failure->reason == REASON_COUNT_TOO_LONG && offer_series(q->n, call, e)));
    else if (asked == QUESTION_TRACE)
        ok = ok && (q->is_range || take_prime(q->n, v, argument, call, e));
    else
        ok = ok && take_domain(q, v, argument, e);
    value_drop(v);
    if (ok && q->request.method != METHOD_AUTO && q->request.method != METHOD_FORMULA)
        e->may_defeat_formulas = !formulas_reach(q->is_range && !is_lift ? q->high : q->n);
    return ok;
}

/* The first modulus of a range, or its first prime, that shares a factor with a denominator. */
static bool check_denominators(const query *q, evaluator *e)
{
    coefficient_view view;
    const plane_curve *C = q->request.plane;
    const mpq_srcptr *a = C == NULL ? coefficients_view(&view, current_coefficients(e)) : NULL;
    factorization f;
    mpz_t n;
    mpz_init(n);
    if (C != NULL)
        mpz_set(n, C->denominator);
    else
        fractions_denominator(n, a);
    factorization_init(&f, n);
    bool ok = factor_fully(&f, (integer_list){0}, e->job);
    for (size_t i = 0; ok && i < f.count; i++) {
        mpz_set(n, f.factors[i].prime);
        if (q->request.question == QUESTION_RING) {
            mpz_cdiv_q(n, q->low, n);
            mpz_mul(n, n, f.factors[i].prime);
        }
        ok = mpz_cmp(n, q->low) < 0 || mpz_cmp(n, q->high) > 0 ||
             (C != NULL ? current_check_denominator(C, n, e->failure)
                        : fractions_check(a, n, e->failure));
    }
    factorization_clear(&f);
    mpz_clear(n);
    return ok;
}

/* Books on cryptography write an element of GF(2^m) as the integer whose bits are its coordinates.
 */
static bool may_encode_elements(const curve *E, const mpz_t p, int64_t k)
{
    mpz_srcptr largest = E->a[0];
    for (size_t i = 0; i < CURVE_COEFFICIENTS; i++) {
        if (mpz_sgn(E->a[i]) < 0)
            return false;
        largest = mpz_cmp(E->a[i], largest) > 0 ? E->a[i] : largest;
    }
    if (mpz_cmp(largest, p) < 0)
        return false;
    mpz_t size;
    mpz_init(size);
    mpz_pow_ui(size, p, (uint64_t)k);
    const bool fits = mpz_cmp(largest, size) < 0;
    mpz_clear(size);
    return fits;
}

static void warn_of_field_elements(const query *q, evaluator *e)
{
    const curve *E = q->request.curve;
    if ((e->sweep != NULL && e->outcome->warnings.count > 0) ||
        !may_encode_elements(E, q->n, q->request.k))
        return;
    mpz_t z;
    mpz_init(z);
    value reduced[CURVE_COEFFICIENTS];
    for (size_t i = 0; i < CURVE_COEFFICIENTS; i++) {
        mpz_mod(z, E->a[i], q->n);
        reduced[i] = value_of_integer(z);
    }
    mpz_clear(z);
    text counted = {0};
    coefficients_write(&counted, reduced, NULL);
    job_warn(e->job,
             "the coefficients are integers, taken mod %s, and do not encode other elements of "
             "the field; the equation counted is %s",
             brief(q->n).text, text_view(&counted));
    coefficients_drop(reduced);
    text_clear(&counted);
}

static bool read_curve(query *q, const expr *given, evaluator *e)
{
    request *r = &q->request;
    const bool has_one_modulus = !q->is_range || r->question == QUESTION_LIFT;
    if (given == NULL && q->accepts_plane && r->question != QUESTION_TRACE &&
        (r->plane = current_plane(e)) != NULL)
        return has_one_modulus ? current_check_denominator(r->plane, q->n, e->failure)
                               : check_denominators(q, e);
    r->curve = has_one_modulus
                   ? given_curve_mod(given, q->n, r->question == QUESTION_LIFT ? r->k : 1, e)
                   : given_curve(given, e);
    if (r->curve != NULL && r->question == QUESTION_FIELD && r->k > 1)
        warn_of_field_elements(q, e);
    return r->curve != NULL &&
           (has_one_modulus || !e->curves.has_fractions || check_denominators(q, e));
}

void query_start(query *q, question asked, const expr *call, const evaluator *e)
{
    const method usual = call->kind == EXPR_CALL ? METHOD_FORMULA : e->state->settings.method;
    /* Member by member: to clear the whole struct takes a noticeable part of a quick case. */
    q->request = (request){.question = asked,
                           .method = query_names_method(call) ? (method)(call->slot - 1) : usual,
                           .terms = &e->state->terms,
                           .n = q->n,
                           .k = 1};
    q->hints = (factor_hints){0};
    q->is_range = q->accepts_plane = q->names_p = q->names_k = false;
    mpz_inits(q->n, q->low, q->high, NULL);
}

bool query_take_ring(query *q, value ring, const expr *call, evaluator *e)
{
    const size_t curves = expr_count_children(call) == 2;
    const expr *typed = form_operand(call, curves);
    const bool ok = ring.kind == VALUE_NONE
                        ? take_own_domain(q, e)
                        : (ring.kind != VALUE_RANGE || take_range(q, ring, typed, e)) &&
                              take_domain(q, ring, typed, e);
    return ok && read_curve(q, curves > 0 ? call->first : NULL, e);
}

static bool read_rest(query *q, question asked, const expr *call, evaluator *e)
{
    const size_t curves = expr_count_children(call) == (asked == QUESTION_LIFT ? 3 : 2);
    return read_numbers(q, call, form_operand(call, curves), form_operand(call, curves + 1), e) &&
           read_curve(q, curves > 0 ? call->first : NULL, e);
}

bool query_read(query *q, question asked, const expr *call, evaluator *e)
{
    query_start(q, asked, call, e);
    return read_rest(q, asked, call, e);
}

bool query_read_any(query *q, question asked, const expr *call, evaluator *e)
{
    query_start(q, asked, call, e);
    q->accepts_plane = true;
    return read_rest(q, asked, call, e);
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
