#include "lang/curve_cache.h"

#include "base/memory.h"
#include "curve/fractions.h"
#include "lang/coefficients.h"

enum { BLINK_DISCRIMINANT_BITS = 1 << 18 };

void curve_cache_forget(curve_cache *cache)
{
    if (cache->coefficients[0].kind != VALUE_NONE)
        curve_clear(&cache->curve);
    cache->has_fractions = false;
    for (size_t i = 0; i < CURVE_COEFFICIENTS; i++) {
        value_drop(cache->coefficients[i]);
        cache->coefficients[i] = (value){0};
    }
}

static inline bool are_equal(value x, value y)
{
    return x.kind == y.kind && (x.kind == VALUE_WORD ? x.word == y.word : value_compare(x, y) == 0);
}

static inline bool is_cached(const curve_cache *cache, const value *a)
{
    for (size_t i = CURVE_COEFFICIENTS; i-- > 0;)
        if (!are_equal(cache->coefficients[i], a[i]))
            return false;
    return true;
}

static bool admit(const mpq_srcptr *a, double scale_bits, job *j)
{
    static const double degrees[CURVE_COEFFICIENTS] = {12, 6, 4, 3, 2};
    for (size_t i = 0; i < CURVE_COEFFICIENTS; i++)
        scale_bits += (double)mpz_sizeinbase(mpq_denref(a[i]), 2) - 1;
    for (size_t i = 0; i < CURVE_COEFFICIENTS; i++) {
        const double bits =
            degrees[i] * (double)mpz_sizeinbase(mpq_numref(a[i]), 2) + degrees[0] * scale_bits;
        if (bits > BLINK_DISCRIMINANT_BITS &&
            !(job_reserve(j, bits, "the discriminant") && job_announce_long(j, "evaluating")))
            return false;
    }
    return true;
}

/* The usual step of a sweep over a family, which needs no checks and no new memory. */
static bool change_words(curve_cache *cache, const value *a)
{
    for (size_t i = 0; i < CURVE_COEFFICIENTS; i++)
        if (a[i].kind != VALUE_WORD || cache->coefficients[i].kind != VALUE_WORD)
            return false;
    number_view views[CURVE_COEFFICIENTS];
    mpz_srcptr integers[CURVE_COEFFICIENTS];
    for (size_t i = 0; i < CURVE_COEFFICIENTS; i++) {
        integers[i] = a[i].word != 0 ? value_integer(a[i], &views[i]) : NULL;
        value_put(&cache->coefficients[i], a[i]);
    }
    curve_set(&cache->curve, integers);
    return true;
}

const curve *curve_cache_set(curve_cache *cache, const value a[CURVE_COEFFICIENTS], job *j)
{
    /* Fractions give another integer equation at each modulus. */
    const bool is_same = !cache->has_fractions && is_cached(cache, a);
    cache->used = cache->used == CURVES_NONE ? CURVES_ONE : is_same ? cache->used : CURVES_SEVERAL;
    if (is_same || change_words(cache, a))
        return &cache->curve;

    coefficient_view view;
    const mpq_srcptr *q = coefficients_view(&view, a);
    if (!admit(q, 0, j))
        return NULL;
    curve_cache_forget(cache);
    cache->has_fractions = !coefficients_are_integers(a);
    if (cache->has_fractions)
        fractions_clear(&cache->curve, q, NULL);
    else
        curve_init(&cache->curve,
                   (const mpz_srcptr[]){mpq_numref(q[0]), mpq_numref(q[1]), mpq_numref(q[2]),
                                        mpq_numref(q[3]), mpq_numref(q[4])});
    for (size_t i = 0; i < CURVE_COEFFICIENTS; i++)
        cache->coefficients[i] = value_share(a[i]);
    return &cache->curve;
}

bool curve_cache_clear_at(curve_cache *cache, const mpz_t p, job *j)
{
    coefficient_view view;
    const mpq_srcptr *a = coefficients_view(&view, cache->coefficients);
    if (!fractions_check(a, p, &j->failure) || !admit(a, (double)mpz_sizeinbase(p, 2), j))
        return false;
    curve_clear(&cache->curve);
    fractions_clear(&cache->curve, a, p);
    return true;
}

bool curve_cache_reduce(curve_cache *cache, const mpz_t n, int64_t k, job *j)
{
    coefficient_view view;
    const mpq_srcptr *a = coefficients_view(&view, cache->coefficients);
    if (!fractions_check(a, n, &j->failure) ||
        !admit(a, (double)k * (double)mpz_sizeinbase(n, 2), j))
        return false;
    mpz_t modulus;
    mpz_init(modulus);
    mpz_pow_ui(modulus, n, k > 0 ? (uint64_t)k : 1);
    curve_clear(&cache->curve);
    fractions_reduce(&cache->curve, a, modulus);
    mpz_clear(modulus);
    return true;
}

curve_use curve_cache_use(const curve_cache *cache)
{
    curve_use use = {0};
    for (size_t i = 0; cache->used == CURVES_ONE && i < CURVE_COEFFICIENTS; i++)
        use.typed[i] = value_share(cache->coefficients[i]);
    if (cache->used == CURVES_ONE && cache->has_fractions) {
        value *a = memory_new(CURVE_COEFFICIENTS, sizeof *a);
        for (size_t i = 0; i < CURVE_COEFFICIENTS; i++)
            a[i] = value_of_integer(cache->curve.a[i]);
        use.cleared = value_take_parts(VALUE_LIST, a, CURVE_COEFFICIENTS);
    }
    return use;
}

void curve_cache_repeat_use(curve_cache *cache, const curve_use *use)
{
    const bool is_same =
        use->typed[0].kind != VALUE_NONE && !cache->has_fractions && is_cached(cache, use->typed);
    if (use->typed[0].kind == VALUE_NONE || (cache->used == CURVES_ONE && !is_same))
        cache->used = CURVES_SEVERAL;
    if (cache->used == CURVES_SEVERAL)
        return;
    cache->used = CURVES_ONE;
    if (is_same)
        return;
    curve_cache_forget(cache);
    cache->has_fractions = use->cleared.kind != VALUE_NONE;
    const value *a = cache->has_fractions ? use->cleared.body->parts : use->typed;
    number_view views[CURVE_COEFFICIENTS];
    mpz_srcptr integers[CURVE_COEFFICIENTS];
    for (size_t i = 0; i < CURVE_COEFFICIENTS; i++) {
        integers[i] = value_integer(a[i], &views[i]);
        cache->coefficients[i] = value_share(use->typed[i]);
    }
    curve_init(&cache->curve, integers);
}

void curve_use_drop(const curve_use *use)
{
    for (size_t i = 0; i < CURVE_COEFFICIENTS; i++)
        value_drop(use->typed[i]);
    value_drop(use->cleared);
}
