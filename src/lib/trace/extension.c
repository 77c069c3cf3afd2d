#include "trace/extension.h"

#include "steps/step.h"
#include "trace/trace.h"

enum { RECORDED_TERMS = 6 };

/* s_k = α^k + β^k, where α + β = a and αβ = p. It doubles the index, keeping s_n and s_(n+1). */
static void power_sum(mpz_t s, const mpz_t a, const mpz_t p, int64_t k)
{
    mpz_t next, odd, power;
    mpz_inits(next, odd, power, NULL);
    mpz_set_ui(s, 2);
    mpz_set(next, a);
    mpz_set_ui(power, 1);
    for (int bit = 63 - __builtin_clzll((uint64_t)k); bit >= 0; bit--) {
        const bool advance = (k >> bit & 1) != 0;
        mpz_mul(odd, s, next);
        mpz_submul(odd, a, power);
        mpz_ptr even = advance ? next : s;
        mpz_swap(advance ? s : next, odd);
        mpz_set(odd, power);
        if (advance)
            mpz_mul(odd, odd, p);
        mpz_mul(even, even, even);
        mpz_submul_ui(even, odd, 2);
        mpz_mul(power, power, odd);
    }
    mpz_clears(next, odd, power, NULL);
}

bool extension_count(mpz_t out, const curve *E, const mpz_t p, int64_t k, record *steps, job *j)
{
    const reduction_type reduction = curve_reduction(E, p);
    mpz_t a, s;
    mpz_inits(a, s, NULL);
    const bool ok = trace_at(a, E, p, j);
    record *step = step_add(steps, STEP_BASE_FIELD);
    mpz_sub(s, p, a);
    record_add_big(step, "p", p);
    record_add_big(step, "trace", a);
    record_add_big(step, "points", s);
    record_add_text(step, "reduction", reduction_name(reduction));

    const bool is_good = reduction == REDUCTION_GOOD;
    step = k > 1 ? step_add(steps, is_good ? STEP_RECURRENCE : STEP_SINGULAR_FIELD) : NULL;
    record *terms = is_good ? record_add_list(step, "terms") : NULL;
    for (int64_t i = 1; terms != NULL && i <= k && i <= RECORDED_TERMS; i++) {
        power_sum(s, a, p, i);
        record_add_big(terms, NULL, s);
    }
    if (is_good)
        power_sum(s, a, p, k);
    else
        mpz_pow_ui(s, a, (uint64_t)k);
    mpz_pow_ui(out, p, (uint64_t)k);
    mpz_sub(out, out, s);
    record_add_big(step, "p", p);
    record_add_small(step, "k", k);
    record_add_big(step, "trace", a);
    record_add_big(step, "s", s);
    record_add_big(step, "value", out);
    mpz_clears(a, s, NULL);
    return ok;
}

void extension_record_zeta(record *out, const curve *E, const mpz_t p, int64_t k, const mpz_t count)
{
    const bool is_good = curve_reduction(E, p) == REDUCTION_GOOD;
    mpz_t q, c;
    mpz_inits(q, c, NULL);
    mpz_pow_ui(q, p, (uint64_t)k);

    /* (1 − aT + qT²)/((1 − T)(1 − qT)), without the qT² if the curve is singular. */
    record *zeta = record_add_object(out, "zeta");
    record *list = record_add_list(zeta, "numerator");
    record_add_big_ui(list, NULL, 1);
    mpz_sub(c, count, q);
    record_add_big(list, NULL, c);
    record_add_big(is_good ? list : NULL, NULL, q);
    if (is_good)
        record_add_flag(out, "supersingular", mpz_divisible_p(c, p) != 0);
    else
        record_add_null(out, "supersingular");

    list = record_add_list(zeta, "denominator");
    record_add_big_ui(list, NULL, 1);
    mpz_com(c, q);
    record_add_big(list, NULL, c);
    record_add_big(list, NULL, q);
    mpz_clears(q, c, NULL);
}
