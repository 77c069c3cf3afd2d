#include "lang/view.h"

#include <string.h>

#include "arith/factor.h"
#include "arith/prime.h"
#include "congruence/count.h"
#include "curve/fractions.h"
#include "lang/coefficients.h"
#include "lang/plane_value.h"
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
    v->lifted_at = pool_integer(v->pool, p);
    for (int64_t k = 1; k <= LIFTS && lift_value(count, E, p, k, &unwatched); k++)
        LIST_ADD(v->pool, v->lifts, pool_integer(v->pool, count));
    mpz_clear(count);
}

/* The prime of a denominator has no reduction to show. */
static void add_prime(view *v, const mpq_srcptr *a, const mpz_t p, bool is_only, const state *s)
{
    failure unused;
    if (mpz_sizeinbase(p, 2) > QUICK_BITS / 4 || !fractions_check(a, p, &unused))
        return;
    curve E;
    local_data local;
    fractions_clear(&E, a, p);
    local_analyse(&local, v->pool, &E, p, QUICK_VALUATION);
    LIST_ADD(v->pool, v->locals, local);
    if (is_only && mpz_sizeinbase(p, 2) <= LIFT_PRIME_BITS)
        add_lifts(v, &E, p, s);
    curve_clear(&E);
}

/* Without primes it takes the bad ones, unless the curve is only meant modulo something. */
static view view_of(const value *typed, integer_list primes, bool has_modulus, const state *s)
{
    view v = {.pool = pool_new()};
    coefficient_view room;
    const mpq_srcptr *a = coefficients_view(&room, typed);
    for (size_t i = 0; i < CURVE_COEFFICIENTS; i++) {
        v.typed[i] = value_keep(v.pool, value_share(typed[i]));
        v.is_too_large |= mpz_sizeinbase(mpq_numref(a[i]), 2) > QUICK_BITS ||
                          mpz_sizeinbase(mpq_denref(a[i]), 2) > QUICK_FACTOR_BITS;
    }
    if (v.is_too_large) {
        for (size_t i = 0; i < CURVE_COEFFICIENTS; i++)
            LIST_ADD(v.pool, v.coefficients, pool_integer(v.pool, mpq_numref(a[i])));
        return v;
    }
    curve E;
    fractions_clear(&E, a, NULL);
    v.coefficients = curve_keep(v.pool, &E);
    v.are_bad_primes = primes.count == 0 && !has_modulus && mpz_sgn(E.discriminant) != 0;
    if (v.are_bad_primes)
        primes = view_quick_primes(v.pool, E.discriminant);
    curve_clear(&E);
    v.prime_count = primes.count;
    for (size_t i = 0; i < primes.count && i < MOST_PRIMES; i++)
        add_prime(&v, a, primes.items[i], primes.count == 1, s);
    return v;
}

static bool decline(void *context, const char *activity)
{
    (void)context, (void)activity;
    return false;
}

static void add_plane_lifts(view *v, mpz_srcptr p, job *quick)
{
    v->lifted_at = p;
    bool ok = true;
    for (int64_t k = 1; ok && k <= LIFTS; k++) {
        amount count;
        amount_init(&count);
        if ((ok = congruence_count(&count, v->plane->f, p, k, NULL, quick))) {
            amount_value(count.coefficient, &count, p);
            LIST_ADD(v->pool, v->lifts, pool_integer(v->pool, count.coefficient));
        }
        amount_clear(&count);
    }
}

/* All the primes share one blink of work. */
static view view_of_plane(const plane_curve *C, integer_list primes, const state *s)
{
    view v = {.pool = pool_new(), .prime_count = primes.count};
    v.plane = plane_keep(v.pool, C);
    v.is_too_large =
        polynomial_bits(C->f) > QUICK_BITS || mpz_sizeinbase(C->denominator, 2) > QUICK_BITS;
    job quick = job_detached(&s->budget);
    quick.watcher.permit = decline;
    bool has_time = true;
    for (size_t i = 0; !v.is_too_large && i < primes.count && i < MOST_PRIMES; i++) {
        plane_local local = {pool_integer(v.pool, primes.items[i]), .vanishes = true};
        if (mpz_divisible_p(C->denominator, local.p))
            continue;
        EACH (polynomial_term, t, C->f)
            local.vanishes = local.vanishes && mpz_divisible_p(t->c, local.p);
        zero_survey zeros;
        if (has_time && !local.vanishes)
            has_time = local.is_surveyed =
                mpz_sizeinbase(local.p, 2) <= QUICK_PRIME_BITS &&
                zeros_survey(&zeros, v.pool, v.plane->f, local.p, &quick);
        local.zeros = local.is_surveyed ? zeros : (zero_survey){0};
        LIST_ADD(v.pool, v.plane_locals, local);
        if (has_time && primes.count == 1 && mpz_sizeinbase(local.p, 2) <= LIFT_PRIME_BITS)
            add_plane_lifts(&v, local.p, &quick);
    }
    return v;
}

