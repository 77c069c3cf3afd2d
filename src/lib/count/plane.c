#include "count/plane.h"

#include "arith/valuation.h"
#include "congruence/count.h"
#include "congruence/power.h"

/* Below this prime the zeros are found directly, which a reader can check. */
enum { LEAST_MODEL_PRIME = 1000 };

static void record_model(count_account *account, const weierstrass_model *model,
                         const model_count *found, const mpz_t p, int64_t degree)
{
    pool *into = account->why.pool;
    const polynomial a = polynomial_keep(into, model->a), D = polynomial_keep(into, model->D);
    account->model = (integer_list){0};
    EACH (mpz_srcptr, c, model->coefficients)
        LIST_ADD(into, account->model, pool_integer(into, *c));
    for (step_kind kind = STEP_MODEL; kind <= STEP_MODEL_COUNT; kind++) {
        step *s = step_add(&account->why, kind, p, degree);
        s->as.model.is_transposed = model->is_transposed;
        s->as.model.a = a;
        s->as.model.D = D;
        s->as.model.coefficients = account->model;
        s->as.model.order = found->order;
        s->as.model.at_infinity = found->at_infinity;
        s->as.model.poles = found->poles;
        s->as.model.count = found->count;
    }
}

const weierstrass_model *plane_model_at(pool *into, polynomial f, const mpz_t p)
{
    const weierstrass_model *model = model_find(into, f);
    return model != NULL && model_serves(model, p) ? model : NULL;
}

const weierstrass_model *plane_model_taken(pool *into, polynomial f, const mpz_t p)
{
    return mpz_cmp_ui(p, LEAST_MODEL_PRIME) > 0 ? plane_model_at(into, f, p) : NULL;
}

bool plane_count_field(mpz_t out, const weierstrass_model *model, const mpz_t p, int64_t k,
                       count_account *account, job *j)
{
    pool *into = account != NULL ? pool_share(account->why.pool) : pool_new();
    model_count found;
    const bool ok = model_count_over(&found, into, model, p, k, j);
    if (ok)
        mpz_set(out, found.count);
    if (ok && account != NULL)
        record_model(account, model, &found, p, k);
    pool_release(into);
    return ok;
}

/* Where the model serves, every zero is smooth. */
static bool count_by_model(amount *out, const weierstrass_model *model, const mpz_t p, int64_t k,
                           count_account *account, job *j)
{
    if (!plane_count_field(out->coefficient, model, p, 1, account, j))
        return false;
    if (account != NULL && k > 1) {
        step *s = step_add(&account->why, STEP_MODEL_LIFT, p, k);
        s->as.smooth.points = step_keep(&account->why, out->coefficient);
    }
    out->exponent = k - 1;
    amount_normalize(out, p);
    return true;
}

static void record_power(step_log *why, step_kind kind, const polynomial_power *power,
                         const mpz_t p, int64_t k, int64_t base_k, const amount *base_count)
{
    step *s = step_add(why, kind, p, k);
    s->as.repeated.factor = step_keep(why, power->factor);
    s->as.repeated.base = polynomial_keep(why->pool, power->base);
    s->as.repeated.exponent = power->exponent;
    s->as.repeated.base_k = base_k;
    s->as.repeated.base_count =
        amount_keep(why->pool, base_count->coefficient, base_count->exponent, p);
}

/* p^k divides c·g^m exactly when p^⌈(k − v(c))/m⌉ divides g. */
static bool count_by_base(amount *out, const polynomial_power *power, const mpz_t p, int64_t k,
                          count_account *account, job *j)
{
    const int64_t base_k =
        (k - valuation(power->factor, p) + power->exponent - 1) / power->exponent;
    if (account != NULL)
        record_power(&account->why, STEP_REPEATED, power, p, k, base_k, out);
    if (!plane_count_power(out, power->base, p, base_k, account, j))
        return false;
    if (account != NULL)
        record_power(&account->why, STEP_REPEATED_TOTAL, power, p, k, base_k, out);
    out->exponent += mpz_sgn(out->coefficient) != 0 ? 2 * (k - base_k) : 0;
    return true;
}

static bool count_by_descent(amount *out, pool *scratch, polynomial f, const mpz_t p, int64_t k,
                             count_account *account, job *j)
{
    const polynomial_power power = power_find(scratch, f);
    return power.exponent > 1 && k > valuation(power.factor, p)
               ? count_by_base(out, &power, p, k, account, j)
               : congruence_count(out, f, p, k, account != NULL ? &account->why : NULL, j);
}

bool plane_count_power(amount *out, polynomial f, const mpz_t p, int64_t k, count_account *account,
                       job *j)
{
    pool *scratch = pool_new();
    const weierstrass_model *model = k > 0 ? plane_model_taken(scratch, f, p) : NULL;
    const bool ok = model != NULL ? count_by_model(out, model, p, k, account, j)
                                  : count_by_descent(out, scratch, f, p, k, account, j);
    pool_release(scratch);
    return ok;
}
