#include "count/answer.h"

#include "arith/prime.h"
#include "base/brief.h"
#include "curve/local.h"

enum { BLINK_CURVE_BITS = 1 << 14 };

static bool announce(const request *r, job *j)
{
    return job_announce_size(
        j, "counting",
        (double)(r->plane != NULL ? polynomial_bits(r->plane->f) : curve_bits(r->curve)),
        BLINK_CURVE_BITS);
}

/* The formulas' steps follow the term's, except that a descent comes first. */
static bool check_term(const mpz_t value, const request *r, count_account *account, job *j)
{
    pool *into = account->why.pool;
    request again = *r;
    again.method = METHOD_FORMULA;
    count_account check = {.why = {.pool = into}};
    mpz_t other;
    mpz_init(other);
    const bool ok = method_run(other, &again, &check, j) &&
                    (mpz_cmp(other, value) == 0 ||
                     FAIL(&j->failure, FAILURE_INTERNAL,
                          "the term gives %s but the formulas give %s; this is a bug",
                          brief(value).text, brief(other).text));
    mpz_clear(other);
    account->factors = check.factors;
    if (r->question != QUESTION_LIFT && !starts_with(term_for(r), "prime_power")) {
        step_add(&account->why, STEP_CROSS_CHECK, NULL, 0)->inner = check.why.list;
        return ok;
    }
    for (size_t i = 0; i < account->why.list.count; i++)
        LIST_ADD(into, check.why.list, account->why.list.items[i]);
    account->why = check.why;
    return ok;
}

/* `r->method` becomes the one that answered. */
static bool run(mpz_t value, request *r, count_account *account, job *j)
{
    const bool is_free = r->method == METHOD_AUTO;
    if (is_free)
        r->method = method_choose(r);
    if (method_is_term(r->method)) {
        if (method_run(value, r, account, j))
            return check_term(value, r, account, j);
        if (!is_free || j->failure.kind != FAILURE_LIMIT)
            return false;
        r->method = METHOD_FORMULA;
    }
    return method_run(value, r, account, j) &&
           term_preview(&account->sizes, account->why.pool, r, j);
}

static void add_field_facts(count_result *out, pool *into, const request *r, const mpz_t p)
{
    mpz_t points;
    mpz_init_set(points, out->value);
    if (r->question == QUESTION_TRACE) {
        mpz_sub(points, p, points);
        out->affine = pool_integer(into, points);
    }
    if (r->question == QUESTION_FIELD)
        out->zeta = extension_zeta(into, r->curve, p, out->subject.field, points);
    mpz_add_ui(points, points, 1);
    out->projective = pool_integer(into, points);
    mpz_sub_ui(points, points, out->reduction != REDUCTION_GOOD);
    out->order = pool_integer(into, points);
    mpz_clear(points);
}

static void add_meaning(count_result *out, pool *into, const request *r)
{
    const bool is_ring = r->question == QUESTION_RING;
    out->probable_prime = !is_ring && prime_is_probable(r->n);
    for (size_t i = 0; i < out->factors.count; i++)
        out->probable_prime |= prime_is_probable(out->factors.items[i].p);
    if (is_ring && out->factors.count != 1)
        return;

    const count_factor only =
        out->factors.count > 0 ? out->factors.items[0] : (count_factor){.p = r->n, .k = r->k};
    if (r->plane != NULL) {
        out->form = only.k > 1 ? only.count : NULL;
        return;
    }
    out->has_reduction = only.k > 0;
    out->reduction = curve_reduction(r->curve, only.p);
    out->is_not_minimal = r->question == QUESTION_TRACE && out->reduction == REDUCTION_CUSP &&
                          mpz_sgn(r->curve->discriminant) != 0 &&
                          curve_bits(r->curve) <= BLINK_CURVE_BITS &&
                          local_scalings(r->curve, only.p) > 0;
    if (only.k == 1 || r->question == QUESTION_FIELD)
        add_field_facts(out, into, r, only.p);
    else if (only.k > 1)
        out->form = only.count;
}

bool count_answer(count_result *out, pool *into, const request *r, job *j)
{
    request chosen = *r;
    count_account account = {.why = {.pool = into}};
    mpz_t value;
    mpz_init(value);
    const bool ok = announce(r, j) && run(value, &chosen, &account, j);
    if (ok) {
        *out = (count_result){.subject = request_subject(into, r),
                              .value = pool_integer(into, value),
                              .method = chosen.method,
                              .term = method_is_term(chosen.method) ? term_for(&chosen) : NULL,
                              .steps = account.why.list,
                              .sizes = account.sizes,
                              .largest = sizes_largest(&account.sizes),
                              .factors = account.factors,
                              .model = account.model};
        add_meaning(out, into, r);
    }
    mpz_clear(value);
    return ok;
}

bool count_value(mpz_t out, const request *r, job *j)
{
    request chosen = *r;
    if (r->method == METHOD_AUTO)
        chosen.method = METHOD_FORMULA;
    return announce(r, j) && method_run(out, &chosen, NULL, j);
}
