#include <math.h>

#include "arith/factor.h"
#include "arith/prime.h"
#include "arith/valuation.h"
#include "base/bounds.h"
#include "base/brief.h"
#include "congruence/galois.h"
#include "count/methods.h"
#include "count/plane.h"
#include "lift/lift.h"
#include "trace/extension.h"
#include "trace/trace.h"

enum { BLINK_FACTORS = 2000, SHORT_EXPONENT = 64 };

bool formula_expand(mpz_t out, const amount *count, const mpz_t p, job *j)
{
    if ((double)mpz_sizeinbase(count->coefficient, 2) + (double)count->exponent * integer_log2(p) >
        BOUND_VALUE_BITS)
        return FAIL(&j->failure, FAILURE_LIMIT, "the count would have more than %s bits",
                    brief_grouped_ui(BOUND_VALUE_BITS).text);
    amount_value(out, count, p);
    return true;
}

/* Most cases of a sweep need no descent, and are far from the limit on a value. */
static bool is_from_trace(const curve *E, const mpz_t p, int64_t k)
{
    return k == 1 || (k > 1 && k <= SHORT_EXPONENT && curve_reduction(E, p) == REDUCTION_GOOD);
}

/* Theorem 9. */
static bool count_from_trace(mpz_t out, const curve *E, const mpz_t p, int64_t k, job *j)
{
    if (!trace_at(out, E, p, j))
        return false;
    mpz_sub(out, p, out);
    valuation_shift(out, out, p, k - 1);
    return true;
}

static bool count_power(mpz_t out, const request *r, const mpz_t p, int64_t k,
                        count_account *account, job *j)
{
    if (account == NULL && r->plane == NULL && is_from_trace(r->curve, p, k))
        return count_from_trace(out, r->curve, p, k, j);
    amount count;
    amount_init(&count);
    step_log *why = account != NULL ? &account->why : NULL;
    bool ok = r->plane != NULL ? plane_count_power(&count, r->plane->f, p, k, account, j)
                               : lift_count(&count, r->curve, p, k, why, j);
    ok = ok && formula_expand(out, &count, p, j);
    if (ok && account != NULL) {
        pool *into = account->why.pool;
        const amount_form form = amount_keep(into, count.coefficient, count.exponent, p);
        LIST_ADD(into, account->factors,
                 (count_factor){form.p, k, pool_copy(into, &form, sizeof form)});
    }
    amount_clear(&count);
    return ok;
}

static bool multiply_counts(mpz_t out, const request *r, const factorization *f,
                            count_account *account, job *j)
{
    long_product product;
    product_start(&product);
    bool ok = true;
    for (size_t i = 0; ok && i < f->count; i++) {
        ok = count_power(out, r, f->factors[i].prime, f->factors[i].exponent, account, j);
        product_include(&product, out);
    }
    product_finish(out, &product);
    return ok;
}

/* The same for several primes, each with a step of its own that holds the steps of its count. */
static bool explain_product(mpz_t out, const request *r, const factorization *f,
                            count_account *account, job *j)
{
    step_log *why = &account->why;
    step *s = step_add(why, STEP_FACTORS, NULL, 0);
    s->as.factors.modulus = step_keep(why, r->n);
    for (const prime_factor *factor = f->factors; factor < f->factors + f->count; factor++)
        LIST_ADD(why->pool, s->as.factors.powers,
                 (amount_form){pool_word(why->pool, 1), step_keep(why, factor->prime),
                               factor->exponent});

    integer_list parts = {0};
    for (const prime_factor *factor = f->factors; factor < f->factors + f->count; factor++) {
        count_account inner = {.why = {.pool = why->pool}, .factors = account->factors};
        if (!count_power(out, r, factor->prime, factor->exponent, &inner, j))
            return false;
        step_add(why, STEP_FACTOR, factor->prime, factor->exponent)->inner = inner.why.list;
        account->factors = inner.factors;
        account->model = inner.model.count > 0 ? inner.model : account->model;
        LIST_ADD(why->pool, parts, step_keep(why, out));
    }
    long_product product;
    product_start(&product);
    for (size_t i = 0; i < parts.count; i++)
        product_include(&product, parts.items[i]);
    product_finish(out, &product);
    s = step_add(why, STEP_PRODUCT, NULL, 0);
    s->as.product.parts = parts;
    s->as.product.value = step_keep(why, out);
    return true;
}

static bool count_ring(mpz_t out, const request *r, count_account *account, job *j)
{
    if (prime_is_word(r->n, j))
        return count_power(out, r, r->n, 1, account, j);
    factorization f;
    factorization_init(&f, r->n);
    const bool ok = factor_fully(&f, r->hints, j) &&
                    job_announce(j, "counting", (double)f.count / BLINK_FACTORS) &&
                    (account != NULL && f.count > 1 ? explain_product(out, r, &f, account, j)
                                                    : multiply_counts(out, r, &f, account, j));
    if (ok && account != NULL && f.count == 0)
        step_add(&account->why, STEP_ZERO_RING, NULL, 0);
    factorization_clear(&f);
    return ok;
}

static bool count_small_field(mpz_t out, const request *r, count_account *account, job *j)
{
    if (!galois_count(out, r->plane->f, r->n, r->k, j))
        return false;
    if (account != NULL) {
        step *s = step_add(&account->why, STEP_FIELD_ROOTS, r->n, r->k);
        s->as.enumeration.size =
            pool_word(account->why.pool, llround(pow(mpz_get_d(r->n), (double)r->k)));
        s->as.enumeration.value = step_keep(&account->why, out);
    }
    return true;
}

static bool count_plane_field(mpz_t out, const request *r, count_account *account, job *j)
{
    pool *scratch = pool_new();
    const weierstrass_model *model = plane_model_at(scratch, r->plane->f, r->n);
    const bool ok = model != NULL ? plane_count_field(out, model, r->n, r->k, account, j)
                                  : count_small_field(out, r, account, j);
    pool_release(scratch);
    return ok;
}

static bool formula_count(mpz_t out, const request *r, count_account *account, job *j)
{
    if (r->question == QUESTION_RING)
        return count_ring(out, r, account, j);
    if (r->question == QUESTION_FIELD && r->plane != NULL && r->k > 1)
        return count_plane_field(out, r, account, j);
    if (r->question == QUESTION_FIELD && r->plane == NULL)
        return extension_count(out, r->curve, r->n, r->k, account != NULL ? &account->why : NULL,
                               j);
    return count_power(out, r, r->n, r->k, account, j);
}

/* Whether a modulus can be factored is known only by trying. */
static bool formula_reaches(const request *r, job *j)
{
    (void)r, (void)j;
    return true;
}

const count_method by_formula = {formula_reaches, formula_count};
