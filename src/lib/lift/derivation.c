#include "lift/derivation.h"

void derivation_init(derivation *d, const mpz_t p, int64_t k, record *steps, job *j)
{
    *d = (derivation){.p = p, .k = k, .steps = steps, .job = j};
    amount_init(&d->total);
}

void derivation_clear(derivation *d)
{
    amount_clear(&d->total);
}

record *derivation_step(derivation *d, step_kind kind)
{
    record *step = step_add(d->steps, kind);
    record_add_big(step, "p", d->p);
    record_add_small(step, "k", d->k);
    if (d->first == NULL)
        d->first = step;
    return step;
}

void derivation_add(derivation *d, record *step, const mpz_t c, int64_t e)
{
    amount_add(&d->total, c, e + d->weight, d->p);
    amount_record(step, "count", c, e, d->p);
    record_add_small(step, "multiplicity", d->weight);
    amount_record(step, "adds", c, e + d->weight, d->p);
}

void derivation_add_si(derivation *d, record *step, long c, int64_t e)
{
    mpz_t coefficient;
    mpz_init_set_si(coefficient, c);
    derivation_add(d, step, coefficient, e);
    mpz_clear(coefficient);
}

void derivation_descend(derivation *d, substitution move)
{
    d->k -= move.c;
    d->weight += 2 * move.c - move.a - move.b;
}

record *derivation_congruence(derivation *d, step_kind kind, const weierstrass *H,
                              substitution whole)
{
    record *step = derivation_step(d, kind);
    record *exponents = record_add_list(step, "substitution");
    record_add_small(exponents, NULL, whole.a);
    record_add_small(exponents, NULL, whole.b);
    record_add_small(exponents, NULL, whole.c);
    record *coefficients = record_add_list(step, "congruence");
    for (size_t i = 0; i < WEIERSTRASS_TERMS; i++)
        record_add_big(coefficients, NULL, H->c[i]);
    record_add_small(step, "multiplicity", d->weight);
    return step;
}

/* Adds to `sum` all that is added from this step on. */
static void count_backwards(amount *sum, record *step, const mpz_t p)
{
    if (step == NULL)
        return;
    count_backwards(sum, step->next, p);
    if (record_get(step, "congruence") != NULL) {
        amount_normalize(sum, p);
        amount_record(step, "solutions", sum->coefficient,
                      sum->exponent - record_small(step, "multiplicity"), p);
    }
    const record *adds = record_get(step, "adds");
    amount_add(sum, record_big(adds, "coefficient"), record_small(adds, "exponent"), p);
}

void derivation_finish(derivation *d)
{
    amount_normalize(&d->total, d->p);
    amount later;
    amount_init(&later);
    count_backwards(&later, d->first, d->p);
    amount_clear(&later);

    record *parts = record_new(RECORD_LIST, "parts");
    for (const record *step = d->first; step != NULL; step = step->next)
        if (mpz_sgn(record_big(record_get(step, "adds"), "coefficient")) != 0)
            record_add_copy(parts, NULL, record_get(step, "adds"));
    record *sum = record_length(parts) > 1 ? step_add(d->steps, STEP_SUM) : NULL;
    record_adopt(sum, parts);
    amount_record(sum, "total", d->total.coefficient, d->total.exponent, d->p);
}
