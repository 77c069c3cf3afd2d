#include "lift/derivation.h"

void derivation_init(derivation *d, const mpz_t p, int64_t k, step_log *why, job *j)
{
    *d = (derivation){
        .p = p, .k = k, .why = why, .first = why != NULL ? why->list.count : 0, .job = j};
    amount_init(&d->total);
}

void derivation_clear(derivation *d)
{
    amount_clear(&d->total);
}

step *derivation_step(derivation *d, step_kind kind)
{
    return d->why != NULL ? step_add(d->why, kind, d->p, d->k) : &d->unwanted;
}

mpz_srcptr derivation_keep(derivation *d, const mpz_t z)
{
    return d->why != NULL ? step_keep(d->why, z) : NULL;
}

void derivation_add(derivation *d, step *s, const mpz_t c, int64_t e)
{
    amount_add(&d->total, c, e + d->weight, d->p);
    if (d->why == NULL)
        return;
    pool *into = d->why->pool;
    s->share = POOL_COPY(into, step_share, amount_keep(into, c, e, d->p), d->weight,
                         amount_keep(into, c, e + d->weight, d->p));
}

void derivation_add_si(derivation *d, step *s, long c, int64_t e)
{
    mpz_t coefficient;
    mpz_init_set_si(coefficient, c);
    derivation_add(d, s, coefficient, e);
    mpz_clear(coefficient);
}

void derivation_descend(derivation *d, substitution move)
{
    d->move = move;
    d->k -= move.c;
    d->weight += 2 * move.c - move.a - move.b;
}

step *derivation_congruence(derivation *d, step_kind kind, const weierstrass *H, substitution whole)
{
    step *s = derivation_step(d, kind);
    if (d->why == NULL)
        return s;
    s->congruence =
        POOL_COPY(d->why->pool, step_congruence, .whole = whole, .move = d->move,
                  .coefficients = weierstrass_keep(d->why->pool, H), .multiplicity = d->weight);
    return s;
}

static void count_backwards(const derivation *d)
{
    amount later;
    amount_init(&later);
    for (size_t i = d->why->list.count; i-- > d->first;) {
        const step *s = &d->why->list.items[i];
        if (s->congruence != NULL) {
            amount_normalize(&later, d->p);
            s->congruence->solutions =
                amount_keep(d->why->pool, later.coefficient,
                            later.exponent - s->congruence->multiplicity, d->p);
        }
        if (s->share != NULL)
            amount_add(&later, s->share->adds.coefficient, s->share->adds.exponent, d->p);
    }
    amount_clear(&later);
}

void derivation_finish(derivation *d)
{
    amount_normalize(&d->total, d->p);
    if (d->why == NULL)
        return;
    count_backwards(d);
    step sum = {.as.sum.total =
                    amount_keep(d->why->pool, d->total.coefficient, d->total.exponent, d->p)};
    for (size_t i = d->first; i < d->why->list.count; i++) {
        const step_share *share = d->why->list.items[i].share;
        if (share != NULL && mpz_sgn(share->adds.coefficient) != 0)
            LIST_ADD(d->why->pool, sum.as.sum.parts, share->adds);
    }
    if (sum.as.sum.parts.count > 1)
        step_add(d->why, STEP_SUM, NULL, 0)->as = sum.as;
}
