#include <inttypes.h>

#include "arith/prime.h"
#include "commands/shared/counting.h"
#include "commands/shared/explaining.h"
#include "lift/series.h"
#include "render/gloss.h"

typedef struct {
    integer_list curve;
    bool probable_prime;
    poincare_series series;
} series_report;

/* clang-format off */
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
    {NESTED("formula", poincare_series, formula, series_formula)},
    {NESTED("density", poincare_series, density, ratio)});

static const shape series_report_shape = SHAPE(series_report,
    {INTEGERS("curve", series_report, curve)},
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

static void show(const canvas *c, const void *data)
{
    const poincare_series *s = &((const series_report *)data)->series;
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
    put_label(c, "local density");
    if (s->density != NULL)
        put_fraction(c, s->density);
    else
        put(c, formula->shape == FORM_ALTERNATING ? "none: N_k/p^k alternates"
                                                  : "∞: N_k/p^k grows without bound");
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

static bool run(const expr *call, evaluator *e)
{
    static const report_form looks = {
        .shape = &series_report_shape, .show = show, .terse = terse, .curve = curve_of};
    series_report r;
    mpz_t p;
    mpz_init(p);
    const curve *E = read_prime_and_curve(p, call, e);
    const bool ok = E != NULL && series_find(&r.series, e->pool, E, p, e->job);
    if (ok) {
        r.curve = curve_keep(e->pool, E);
        r.probable_prime = prime_is_probable(p);
        remember_steps(e, OF_SERIES, r.curve, r.series.p, r.series.steps);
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
               "rational function.",
    .example = "series 5",
    .parse = parse_prime,
    .run = run,
    .explain = run,
};
