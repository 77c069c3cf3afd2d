#include "lang/current.h"

#include <string.h>

#include "congruence/model.h"
#include "curve/fractions.h"
#include "lang/coefficients.h"
#include "lang/plane_value.h"
#include "lang/written.h"

enum { CURVE_WORK = 512 };

const curve *current_curve_of(const value a[CURVE_COEFFICIENTS], evaluator *e)
{
    return evaluator_spend(e, CURVE_WORK) ? curve_cache_set(&e->curves, a, e->job) : NULL;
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
    const char *names[CURVE_COEFFICIENTS];
    for (size_t i = 0; i < CURVE_COEFFICIENTS; i++)
        names[i] = e->coefficients[i] != NULL ? e->state->symbols[i].name : NULL;
    coefficients_write(&family, a, names);
    job_warn(e->job,
             "the family is %s, with a1, a2 and a3 from the current curve; for short equations, "
             "give the curve as a list, as in count([A, B], 7)",
             text_view(&family));
    text_clear(&family);
    e->curves.has_warned = true;
}

static bool has_number(const state *s, const char *name)
{
    return state_has_variable(s, name) && value_is_number(state_find(s, name)->value);
}

static bool has_small_letters(const state *s)
{
    return has_number(s, "a") && has_number(s, "b");
}

const plane_curve *current_plane(evaluator *e)
{
    const value kept = e->state->symbols[SYMBOL_PLANE].value;
    if (kept.kind == VALUE_NONE || (evaluator_variable(e, CURVE_A4).kind != VALUE_NONE &&
                                    evaluator_variable(e, CURVE_A6).kind != VALUE_NONE))
        return NULL;
    if (e->curves.plane == NULL)
        e->curves.plane = plane_of_value(e->pool, kept);
    e->outcome->plane = e->curves.plane;
    return e->curves.plane;
}

value current_domain(evaluator *e)
{
    const value own = evaluator_variable(e, SYMBOL_DOMAIN);
    if (e->outcome->domain.kind == VALUE_NONE)
        e->outcome->domain = value_keep(e->pool, value_share(own));
    return own;
}

bool current_check_denominator(const plane_curve *C, const mpz_t n, failure *f)
{
    mpz_t common;
    mpz_init(common);
    mpz_gcd(common, C->denominator, n);
    const bool ok = mpz_cmp_ui(common, 1) == 0 ||
                    FAIL(f, FAILURE_DOMAIN,
                         "the equation has no meaning mod %s, because a denominator in it shares "
                         "the factor %s with the modulus",
                         brief(n).text, brief(common).text);
    mpz_clear(common);
    return ok;
}

static bool read_variables(value *a, evaluator *e)
{
    if (current_plane(e) != NULL)
        return FAIL(e->failure, FAILURE_DOMAIN,
                    "this needs a Weierstrass equation, such as y² = x³ + Ax + B, and the current "
                    "curve is not given by one; %s",
                    model_find(e->pool, current_plane(e)->f) != NULL
                        ? "curve model() sets its Weierstrass model"
                        : "see: help plane curves");
    for (uint32_t i = 0; i < CURVE_COEFFICIENTS; i++)
        a[i] = evaluator_variable(e, i);
    const bool has_A = a[CURVE_A4].kind != VALUE_NONE;
    const bool has_B = a[CURVE_A6].kind != VALUE_NONE;
    if (!has_A || !has_B)
        return has_small_letters(e->state)
                   ? FAIL(e->failure, FAILURE_DOMAIN,
                          "there is no curve yet, as its letters are the capitals A and B; try: "
                          "curve a b")
                   : FAIL(e->failure, FAILURE_DOMAIN, "there is no curve yet%s; try: curve 2 3",
                          has_A   ? ", as B has no value"
                          : has_B ? ", as A has no value"
                                  : "");
    for (size_t i = 0; i < CURVE_COEFFICIENTS; i++)
        if (!value_is_number(a[i]))
            return fail_kind(
                a[i], brief_format("the curve's coefficient %s", e->state->symbols[i].name).text,
                "a number", e->failure);
    warn_of_long_family(a, e);
    return true;
}

const curve *current_curve(evaluator *e)
{
    value a[CURVE_COEFFICIENTS] = {0};
    return read_variables(a, e) ? current_curve_of(a, e) : NULL;
}

value current_discriminant(const mpz_t cleared, const evaluator *e)
{
    if (!e->curves.has_fractions)
        return value_of_integer(cleared);
    coefficient_view view;
    mpq_t q;
    mpq_init(q);
    mpz_set(mpq_numref(q), cleared);
    fractions_denominator(mpq_denref(q), coefficients_view(&view, e->curves.coefficients));
    mpz_pow_ui(mpq_denref(q), mpq_denref(q), 12);
    mpq_canonicalize(q);
    const value v = value_take_fraction(q);
    mpq_clear(q);
    return v;
}

void current_note_clearing(evaluator *e)
{
    const curve *E = &e->curves.curve;
    if (e->curves.has_fractions)
        job_warn(e->job,
                 "this needs integer coefficients, so x and y were scaled to clear the fractions; "
                 "it is about the equation [%s, %s, %s, %s, %s]",
                 brief(E->a[0]).text, brief(E->a[1]).text, brief(E->a[2]).text, brief(E->a[3]).text,
                 brief(E->a[4]).text);
}

static bool is_mentioned(const char *name, const evaluator *e)
{
    for (token t = lexer_next(e->line, e->start, e->end, false); t.kind != TOKEN_END;
         t = lexer_next(e->line, t.end, e->end, false))
        if (t.end == t.start + 1 && e->line[t.start] == *name)
            return true;
    return false;
}

void current_note_letters(evaluator *e)
{
    const state *s = e->state;
    for (size_t i = CURVE_A4; i <= CURVE_A6 && current_plane(e) == NULL; i++) {
        const char *name = i == CURVE_A4 ? "a" : "b";
        const symbol *small = state_find(s, name);
        if (has_number(s, name) && small->assigned_at > s->curve_used_at &&
            value_compare(small->value, s->symbols[i].value) != 0 && !is_mentioned(name, e))
            job_warn(e->job,
                     "the curve's letters are the capitals A and B, so %s = %s has not changed it; "
                     "to change it, write %s = %s",
                     name, value_brief(small->value).text, s->symbols[i].name, name);
    }
}

void current_set(const value a[CURVE_COEFFICIENTS], value domain, evaluator *e)
{
    for (size_t i = 0; i < CURVE_COEFFICIENTS; i++)
        evaluator_assign(e, e->state->symbols[i].name, value_share(a[i]));
    evaluator_assign(e, e->state->symbols[SYMBOL_DOMAIN].name, value_share(domain));
    if (e->state->symbols[SYMBOL_PLANE].value.kind != VALUE_NONE)
        evaluator_assign(e, e->state->symbols[SYMBOL_PLANE].name, (value){0});
}

void current_set_plane(const plane_curve *C, value domain, evaluator *e)
{
    const value zero = value_of_word(0);
    current_set((const value[]){zero, zero, zero, {0}, {0}}, domain, e);
    evaluator_assign(e, e->state->symbols[SYMBOL_PLANE].name, plane_to_value(C));
}

integer_list current_take_used(pool *into, evaluator *e)
{
    const bool is_one = e->curves.used == CURVES_ONE;
    e->curves.used = CURVES_NONE;
    return is_one ? curve_keep(into, &e->curves.curve) : (integer_list){0};
}
