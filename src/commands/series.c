#include <inttypes.h>

#include "arith/prime.h"
#include "commands/shared/counting.h"
#include "commands/shared/explaining.h"
#include "lang/current.h"
#include "lift/series.h"
#include "render/gloss.h"

enum { SHOWN_COUNTS = 12 };

typedef struct {
    integer_list curve;
    const plane_curve *plane; /* in its place, or NULL */
    bool probable_prime;
    poincare_series series;
} series_report;

static bool has_formula(const void *owner)
{
    return ((const poincare_series *)owner)->formula.from > 0;
}

/* clang-format off */
static const shape series_recurrence_shape = SHAPE(series_recurrence,
    {FIELD(series_recurrence, from)},
    {INTEGERS("counts", series_recurrence, counts)});

static const shape series_formula_shape = SHAPE(series_formula,
    {CHOICE("shape", series_formula, shape, form_shape_names)},
    {FIELD(series_formula, u)},
    {FIELD(series_formula, v)},
    {FIELD(series_formula, from)},
    {INTEGERS("initial", series_formula, initial)});

static const shape poincare_series_shape = SHAPE(poincare_series,
    {FIELD(poincare_series, p)},
    {INTEGERS("numerator", poincare_series, numerator)},
    {INTEGERS("denominator", poincare_series, denominator)},
    {NESTED("formula", poincare_series, formula, series_formula), .applies = has_formula},
    {NESTED("recurrence", poincare_series, recurrence, series_recurrence), .flags = OMIT_NULL},
    {NESTED("density", poincare_series, density, ratio)});

static const shape series_report_shape = SHAPE(series_report,
    {INTEGERS("curve", series_report, curve), .flags = ZERO_IS_NULL},
    {NESTED(NULL, series_report, plane, plane_curve)},
    {FIELD(series_report, probable_prime), .flags = OMIT_ZERO},
    {NESTED(NULL, series_report, series, poincare_series)});
/* clang-format on */

static void put_series(const canvas *c, const poincare_series *s)
{
    put_polynomial(c, s->numerator);
    if (s->denominator.count > 1) {
        put(c, " / ");
        put_polynomial(c, s->denominator);
    }
}

static void put_multiple(const canvas *c, const mpz_t factor, const char *p)
{
    if (mpz_cmp_ui(factor, 1) != 0)
        put_number(c, factor);
    if (mpz_sgn(factor) != 0)
        say(c, "%s%s^(k−1)", mpz_cmp_ui(factor, 1) != 0 ? "·" : "", p);
}

static void put_formula(const canvas *c, const series_formula *formula, const char *p)
{
    mpz_srcptr u = formula->u;
    mpz_srcptr v = formula->v;
    bool first = true;
    put(c, "N_k = ");
    if (formula->shape == FORM_PURE_CUSP) {
        say(c, "%s^(k−1)·(%s^⌈k/6⌉ − 1) + %s^(k − ⌈k/3⌉ + ⌊k/2⌋)", p, p, p);
    } else if (formula->shape == FORM_LINEAR && mpz_sgn(u) == 0) {
        put_monomial(c, &first, v, "k");
        say(c, "·%s^(k−1)", p);
    } else if (formula->shape == FORM_LINEAR) {
        put(c, "(");
        put_monomial(c, &first, v, "k");
        put_monomial(c, &first, u, "");
        say(c, ")·%s^(k−1)", p);
    } else {
        put_multiple(c, u, p);
    }
    if (formula->shape == FORM_ALTERNATING) {
        put(c, " for even k and ");
        put_multiple(c, v, p);
        put(c, " for odd k,");
    }
}

static void show_recurrence(const canvas *c, const poincare_series *s)
{
    const integer_list N = s->recurrence->counts;
    bool first = true;
    mpz_t factor;
    mpz_init(factor);
    paint(c, TONE_STRONG);
    put(c, "N_k = ");
    for (size_t i = 1; i < s->denominator.count; i++) {
        mpz_neg(factor, s->denominator.items[i]);
        put_monomial(c, &first, factor,
                     brief_format("%sN_(k−%zu)", mpz_cmpabs_ui(factor, 1) != 0 ? "·" : "", i).text);
    }
    mpz_clear(factor);
    paint(c, TONE_PLAIN);
    say(c, " for k ≥ %" PRId64 "\n", s->recurrence->from);
    put_label(c, "first counts");
    for (size_t k = 0; k < N.count && k < SHOWN_COUNTS; k++) {
        say(c, "%sN%s = ", k > 0 ? ", " : "", brief_lowered(k).text);
        put_number(c, N.items[k]);
    }
    put(c, N.count > SHOWN_COUNTS ? ", and lift gives the others\n" : "\n");
}

