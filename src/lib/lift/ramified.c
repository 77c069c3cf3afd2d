#include "lift/ramified.h"

#include "arith/roots.h"
#include "arith/valuation.h"

/* The number whose character is ε: −D₀·(2ab)^(m mod 2), where D = p^m·D₀. Returns m. */
static int64_t epsilon_argument(mpz_t out, const mpz_t a, const mpz_t b, const mpz_t p)
{
    curve_delta(out, a, b);
    if (mpz_sgn(out) == 0)
        return VALUATION_INFINITE;
    const int64_t m = (int64_t)mpz_remove(out, out, p);
    mpz_neg(out, out);
    if (m % 2 == 1) {
        mpz_mul(out, out, a);
        mpz_mul(out, out, b);
        mpz_mul_2exp(out, out, 1);
    }
    return m;
}

ramified_invariants ramified_invariants_of(const mpz_t a, const mpz_t b, const mpz_t p)
{
    mpz_t argument;
    mpz_init(argument);
    const int64_t m = epsilon_argument(argument, a, b, p);
    const int epsilon = m > 0 ? mpz_jacobi(argument, p) : 0;
    mpz_clear(argument);
    return (ramified_invariants){m, epsilon};
}

static record *cubic_step(derivation *d, step_kind kind, const mpz_t a, const mpz_t b)
{
    mpz_t D;
    mpz_init(D);
    curve_delta(D, a, b);
    record *step = derivation_step(d, kind);
    record_add_big(step, "a", a);
    record_add_big(step, "b", b);
    record_add_big(step, "D", D);
    mpz_clear(D);
    return step;
}

static void count_double_root(derivation *d, const mpz_t a, const mpz_t b, const root_set *roots)
{
    mpz_t argument;
    mpz_init(argument);
    const int64_t m = epsilon_argument(argument, a, b, d->p);
    const int epsilon = mpz_jacobi(argument, d->p);

    record *step = cubic_step(d, STEP_DOUBLE_ROOT, a, b);
    record_add_big(step, "double_root", roots->repeated);
    record_add_big(step, "simple_root", roots->root[roots->repeated == roots->root[0]]);
    record_add_small_if(step, "m", m != VALUATION_INFINITE, m);

    const bool deep = d->k > m;
    step = derivation_step(d, deep ? STEP_RAMIFIED_DEEP : STEP_RAMIFIED_SHALLOW);
    record_add_small_if(step, "m", m != VALUATION_INFINITE, m);
    record_add_small_if(step, "epsilon", deep, epsilon);
    record_add_flag(deep ? step : NULL, "m_is_odd", m % 2 == 1);
    record_add_big(deep ? step : NULL, "character_of", argument);
    derivation_add_si(d, step, deep ? 2 + epsilon : 2, d->k);
    mpz_clear(argument);
}

void ramified_count(derivation *d, const mpz_t a, const mpz_t b)
{
    mpz_t one;
    mpz_init_set_ui(one, 1);
    root_set roots;
    roots_init(&roots, one, NULL, a, b, d->p);
    if (roots.repeated != NULL) {
        count_double_root(d, a, b, &roots);
    } else {
        record *step = cubic_step(d, STEP_SIMPLE_ROOTS, a, b);
        record *list = record_add_list(step, "roots");
        for (size_t i = 0; i < roots.count; i++)
            record_add_big(list, NULL, roots.root[i]);
        record_add_small(step, "R", (int64_t)roots.count);
        derivation_add_si(d, step, (long)roots.count, d->k);
    }
    roots_clear(&roots);
    mpz_clear(one);
}
