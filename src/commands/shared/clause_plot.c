#include "commands/shared/clause_plot.h"

#include <inttypes.h>
#include <math.h>

#include "base/bounds.h"
#include "commands/shared/tallying.h"
#include "lang/advice.h"
#include "lang/current.h"
#include "lang/sweep.h"
#include "lang/written.h"
#include "render/figure.h"
#include "render/plot.h"
#include "syntax/lexer.h"

typedef struct {
    sweep_case names;
    value value;
} plotted;

typedef struct {
    const char *of; /* the expression as typed */
    text_list names;
    LIST(plotted) cases;
} value_plot;

/* One of the two pointers is not NULL. */
typedef struct {
    const char *plot;
    const case_tally *tallied;
    const value_plot *values;
    integer_list curve;       /* of a clause that was about one */
    const plane_curve *plane; /* in its place, or NULL */
} clause_plot;

/* clang-format off */
static const shape plotted_shape = SHAPE(plotted,
    {LIST_OF("case", plotted, names, assignment)},
    {FIELD(plotted, value)});

static const shape value_plot_shape = SHAPE(value_plot,
    {FIELD(value_plot, of)},
    {LIST_OF("values", value_plot, cases, plotted)});

static const shape clause_plot_shape = SHAPE(clause_plot,
    {FIELD(clause_plot, plot)},
    {NESTED(NULL, clause_plot, tallied, case_tally)},
    {NESTED(NULL, clause_plot, values, value_plot)},
    {INTEGERS("curve", clause_plot, curve), .flags = OMIT_ZERO},
    {NESTED(NULL, clause_plot, plane, plane_curve)});
/* clang-format on */

/* Values that a double cannot tell apart are drawn as (value − origin)·10^exponent. */
typedef struct {
    value origin;
    uint64_t exponent;
} magnifier;

/* Roughly, and of a number that is not zero. */
static double decimal_size(mpq_srcptr q)
{
    return log10(2) *
           ((double)mpz_sizeinbase(mpq_numref(q), 2) - (double)mpz_sizeinbase(mpq_denref(q), 2));
}

static magnifier choose_magnifier(const value_plot *plot)
{
    static const double DIGITS_TOLD_APART = 9, LEAST_SIZE = -100;
    value low = plot->cases.items[0].value;
    value high = low;
    EACH (plotted, point, plot->cases) {
        low = value_compare(point->value, low) < 0 ? point->value : low;
        high = value_compare(point->value, high) > 0 ? point->value : high;
    }
    number_view views[2];
    mpq_srcptr least = value_fraction(low, &views[0]);
    mpq_t spread;
    mpq_init(spread);
    mpq_sub(spread, value_fraction(high, &views[1]), least);
    const bool is_flat = mpq_sgn(spread) == 0;
    const double size = decimal_size(is_flat ? least : spread);
    mpq_clear(spread);
    const bool shifts = mpq_sgn(least) != 0 && decimal_size(least) - size > DIGITS_TOLD_APART;
    return (magnifier){shifts ? low : value_of_word(0),
                       size < LEAST_SIZE ? (uint64_t)ceil(-size) : 0};
}

static double magnified(value v, magnifier m)
{
    number_view views[2];
    mpq_t q;
    mpz_t scale;
    mpq_init(q);
    mpz_init(scale);
    mpq_sub(q, value_fraction(v, &views[0]), value_fraction(m.origin, &views[1]));
    mpz_ui_pow_ui(scale, 10, m.exponent);
    mpz_mul(mpq_numref(q), mpq_numref(q), scale);
    const double result = mpq_get_d(q);
    mpz_clear(scale);
    mpq_clear(q);
    return result;
}

static void put_magnifier(const canvas *c, magnifier m)
{
    const bool shifts = value_compare(m.origin, value_of_word(0)) != 0;
    if (!shifts && m.exponent == 0)
        return;
    put(c, "The axis shows each value");
    if (shifts)
        say(c, " minus the least, %s", value_brief(m.origin).text);
    if (m.exponent > 0)
        say(c, "%s times 10^%" PRIu64, shifts ? ", and then" : "", m.exponent);
    put(c, ".\n");
}

/* The last name runs along the axis. If its values are not all numbers, the cases are numbered. */
static const plot_sample *samples_of(const char **x_name, pool *into, const value_plot *plot,
                                     magnifier m)
{
    const size_t last = plot->names.count - 1;
    bool is_numeric = true;
    EACH (plotted, point, plot->cases)
        is_numeric = is_numeric && value_is_number(point->names.items[last].value) &&
                     fabs(value_real(point->names.items[last].value)) < 1e15;
    plot_sample *samples = pool_take(into, plot->cases.count, sizeof *samples);
    for (size_t i = 0; i < plot->cases.count; i++) {
        const plotted *point = &plot->cases.items[i];
        samples[i] =
            (plot_sample){is_numeric ? value_real(point->names.items[last].value) : (double)i + 1,
                          magnified(point->value, m)};
    }
    *x_name = is_numeric ? plot->names.items[last] : "case";
    return samples;
}

