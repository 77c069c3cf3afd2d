#include "lang/view.h"

#include <string.h>

#include "arith/prime.h"

enum { QUICK_BITS = 1 << 14, QUICK_PRIME_BITS = 1024, QUICK_VALUATION = 1000, MOST_PRIMES = 40 };

static view with_sizes(view v, const sizing *sized)
{
    if (sized == NULL || sized->of == NULL)
        return v;
    v.sized.of = pool_text(v.pool, sized->of, strlen(sized->of));
    for (size_t i = 0; i < sized->sizes.count; i++)
        LIST_ADD(v.pool, v.sized.sizes, sizes_keep_one(v.pool, &sized->sizes.items[i]));
    return v;
}

static view view_of(const mpz_srcptr *a, integer_list primes)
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
    v.prime_count = primes.count;
    for (size_t i = 0; i < primes.count && i < MOST_PRIMES; i++) {
        if (mpz_sizeinbase(primes.items[i], 2) > QUICK_BITS / 4)
            continue;
        local_data local;
        local_analyse(&local, v.pool, &E, primes.items[i], QUICK_VALUATION);
        LIST_ADD(v.pool, v.locals, local);
    }
    curve_clear(&E);
    return v;
}

view view_of_work(const state *s)
{
    number_view views[SYMBOL_P + 1];
    mpz_srcptr a[CURVE_COEFFICIENTS];
    for (size_t i = 0; i < CURVE_COEFFICIENTS; i++) {
        if (!value_is_integer(s->symbols[i].value))
            return (view){.pool = pool_new()};
        a[i] = value_integer(s->symbols[i].value, &views[i]);
    }
    if (s->last.examined != NULL)
        return view_of(a, s->last.examined->primes);

    const value variable = s->symbols[SYMBOL_P].value;
    mpz_srcptr p = value_is_integer(variable) ? value_integer(variable, &views[SYMBOL_P]) : NULL;
    bool is_prime = false;
    if (p != NULL && mpz_sizeinbase(p, 2) <= QUICK_PRIME_BITS)
        prime_test(&is_prime, p, &(job){0});
    return view_of(a, (integer_list){&p, is_prime});
}

view view_of_state(const state *s)
{
    return with_sizes(view_of_work(s),
                      s->last.previewed != NULL ? s->last.previewed : s->last.sized);
}

view view_of_explained(const state *s)
{
    const explanation *last = s->last.explained;
    return with_sizes(view_of(last->subject.coefficients.items, last->primes), s->last.sized);
}
