#include "shell/view.h"

#include "arith/prime.h"
#include "curve/local.h"
#include "shell/adapter.h"

enum { QUICK_BITS = 1 << 14, QUICK_PRIME_BITS = 1024, MOST_PRIMES = 40 };

static record *with_sizes(record *view, const record *sized)
{
    RECORD_EACH (part, sized)
        record_add_copy(view, part->key, part);
    return view;
}

static record *view_of(const mpz_srcptr *a, const record *primes)
{
    record *view = record_new(RECORD_OBJECT, NULL);
    if (a == NULL)
        return view;

    record *list = record_add_list(view, "coefficients");
    bool is_quick = true;
    for (size_t i = 0; i < CURVE_COEFFICIENTS; i++) {
        record_add_big(list, NULL, a[i]);
        is_quick = is_quick && mpz_sizeinbase(a[i], 2) <= QUICK_BITS;
    }
    record_add_flag(view, "too_large", !is_quick);
    if (!is_quick)
        return view;
    curve E;
    curve_init(&E, a);
    list = record_add_list(view, "locals");
    record_add_small(view, "primes", (int64_t)record_length(primes));
    size_t count = 0;
    pool *scratch = pool_new();
    local_data data;
    RECORD_EACH (p, primes)
        if (count++ < MOST_PRIMES && mpz_sizeinbase(p->as.big, 2) <= QUICK_BITS / 4) {
            local_analyse(&data, scratch, &E, p->as.big, 1000);
            adapt(record_add_object(list, NULL), &local_data_shape, &data);
        }
    pool_release(scratch);
    curve_clear(&E);
    return view;
}

record *view_of_work(const state *s)
{
    mpz_srcptr a[CURVE_COEFFICIENTS];
    mpz_srcptr p = map_get(&s->variables, "p");
    record *current = record_new(RECORD_LIST, NULL);
    job quick = {0};
    bool is_prime = false;
    if (s->primes == NULL && p != NULL && mpz_sizeinbase(p, 2) <= QUICK_PRIME_BITS &&
        prime_test(&is_prime, p, &quick) && is_prime)
        record_add_big(current, NULL, p);
    record *view =
        view_of(state_coefficients(a, s) ? a : NULL, s->primes != NULL ? s->primes : current);
    record_free(current);
    return view;
}

record *view_of_state(const state *s)
{
    return with_sizes(view_of_work(s), s->previewed != NULL ? s->previewed : s->sized);
}

record *view_of_explained(const state *s)
{
    const record *subject = record_get(s->explained, "of");
    mpz_srcptr a[CURVE_COEFFICIENTS];
    for (size_t i = 0; i < CURVE_COEFFICIENTS; i++)
        a[i] = record_at(record_get(subject, "coefficients"), i)->as.big;
    return with_sizes(view_of(a, record_get(subject, "primes")), s->sized);
}
