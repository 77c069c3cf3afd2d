#include "lang/view.h"

#include <string.h>

#include "arith/factor.h"
#include "arith/prime.h"
#include "lift/lift.h"

enum { QUICK_BITS = 1 << 14, QUICK_PRIME_BITS = 1024, QUICK_VALUATION = 1000, MOST_PRIMES = 40 };
enum { QUICK_FACTOR_BITS = 256, LIFT_PRIME_BITS = 10, LIFTS = 8 };

static view with_sizes(view v, const sizing *sized)
{
    if (sized == NULL || sized->of == NULL)
        return v;
    v.sized.of = pool_text(v.pool, sized->of, strlen(sized->of));
    for (size_t i = 0; i < sized->sizes.count; i++)
        LIST_ADD(v.pool, v.sized.sizes, sizes_keep_one(v.pool, &sized->sizes.items[i]));
    return v;
}

integer_list view_quick_primes(pool *into, const mpz_t n)
{
    integer_list primes = {0};
    if (mpz_sizeinbase(n, 2) > QUICK_FACTOR_BITS)
        return primes;
    factorization f;
    factorization_init(&f, n);
    factor_quickly(&f);
    for (size_t i = 0; i < f.count; i++)
        LIST_ADD(into, primes, pool_integer(into, f.factors[i].prime));
    factorization_clear(&f);
    return primes;
}

static void add_lifts(view *v, const curve *E, const mpz_t p, const state *s)
{
    job unwatched = job_detached(&s->budget);
    mpz_t count;
    mpz_init(count);
    for (int64_t k = 1; k <= LIFTS && lift_value(count, E, p, k, &unwatched); k++)
        LIST_ADD(v->pool, v->lifts, pool_integer(v->pool, count));
    mpz_clear(count);
}

static view view_of(const mpz_srcptr *a, integer_list primes, const state *s)
{
    view v = {.pool = pool_new()};
    for (size_t i = 0; i < CURVE_COEFFICIENTS; i++) {
        LIST_ADD(v.pool, v.coefficients, pool_integer(v.pool, a[i]));
        v.is_too_large |= mpz_sizeinbase(a[i], 2) > QUICK_BITS;
    }
    if (v.is_too_large)
        return v;
    curve E;
    curve_init(&E, a);
    v.are_bad_primes = primes.count == 0 && mpz_sgn(E.discriminant) != 0;
    if (v.are_bad_primes)
        primes = view_quick_primes(v.pool, E.discriminant);
    v.prime_count = primes.count;
    for (size_t i = 0; i < primes.count && i < MOST_PRIMES; i++) {
        if (mpz_sizeinbase(primes.items[i], 2) > QUICK_BITS / 4)
            continue;
        local_data local;
        local_analyse(&local, v.pool, &E, primes.items[i], QUICK_VALUATION);
        LIST_ADD(v.pool, v.locals, local);
    }
    if (primes.count == 1 && mpz_sizeinbase(primes.items[0], 2) <= LIFT_PRIME_BITS)
        add_lifts(&v, &E, primes.items[0], s);
    curve_clear(&E);
    return v;
}

static mpz_srcptr integer_of(const state *s, size_t index, number_view *room)
{
    const value v = s->symbols[index].value;
    return value_is_integer(v) ? value_integer(v, room) : NULL;
}

view view_of_work(const state *s)
{
    number_view views[SYMBOL_K + 1];
    mpz_srcptr a[CURVE_COEFFICIENTS];
    for (size_t i = 0; i < CURVE_COEFFICIENTS; i++)
        if ((a[i] = integer_of(s, i, &views[i])) == NULL)
            return (view){.pool = pool_new()};

    mpz_srcptr p = integer_of(s, SYMBOL_P, &views[SYMBOL_P]);
    mpz_srcptr k = integer_of(s, SYMBOL_K, &views[SYMBOL_K]);
    const bool is_examined = s->last.examined != NULL && s->last.examined->primes.count > 0;
    bool is_prime = false;
    if (!is_examined && p != NULL && mpz_sizeinbase(p, 2) <= QUICK_PRIME_BITS)
        prime_test(&is_prime, p, &(job){0});
    view v = view_of(a, is_examined ? s->last.examined->primes : (integer_list){&p, is_prime}, s);
    v.p = p != NULL ? pool_integer(v.pool, p) : NULL;
    v.k = k != NULL ? pool_integer(v.pool, k) : NULL;
    return v;
}

view view_of_state(const state *s)
{
    view v = view_of_work(s);
    v.are_sizes_old = !s->last.gave_sizes;
    return with_sizes(v, s->last.previewed != NULL ? s->last.previewed : s->last.sized);
}

view view_of_explained(const state *s)
{
    const explanation *last = s->last.explained;
    return with_sizes(view_of(last->subject.coefficients.items, last->primes, s), s->last.sized);
}
