/* Any point P of the largest order spans a direct summand. The second generator is put together
   one prime at a time: if Q has order l^c modulo P, then l^c·Q = k·l^c·P for some k, and Q − k·P
   has that order outright. */
#include "group/generators.h"

#include "arith/factor.h"
#include "arith/valuation.h"
#include "group/logarithm.h"
#include "group/pairing.h"

/* A composite of this length is split in a few blinks. */
enum { EASY_BITS = 128 };

static bool may_have_order(const field_group *F, const group_point *P, const mpz_t n,
                           const factorization *primes)
{
    mpz_t part;
    mpz_init(part);
    bool may = true;
    for (size_t i = 0; may && i <= primes->count; i++) {
        const mpz_srcptr divisor = i < primes->count ? primes->factors[i].prime : primes->rest;
        mpz_divexact(part, n, divisor);
        may = mpz_cmp_ui(divisor, 1) == 0 || !field_kills(F, part, P);
    }
    mpz_clear(part);
    return may;
}

/* Adds to the second generator its part at l, which divides its order. */
static bool add_part(group_structure *s, const field_group *F, const mpz_t l, job *j)
{
    mpz_t others, order, k;
    mpz_inits(others, order, k, NULL);
    const int64_t a = (int64_t)mpz_remove(others, s->orders[0], l);
    const int64_t c = valuation(s->orders[1], l);
    mpz_pow_ui(order, l, (uint64_t)a);
    group_point points[4];
    group_point *P = &points[0], *Q = &points[1], *base = &points[2], *target = &points[3];
    for (size_t i = 0; i < 4; i++)
        group_point_init(&points[i]);
    field_multiply(P, F, others, &s->generators[0]);
    uint64_t x = 0;
    do {
        field_next_point(Q, F, &x);
        field_multiply(Q, F, others, Q);
    } while (pairing_index(F, l, order, P, Q) < c);

    mpz_pow_ui(order, l, (uint64_t)c);
    field_multiply(base, F, order, P);
    field_multiply(target, F, order, Q);
    bool ok = true;
    if (!target->is_zero && mpz_sizeinbase(l, 2) > logarithm_limit(F))
        s->status = GENERATORS_MISSING;
    else
        ok = logarithm_in_prime_power(k, F, target, base, l, a - c, j);
    field_take_away(Q, F, Q, k, P);
    field_add(&s->generators[1], F, &s->generators[1], Q);
    for (size_t i = 0; i < 4; i++)
        group_point_clear(&points[i]);
    mpz_clears(others, order, k, NULL);
    return ok;
}

/* The primes of the second order go first, since they must all be known. */
static bool factor_first_order(factorization *f, const group_structure *s, job *j)
{
    if (s->count == 2) {
        mpz_t rest;
        mpz_init(rest);
        mpz_swap(rest, f->rest);
        mpz_set(f->rest, s->orders[1]);
        const bool ok = factor_briefly(f, j);
        product_remove(rest, f->factors, f->count);
        mpz_swap(rest, f->rest);
        mpz_clear(rest);
        if (!ok)
            return false;
    }
    factor_quickly(f);
    return mpz_cmp_ui(f->rest, 1) == 0 || mpz_sizeinbase(f->rest, 2) > EASY_BITS ||
           factor_briefly(f, j) || j->failure.reason == REASON_UNFACTORED;
}

bool generators_find(group_structure *s, const field_group *F, job *j)
{
    s->status = GENERATORS_PROVED;
    if (s->count == 0)
        return true;
    if (!field_announce(F, "finding generators", j))
        return false;
    uint64_t x = 0;
    if (F->reduction == REDUCTION_CUSP) {
        field_next_point(&s->generators[0], F, &x);
        return true;
    }
    factorization f;
    factorization_init(&f, s->orders[0]);
    bool ok = factor_first_order(&f, s, j);
    if (mpz_cmp_ui(f.rest, 1) > 0)
        s->status = GENERATORS_PROBABLE;
    do
        field_next_point(&s->generators[0], F, &x);
    while (ok && !may_have_order(F, &s->generators[0], s->orders[0], &f));
    s->generators[1].is_zero = true;
    for (size_t i = 0; ok && s->count == 2 && i < f.count; i++)
        if (mpz_divisible_p(s->orders[1], f.factors[i].prime))
            ok = add_part(s, F, f.factors[i].prime, j);
    factorization_clear(&f);
    return ok;
}
