#include "trace/extension.h"

#include "arith/word.h"
#include "trace/trace.h"

enum { RECORDED_TERMS = 6 };

/* It doubles the index, keeping s_n and s_(n+1). */
void extension_power_sum(mpz_t s, const mpz_t a, const mpz_t p, int64_t k)
{
    mpz_t next, odd, power;
    mpz_inits(next, odd, power, NULL);
    mpz_set_ui(s, 2);
    mpz_set(next, a);
    mpz_set_ui(power, 1);
    for (int bit = word_bits((uint64_t)k) - 1; bit >= 0; bit--) {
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

static void record_steps(step_log *why, reduction_type reduction, const mpz_t a, const mpz_t p,
                         int64_t k, const mpz_t count)
{
    mpz_t z;
    mpz_init(z);
    mpz_sub(z, p, a);
    step *s = step_add(why, STEP_BASE_FIELD, p, 1);
    s->as.base_field.trace = step_keep(why, a);
    s->as.base_field.points = step_keep(why, z);
    s->as.base_field.reduction = reduction;
    if (k > 1) {
        const bool is_good = reduction == REDUCTION_GOOD;
        s = step_add(why, is_good ? STEP_RECURRENCE : STEP_SINGULAR_FIELD, p, k);
        for (int64_t i = 1; is_good && i <= k && i <= RECORDED_TERMS; i++) {
            extension_power_sum(z, a, p, i);
            LIST_ADD(why->pool, s->as.extension.first_terms, step_keep(why, z));
        }
        mpz_pow_ui(z, p, (uint64_t)k);
        mpz_sub(z, z, count);
        s->as.extension.trace = step_keep(why, a);
        s->as.extension.s = step_keep(why, z);
        s->as.extension.value = step_keep(why, count);
    }
    mpz_clear(z);
}

bool extension_count(mpz_t out, const curve *E, const mpz_t p, int64_t k, step_log *why, job *j)
{
    const reduction_type reduction = curve_reduction(E, p);
    mpz_t a, s;
    mpz_inits(a, s, NULL);
    const bool ok = trace_at(a, E, p, j);
    if (ok) {
        if (reduction == REDUCTION_GOOD && k > 1)
            extension_power_sum(s, a, p, k);
        else
            mpz_pow_ui(s, a, (uint64_t)k);
        mpz_pow_ui(out, p, (uint64_t)k);
        mpz_sub(out, out, s);
    }
    if (ok && why != NULL)
        record_steps(why, reduction, a, p, k, out);
    mpz_clears(a, s, NULL);
    return ok;
}

const zeta_function *extension_zeta(pool *into, const curve *E, const mpz_t p, const mpz_t q,
                                    const mpz_t count)
{
    zeta_function *zeta =
        POOL_COPY(into, zeta_function, .is_elliptic = curve_reduction(E, p) == REDUCTION_GOOD);
    mpz_srcptr size = pool_integer(into, q);
    mpz_t c;
    mpz_init(c);
    mpz_sub(c, count, q);
    LIST_ADD(into, zeta->numerator, pool_word(into, 1));
    LIST_ADD(into, zeta->numerator, pool_integer(into, c));
    if (zeta->is_elliptic)
        LIST_ADD(into, zeta->numerator, size);
    zeta->is_supersingular = zeta->is_elliptic && mpz_divisible_p(c, p);

    mpz_com(c, q);
    LIST_ADD(into, zeta->denominator, pool_word(into, 1));
    LIST_ADD(into, zeta->denominator, pool_integer(into, c));
    LIST_ADD(into, zeta->denominator, size);
    mpz_clear(c);
    return zeta;
}
