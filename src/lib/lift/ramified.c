#include "lift/ramified.h"

#include "arith/roots.h"
#include "curve/cusp_table.h"

static void count_double_root(derivation *d, const mpz_t a, const mpz_t b, const mpz_t D,
                              const root_set *roots)
{
    mpz_t argument;
    mpz_init(argument);
    const int64_t m = cusp_epsilon_argument(argument, a, b, d->p);
    step *s = derivation_step(d, STEP_DOUBLE_ROOT);
    s->as.double_root.a = derivation_keep(d, a);
    s->as.double_root.b = derivation_keep(d, b);
    s->as.double_root.D = derivation_keep(d, D);
    s->as.double_root.double_root = derivation_keep(d, roots->repeated);
    s->as.double_root.simple_root =
        derivation_keep(d, roots->root[roots->repeated == roots->root[0]]);
    s->as.double_root.m = m;

    const bool deep = d->k > m;
    const int epsilon = deep ? mpz_jacobi(argument, d->p) : 0;
    s = derivation_step(d, deep ? STEP_RAMIFIED_DEEP : STEP_RAMIFIED_SHALLOW);
    s->as.ramified.m = m;
    s->as.ramified.epsilon = epsilon;
    s->as.ramified.m_is_odd = m % 2 == 1;
    s->as.ramified.character_of = derivation_keep(d, argument);
    derivation_add_si(d, s, 2 + epsilon, d->k);
    mpz_clear(argument);
}

static void count_simple_roots(derivation *d, const mpz_t a, const mpz_t b, const mpz_t D,
                               const root_set *roots)
{
    step *s = derivation_step(d, STEP_SIMPLE_ROOTS);
    s->as.simple_roots.a = derivation_keep(d, a);
    s->as.simple_roots.b = derivation_keep(d, b);
    s->as.simple_roots.D = derivation_keep(d, D);
    s->as.simple_roots.R = (int64_t)roots->count;
    for (size_t i = 0; d->why != NULL && i < roots->count; i++)
        LIST_ADD(d->why->pool, s->as.simple_roots.roots, step_keep(d->why, roots->root[i]));
    derivation_add_si(d, s, (long)roots->count, d->k);
}

void ramified_count(derivation *d, const mpz_t a, const mpz_t b)
{
    mpz_t one, D;
    mpz_init_set_ui(one, 1);
    mpz_init(D);
    curve_delta(D, a, b);
    root_set roots;
    roots_init(&roots, one, NULL, a, b, d->p);
    if (roots.repeated != NULL)
        count_double_root(d, a, b, D, &roots);
    else
        count_simple_roots(d, a, b, D, &roots);
    roots_clear(&roots);
    mpz_clears(one, D, NULL);
}