static void show_formula(const canvas *c, const poincare_series *s)
{
    const series_formula *formula = &s->formula;
    mpz_srcptr p = s->p;
    paint(c, TONE_STRONG);
    put_formula(c, formula, mpz_fits_ulong_p(p) ? brief(p).text : "p");
    paint(c, TONE_PLAIN);
    say(c, " for k ≥ %" PRId64 "\n", formula->from);
    for (size_t k = 1; k <= formula->initial.count; k++) {
        if (k == 1)
            put_label(c, "before that");
        say(c, "N%s = ", brief_lowered(k).text);
        put_number(c, formula->initial.items[k - 1]);
        put(c, k < formula->initial.count ? ", " : "\n");
    }
}

static void show(const canvas *c, const void *data)
{
    const poincare_series *s = &((const series_report *)data)->series;
    (has_formula(s) ? show_formula : show_recurrence)(c, s);
    put_label(c, "local density");
    if (s->density != NULL)
        put_fraction(c, s->density);
    else if (s->is_unbounded)
        put(c, has_formula(s) ? "∞: N_k/p^k grows without bound" : "none: N_k/p^k is unbounded");
    else
        put(c, has_formula(s) ? "none: N_k/p^k alternates" : "none: N_k/p^k goes round in a cycle");
    put(c, "\n");
    put_label(c, "Poincaré series");
    put_series(c, s);
    put(c, "\n");
}

static void terse(const canvas *c, const void *data)
{
    put_series(&(canvas){c->out, &(style){.format = FORMAT_TERSE, .ascii = true}},
               &((const series_report *)data)->series);
    put(c, "\n");
}

static integer_list curve_of(const void *data)
{
    return ((const series_report *)data)->curve;
}

static bool find_for_weierstrass(series_report *r, mpz_t p, const expr *call, evaluator *e)
{
    const curve *E = read_prime_and_curve(p, call, e);
    if (E == NULL || !series_find(&r->series, e->pool, E, p, e->job))
        return false;
    r->curve = curve_keep(e->pool, E);
    remember_steps(e, OF_SERIES, r->curve, r->series.p, r->series.steps);
    return true;
}

static bool find_for_plane(series_report *r, mpz_t p, const expr *call, evaluator *e)
{
    if (!read_prime(p, form_operand(call, 0), call, e) ||
        !current_check_denominator(r->plane, p, e->failure) ||
        !series_of_polynomial(&r->series, e->pool, r->plane->f, p, e->job))
        return false;
    prime_choice *examined = POOL_COPY(e->pool, prime_choice, {0});
    LIST_ADD(e->pool, examined->primes, r->series.p);
    e->outcome->examined = examined;
    e->outcome->explained =
        POOL_COPY(e->pool, explanation, {.plane = r->plane, .p = r->series.p},
                  .primes = examined->primes, .steps = r->series.steps, .topic = OF_SERIES);
    return true;
}

static bool run(const expr *call, evaluator *e)
{
    static const report_form looks = {
        .shape = &series_report_shape, .show = show, .terse = terse, .curve = curve_of};
    series_report r = {.plane = plane_keep(e->pool, current_plane(e))};
    mpz_t p;
    mpz_init(p);
    const bool ok = (r.plane != NULL ? find_for_plane : find_for_weierstrass)(&r, p, call, e);
    if (ok) {
        r.probable_prime = prime_is_probable(p);
        REPORT(e, &looks, &r);
    }
    mpz_clear(p);
    return ok;
}

const command series_command = {
    .name = "series",
    .is_reserved = true,
    .synopsis = "series [P]",
    .summary = "the count mod p^k as a formula in k",
    .usage = "series [P]",
    .details = "Also gives the local density, and the Poincaré series 1 + N₁T + N₂T² + … as a "
               "rational function. For a curve that is not in Weierstrass form it needs a descent "
               "that ends or repeats, and it may give a recurrence in place of the formula.",
    .example = "series 5",
    .parse = parse_prime,
    .run = run,
    .explain = run,
};