static void show_values(const canvas *c, const value_plot *plot)
{
    pool *scratch = pool_new();
    const char *x_name = NULL;
    const magnifier m = choose_magnifier(plot);
    const plot_sample *samples = samples_of(&x_name, scratch, plot, m);
    plot_samples(c, samples, plot->cases.count, x_name, plot->of);
    put_magnifier(c, m);
    pool_release(scratch);
}

static void show(const canvas *c, const void *data)
{
    const clause_plot *r = data;
    if (r->tallied != NULL)
        tally_show(c, r->tallied, true);
    else
        show_values(c, r->values);
}

static integer_list curve_of(const void *data)
{
    return ((const clause_plot *)data)->curve;
}

static bool picture(const figure *f, const void *data)
{
    const clause_plot *r = data;
    if (r->tallied != NULL)
        return tally_picture(f, r->tallied);
    const char *x_name = NULL;
    const magnifier none = {value_of_word(0), 0};
    const plot_sample *samples = samples_of(&x_name, f->pool, r->values, none);
    figure_of_samples(f, samples, r->values->cases.count, x_name, r->values->of);
    return true;
}

/* The plot of a clause is the table of its numbers. */
static void terse(const canvas *c, const void *data)
{
    const clause_plot *r = data;
    if (r->tallied != NULL) {
        tally_terse(c, r->tallied);
        return;
    }
    if (c->style->format == FORMAT_CSV) {
        EACH (c_string, name, r->values->names)
            terse_text(c, *name, false);
        terse_text(c, r->values->of, true);
    }
    EACH (plotted, point, r->values->cases) {
        EACH (assignment, name, point->names)
            terse_value(c, name->value, false);
        terse_value(c, point->value, true);
    }
}

typedef struct {
    value_plot *plot;
    const expr *thing;
    double bytes;
} plotter;

static bool fail_no_number(value v, evaluator *e)
{
    failure_set(e->failure, FAILURE_DOMAIN, "a plot needs numbers, but %s is %s",
                value_brief(v).text, value_description(v));
    const token plot = lexer_next(e->line, e->start, e->end, false);
    return advice_offer(e, "plot tally draws how often each value comes",
                        "to see how often each comes, try: %s",
                        advice_insert(e, plot.end, "tally"));
}

static case_verdict plot_case(void *context, const value *thing, evaluator *e)
{
    plotter *p = context;
    const value v = value_share(*thing);
    const plotted point = {clause_case(e->pool, p->thing->next, e), value_keep(e->pool, v)};
    LIST_ADD(e->pool, p->plot->cases, point);
    p->bytes += value_bytes(v);
    EACH (assignment, name, point.names)
        p->bytes += value_bytes(name->value);
    const bool ok =
        (value_is_number(v) || fail_no_number(v, e)) &&
        (fabs(value_real(v)) < 1e300 ||
         FAIL(e->failure, FAILURE_LIMIT,
              "a plot takes numbers below 10^300; to see how they grow, plot their bits()")) &&
        (p->plot->cases.count <= BOUND_PLOT_CASES ||
         FAIL(e->failure, FAILURE_LIMIT, "a plot has at most %s cases",
              brief_grouped_ui(BOUND_PLOT_CASES).text)) &&
        (p->bytes <= (double)e->job->memory || job_reserve(e->job, p->bytes, "the plot"));
    return ok ? CASE_NEXT : CASE_FAILED;
}

static bool plot_values(clause_plot *r, const expr *call, evaluator *e)
{
    value_plot *plot = POOL_COPY(e->pool, value_plot, .of = call->first->name);
    for (const expr *binder = call->first->next; (binder = clause_next_binder(binder)) != NULL;)
        LIST_ADD(e->pool, plot->names, binder->name);
    r->values = plot;
    plotter p = {plot, call->first, 0};
    return sweep_cases((case_plan){.things = call->first, .visit = plot_case, .context = &p}, e) &&
           (plot->cases.count > 0 || FAIL(e->failure, FAILURE_DOMAIN,
                                          "the clause has no case, so there is nothing to plot"));
}

static bool plot_tally(clause_plot *r, const expr *call, evaluator *e)
{
    case_tally *t = pool_take(e->pool, 1, sizeof *t);
    r->tallied = t;
    return tally_take(t, e->pool, call, e) &&
           (t->lines.count <= BOUND_PLOT_BARS ||
            FAIL(e->failure, FAILURE_LIMIT,
                 "plot tally draws at most %d bars, and here there are %s values; group them, as x "
                 "// 10 does",
                 BOUND_PLOT_BARS, brief_grouped_ui(t->lines.count).text));
}

bool clause_plot_run(const expr *call, bool is_tally, evaluator *e)
{
    static const report_form looks = {.shape = &clause_plot_shape,
                                      .show = show,
                                      .terse = terse,
                                      .keeps_lines = true,
                                      .curve = curve_of,
                                      .picture = picture};
    clause_plot r = {.plot = is_tally ? "tally" : "values"};
    const bool ok = is_tally ? plot_tally(&r, call, e) : plot_values(&r, call, e);
    r.curve = current_take_used(e->pool, e);
    r.plane = e->outcome->plane;
    REPORT(e, &looks, &r);
    return ok;
}
