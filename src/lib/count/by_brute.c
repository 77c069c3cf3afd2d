#include <math.h>

#include "arith/factor.h"
#include "arith/valuation.h"
#include "base/bounds.h"
#include "base/brief.h"
#include "brute/brute.h"
#include "count/methods.h"

static bool is_over_field(const request *r)
{
    return r->question == QUESTION_FIELD && r->k > 1;
}

static bool count_pair(void *count, uint64_t x, uint64_t y)
{
    (void)x, (void)y;
    ++*(uint64_t *)count;
    return true;
}

static bool brute_reaches(const request *r, job *j)
{
    const uint64_t for_pairs = is_over_field(r) ? BOUND_BRUTE_FIELD_PAIRS : BOUND_BRUTE_PAIRS;
    const uint64_t for_x = is_over_field(r) ? BOUND_BRUTE_FIELD : BOUND_BRUTE_MODULUS;
    const uint64_t most = r->plane != NULL ? for_pairs : for_x;
    return (double)r->k * integer_log2(r->n) <= log2((double)most + 0.5) ||
           REFUSE(&j->failure, REASON_BEYOND_METHOD,
                  "trying every %s is possible only for %s up to %s",
                  r->plane != NULL ? "pair" : "x",
                  is_over_field(r) ? "fields of size" : "a modulus", brief_grouped_ui(most).text);
}

static bool enumerate(uint64_t *count, const request *r, uint64_t size, job *j)
{
    if (!is_over_field(r))
        return r->plane != NULL ? brute_pairs(r->plane->f, size, count_pair, count, j)
                                : brute_ring(count, r->curve, size, j);
    const uint32_t p = (uint32_t)mpz_get_ui(r->n);
    return r->plane != NULL ? brute_field_pairs(count, r->plane->f, p, (uint32_t)r->k, j)
                            : brute_field(count, r->curve, p, (uint32_t)r->k, j);
}

/* Enumeration needs no factors, but a result names them. Its moduli are small. */
static void list_factors(count_account *account, const mpz_t n)
{
    factorization f;
    factorization_init(&f, n);
    factor_quickly(&f);
    for (size_t i = 0; i < f.count; i++)
        LIST_ADD(account->why.pool, account->factors,
                 (count_factor){.p = step_keep(&account->why, f.factors[i].prime),
                                .k = f.factors[i].exponent});
    factorization_clear(&f);
}

static bool brute_count(mpz_t out, const request *r, count_account *account, job *j)
{
    if (!brute_reaches(r, j))
        return false;
    uint64_t count = 0;
    mpz_pow_ui(out, r->n, (uint64_t)r->k);
    const uint64_t size = mpz_get_ui(out);
    if (!enumerate(&count, r, size, j))
        return failure_because(&j->failure, REASON_BEYOND_METHOD);
    mpz_set_ui(out, count);
    if (account == NULL)
        return true;
    step *s = step_add(&account->why, STEP_ENUMERATION, NULL, 0);
    s->as.enumeration.size = pool_word(account->why.pool, (int64_t)size);
    s->as.enumeration.value = step_keep(&account->why, out);
    if (r->question == QUESTION_RING)
        list_factors(account, r->n);
    return true;
}

const count_method by_brute = {brute_reaches, brute_count};
