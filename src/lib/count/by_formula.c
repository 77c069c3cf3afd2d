#include "arith/factor.h"
#include "arith/valuation.h"
#include "base/bounds.h"
#include "base/brief.h"
#include "count/methods.h"
#include "lift/lift.h"
#include "trace/extension.h"

static bool count_power(mpz_t out, const curve *E, const mpz_t p, int64_t k, count_account *account,
                        job *j)
{
    amount count;
    amount_init(&count);
    bool ok = lift_count(&count, E, p, k, account != NULL ? &account->why : NULL, j);
    if (ok &&
        (double)mpz_sizeinbase(count.coefficient, 2) + (double)count.exponent * integer_log2(p) >
            BOUND_VALUE_BITS)
        ok = FAIL(&j->failure, FAILURE_LIMIT, "the count would have more than %s bits",
                  brief_grouped_ui(BOUND_VALUE_BITS).text);
    if (ok)
        amount_value(out, &count, p);
    if (ok && account != NULL) {
        pool *into = account->why.pool;
        const amount_form form = amount_keep(into, count.coefficient, count.exponent, p);
        LIST_ADD(into, account->factors,
                 (count_factor){form.p, k, pool_copy(into, &form, sizeof form)});
    }
    amount_clear(&count);
    return ok;
}

static bool multiply_counts(mpz_t out, const curve *E, const factorization *f,
                            count_account *account, job *j)
{
    mpz_t part;
    mpz_init(part);
    mpz_set_ui(out, 1);
    bool ok = true;
    for (size_t i = 0; ok && i < f->count; i++) {
        ok = count_power(part, E, f->factors[i].prime, f->factors[i].exponent, account, j);
        mpz_mul(out, out, part);
    }
    mpz_clear(part);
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
        if (!count_power(out, r->curve, factor->prime, factor->exponent, &inner, j))
            return false;
        step_add(why, STEP_FACTOR, factor->prime, factor->exponent)->inner = inner.why.list;
        account->factors = inner.factors;
        LIST_ADD(why->pool, parts, step_keep(why, out));
    }
    for (size_t i = 0; i + 1 < parts.count; i++)
        mpz_mul(out, out, parts.items[i]);
    s = step_add(why, STEP_PRODUCT, NULL, 0);
    s->as.product.parts = parts;
    s->as.product.value = step_keep(why, out);
    return true;
}

static bool count_ring(mpz_t out, const request *r, count_account *account, job *j)
{
    factorization f;
    factorization_init(&f, r->n);
    const bool ok =
        factor_fully(&f, r->hints, j) &&
        (account != NULL && f.count > 1 ? explain_product(out, r, &f, account, j)
                                        : multiply_counts(out, r->curve, &f, account, j));
    if (ok && account != NULL && f.count == 0)
        step_add(&account->why, STEP_ZERO_RING, NULL, 0);
    factorization_clear(&f);
    return ok;
}

static bool formula_count(mpz_t out, const request *r, count_account *account, job *j)
{
    if (r->question == QUESTION_RING)
        return count_ring(out, r, account, j);
    if (r->question == QUESTION_FIELD)
        return extension_count(out, r->curve, r->n, r->k, account != NULL ? &account->why : NULL,
                               j);
    return count_power(out, r->curve, r->n, r->k, account, j);
}

/* Whether a modulus can be factored is known only by trying. */
static bool formula_reaches(const request *r, job *j)
{
    (void)r, (void)j;
    return true;
}

const count_method by_formula = {formula_reaches, formula_count};