static mpz_srcptr integer_of(const state *s, size_t index, number_view *room)
{
    const value v = s->symbols[index].value;
    return value_is_integer(v) ? value_integer(v, room) : NULL;
}

/* The prime of a prime power. The factors of any other modulus stay hidden, as the group law may
   be about to find them. */
static integer_list sole_prime(pool *into, const mpz_t n)
{
    const integer_list primes = view_quick_primes(into, n);
    return primes.count == 1 ? primes : (integer_list){0};
}

/* Those of the last command's modulus, of the variable p or of the curve's own modulus, whichever
   is newest. */
static integer_list latest_primes(pool *into, mpz_srcptr p, bool is_plane, const state *s)
{
    if (s->last.examined != NULL && s->last.examined->primes.count > 0)
        return s->last.examined->primes;
    number_view room;
    mpz_srcptr modulus = integer_of(s, SYMBOL_DOMAIN, &room);
    const bool is_p_newer =
        s->symbols[SYMBOL_P].assigned_at > s->symbols[SYMBOL_DOMAIN].assigned_at;
    bool is_prime = false;
    if (p != NULL && mpz_sizeinbase(p, 2) <= QUICK_PRIME_BITS &&
        (modulus == NULL || is_p_newer || mpz_cmp(p, modulus) == 0))
        prime_test(&is_prime, p, &(job){0});
    integer_list primes = {0};
    if (is_prime)
        LIST_ADD(into, primes, p);
    if (is_prime || modulus == NULL)
        return primes;
    return is_plane ? view_quick_primes(into, modulus) : sole_prime(into, modulus);
}

view view_of_work(const state *s)
{
    number_view views[SYMBOL_K + 1];
    value a[CURVE_COEFFICIENTS];
    pool *scratch = pool_new();
    const plane_curve *C = plane_of_state(scratch, s);
    for (size_t i = 0; C == NULL && i < CURVE_COEFFICIENTS; i++)
        if (!value_is_number(a[i] = s->symbols[i].value))
            return (view){.pool = scratch};

    mpz_srcptr p = integer_of(s, SYMBOL_P, &views[SYMBOL_P]);
    mpz_srcptr k = integer_of(s, SYMBOL_K, &views[SYMBOL_K]);
    const integer_list primes = latest_primes(scratch, p, C != NULL, s);
    const bool has_modulus = s->symbols[SYMBOL_DOMAIN].value.kind != VALUE_NONE;
    view v = C == NULL ? view_of(a, primes, has_modulus, s) : view_of_plane(C, primes, s);
    pool_release(scratch);
    v.domain = value_keep(v.pool, value_share(s->symbols[SYMBOL_DOMAIN].value));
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

/* Points keep their own curve and modulus, which need not be the current ones. */
static view view_of_task(const group_task *t, const state *s)
{
    pool *scratch = pool_new();
    const bool has_modulus = mpz_sgn(t->n) != 0;
    view v = view_of(t->coefficients.items,
                     has_modulus ? sole_prime(scratch, t->n) : (integer_list){0}, has_modulus, s);
    if (has_modulus && t->degree == 0)
        v.domain = value_keep(v.pool, value_of_integer(t->n));
    pool_release(scratch);
    return v;
}

view view_of_explained(const state *s)
{
    const explanation *last = s->last.explained;
    if (last->topic == OF_ROOTS)
        return (view){.pool = pool_new()};
    if (last->topic == OF_GROUP)
        return view_of_task(last->tasks.items, s);
    if (last->subject.plane != NULL)
        return with_sizes(view_of_plane(last->subject.plane, last->primes, s), s->last.sized);
    value a[CURVE_COEFFICIENTS];
    for (size_t i = 0; i < CURVE_COEFFICIENTS; i++)
        a[i] = value_of_integer(last->subject.coefficients.items[i]);
    const view v = view_of(a, last->primes, false, s);
    coefficients_drop(a);
    return with_sizes(v, s->last.sized);
}
