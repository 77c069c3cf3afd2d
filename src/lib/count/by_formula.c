#include "arith/factor.h"
#include "arith/valuation.h"
#include "base/bounds.h"
#include "base/brief.h"
#include "count/methods.h"
#include "lift/lift.h"
#include "trace/extension.h"

static bool count_power(mpz_t value, const curve *E, const mpz_t p, int64_t k, record *steps,
                        record *factors, job *j)
{
    amount count;
    amount_init(&count);
    bool ok = lift_count(&count, E, p, k, steps, j);
    if (ok &&
        (double)mpz_sizeinbase(count.coefficient, 2) + (double)count.exponent * integer_log2(p) >
            BOUND_VALUE_BITS)
        ok = FAIL(&j->failure, FAILURE_LIMIT, "the count would have more than %s bits",
                  brief_grouped_ui(BOUND_VALUE_BITS).text);
    if (ok)
        amount_value(value, &count, p);
    record *factor = record_add_object(factors, NULL);
    record_add_big(factor, "p", p);
    record_add_small(factor, "k", k);
    amount_record(factor, "form", count.coefficient, count.exponent, p);
    amount_clear(&count);
    return ok;
}

static void note_factors(record *steps, const mpz_t n, const factorization *f)
{
    record *step = step_add(steps, STEP_FACTORS);
    record_add_big(step, "modulus", n);
    record *list = record_add_list(step, "factors");
    mpz_t one;
    mpz_init_set_ui(one, 1);
    for (size_t i = 0; i < f->count; i++)
        amount_record(list, NULL, one, f->factors[i].exponent, f->factors[i].prime);
    mpz_clear(one);
}

static bool count_ring(mpz_t value, const request *r, record *steps, record *factors, job *j)
{
    factorization f;
    factorization_init(&f, r->n);
    bool ok = factor_fully(&f, r->hints, j);
    record *outline = f.count > 1 ? steps : NULL;
    record *parts = record_new(RECORD_LIST, "parts");
    note_factors(outline, r->n, &f);
    step_add(f.count == 0 ? steps : NULL, STEP_ZERO_RING);

    mpz_t part;
    mpz_init(part);
    mpz_set_ui(value, 1);
    for (size_t i = 0; ok && i < f.count; i++) {
        const prime_factor *factor = &f.factors[i];
        record *step = step_add(outline, STEP_FACTOR);
        ok = count_power(part, r->curve, factor->prime, factor->exponent, steps, factors, j);
        record_add_big(step, "p", factor->prime);
        record_add_small(step, "k", factor->exponent);
        record_add_big(outline != NULL ? parts : NULL, NULL, part);
        mpz_mul(value, value, part);
    }
    record *step = step_add(outline, STEP_PRODUCT);
    record_adopt(step, parts);
    record_add_big(step, "value", value);
    mpz_clear(part);
    factorization_clear(&f);
    return ok;
}

bool by_formula(mpz_t value, const request *r, record *steps, record *factors, job *j)
{
    if (r->question == QUESTION_RING)
        return count_ring(value, r, steps, factors, j);
    if (r->question == QUESTION_FIELD)
        return extension_count(value, r->curve, r->n, r->k, steps, j);
    if (!count_power(value, r->curve, r->n, r->k, steps, factors, j))
        return false;
    method_finish(value, r, steps);
    return true;
}
