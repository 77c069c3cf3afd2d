#include "lang/current.h"

#include <string.h>

#include "lang/evaluate.h"
#include "lang/kinds.h"
#include "lang/written.h"

enum { BLINK_DISCRIMINANT_BITS = 1 << 18, CURVE_WORK = 512 };

void current_forget(curve_cache *cache)
{
    if (cache->coefficients[0].kind != VALUE_NONE)
        curve_clear(&cache->curve);
    for (size_t i = 0; i < CURVE_COEFFICIENTS; i++) {
        value_drop(cache->coefficients[i]);
        cache->coefficients[i] = (value){0};
    }
}

static bool is_cached(const curve_cache *cache, const value *a)
{
    for (size_t i = 0; i < CURVE_COEFFICIENTS; i++)
        if (cache->coefficients[i].kind != a[i].kind ||
            value_compare(cache->coefficients[i], a[i]) != 0)
            return false;
    return true;
}

static bool admit(const mpz_srcptr *a, job *j)
{
    static const double degrees[CURVE_COEFFICIENTS] = {12, 6, 4, 3, 2};
    for (size_t i = 0; i < CURVE_COEFFICIENTS; i++) {
        const double bits = degrees[i] * (double)mpz_sizeinbase(a[i], 2);
        if (bits > BLINK_DISCRIMINANT_BITS &&
            !(job_reserve(j, bits, "the discriminant") && job_announce_long(j, "evaluating")))
            return false;
    }
    return true;
}

const curve *current_curve_of(const value a[CURVE_COEFFICIENTS], evaluator *e)
{
    curve_cache *cache = &e->curves;
    const bool is_same = is_cached(cache, a);
    if (!evaluator_spend(e, CURVE_WORK))
        return NULL;
    cache->used = cache->used == CURVES_NONE ? CURVES_ONE : is_same ? cache->used : CURVES_SEVERAL;
    if (is_same)
        return &cache->curve;

    number_view views[CURVE_COEFFICIENTS];
    mpz_srcptr integers[CURVE_COEFFICIENTS];
    for (size_t i = 0; i < CURVE_COEFFICIENTS; i++)
        integers[i] = value_integer(a[i], &views[i]);
    if (!admit(integers, e->job))
        return NULL;
    current_forget(cache);
    curve_init(&cache->curve, integers);
    for (size_t i = 0; i < CURVE_COEFFICIENTS; i++)
        cache->coefficients[i] = value_share(a[i]);
    return &cache->curve;
}

bool current_read_list(value a[CURVE_COEFFICIENTS], value list, failure *f)
{
    const size_t count = list.kind == VALUE_LIST ? list.body->count : 0;
    if (count != 2 && count != CURVE_COEFFICIENTS)
        return FAIL(f, FAILURE_DOMAIN,
                    "a curve is a list [A, B] or [a1, a2, a3, a4, a6], and %s is neither",
                    value_brief(list).text);
    for (size_t i = 0; i < CURVE_COEFFICIENTS; i++) {
        const size_t skipped = CURVE_COEFFICIENTS - count;
        a[i] = i < skipped ? value_of_word(0) : list.body->parts[i - skipped];
        if (!check_integer(a[i], "a coefficient", f))
            return false;
    }
    return true;
}

/* Adds " + 2xy", or with the coefficient's name where it varies. */
static void add_monomial(text *out, const value *a, size_t i, const char *monomial,
                         const evaluator *e)
{
    const phrase number = value_brief(a[i]);
    const char *digits = number.text + (number.text[0] == '-');
    if (e->coefficients[i] != NULL)
        text_addf(out, " + %s%s%s", e->state->symbols[i].name, i < CURVE_A4 ? "·" : "", monomial);
    else if (strcmp(digits, "0") != 0)
        text_addf(out, " %s %s%s", digits == number.text ? "+" : "−",
                  strcmp(digits, "1") == 0 && *monomial != '\0' ? "" : digits, monomial);
}

/* Whoever varies A or B may have forgotten that the session's equation is a long one. */
static void warn_of_long_family(const value *a, evaluator *e)
{
    bool keeps_some = false;
    for (size_t i = 0; i < CURVE_A4; i++)
        keeps_some |= e->coefficients[i] == NULL && (a[i].kind != VALUE_WORD || a[i].word != 0);
    if (!keeps_some || e->curves.has_warned ||
        (e->coefficients[CURVE_A4] == NULL && e->coefficients[CURVE_A6] == NULL))
        return;
    text family = {0};
    add_monomial(&family, a, CURVE_A1, "xy", e);
    add_monomial(&family, a, CURVE_A3, "y", e);
    text_add(&family, " = x³");
    add_monomial(&family, a, CURVE_A2, "x²", e);
    add_monomial(&family, a, CURVE_A4, "x", e);
    add_monomial(&family, a, CURVE_A6, "", e);
    job_warn(e->job,
             "the family is y²%s, with a1, a2 and a3 from the current curve; for short equations, "
             "give the curve as a list, as in count([A, B], 7)",
             text_view(&family));
    text_clear(&family);
    e->curves.has_warned = true;
}

static bool read_variables(value *a, evaluator *e)
{
    for (uint32_t i = 0; i < CURVE_COEFFICIENTS; i++)
        a[i] = evaluator_variable(e, i);
    const bool has_A = a[CURVE_A4].kind != VALUE_NONE;
    const bool has_B = a[CURVE_A6].kind != VALUE_NONE;
    if (!has_A || !has_B)
        return FAIL(e->failure, FAILURE_DOMAIN, "there is no curve yet%s; try: curve 2 3",
                    has_A   ? ", as B has no value"
                    : has_B ? ", as A has no value"
                            : "");
    for (size_t i = 0; i < CURVE_COEFFICIENTS; i++)
        if (!value_is_integer(a[i]))
            return fail_kind(
                a[i], brief_format("the curve's coefficient %s", e->state->symbols[i].name).text,
                "an integer", e->failure);
    warn_of_long_family(a, e);
    return true;
}

const curve *current_curve(const expr *given, evaluator *e)
{
    value a[CURVE_COEFFICIENTS] = {0};
    value list;
    if (given == NULL)
        return read_variables(a, e) ? current_curve_of(a, e) : NULL;
    if (!evaluate(&list, given, e))
        return NULL;
    const curve *E = current_read_list(a, list, e->failure) || evaluator_blame(e, given)
                         ? current_curve_of(a, e)
                         : NULL;
    value_drop(list);
    return E;
}

integer_list current_take_used(pool *into, evaluator *e)
{
    const bool is_one = e->curves.used == CURVES_ONE;
    e->curves.used = CURVES_NONE;
    return is_one ? curve_keep(into, &e->curves.curve) : (integer_list){0};
}
