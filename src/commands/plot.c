#include <inttypes.h>
#include <math.h>

#include "base/bounds.h"
#include "commands/shared/counting.h"
#include "commands/shared/following.h"
#include "commands/shared/listing.h"
#include "commands/shared/tallying.h"
#include "lang/clause_syntax.h"
#include "lang/current.h"
#include "lang/evaluate.h"
#include "lang/sweep.h"
#include "lang/written.h"
#include "lift/series.h"
#include "render/figure.h"
#include "render/plot.h"

/* The operands are: a modulus; the command to plot; or a thing and its clause. */
typedef enum { PLOT_MOD, PLOT_LIFT, PLOT_TRACE, PLOT_TALLY, PLOT_VALUES } plot_kind;

static const char *const plot_names[] = {"mod", "lift", "trace", "tally", "values"};

typedef struct {
    sweep_case names;
    value value;
} plotted;

typedef struct {
    integer_list curve;
    mpz_srcptr low, high, p;
    share_list shares;
    const ratio *limit; /* of the shares, or NULL */
    const trace_spread *spread;
} range_plot;

typedef struct {
    const char *of; /* the expression as typed */
    text_list names;
    LIST(plotted) cases;
} value_plot;

/* The primes whose a_p/2√p lies between two numbers. */
typedef struct {
    double low, high;
    int64_t primes;
} trace_bin;

/* One of the pointers is not NULL. */
typedef struct {
    plot_kind kind;
    const solution_listing *solutions;
    const range_plot *range;
    const case_tally *tallied;
    const value_plot *values;
    integer_list curve; /* of a clause that was about one */
} plot_report;

/* clang-format off */
static const shape lift_share_shape = SHAPE(lift_share,
    {FIELD(lift_share, k), .flags = COLUMN},
    {FIELD(lift_share, ratio), .flags = COLUMN},
    {FIELD(lift_share, log10), .flags = COLUMN});

static const shape trace_bin_shape = SHAPE(trace_bin,
    {FIELD(trace_bin, low), .flags = COLUMN},
    {FIELD(trace_bin, high), .flags = COLUMN},
    {FIELD(trace_bin, primes), .flags = COLUMN});

static const shape trace_spread_shape = SHAPE(trace_spread,
    {FIELD(trace_spread, primes)},
    {FIELD(trace_spread, zeros)},
    {LIST_OF("bins", trace_spread, bins, int64_t)});

static const shape range_plot_shape = SHAPE(range_plot,
    {INTEGERS("curve", range_plot, curve)},
    {FIELD(range_plot, p), .flags = OMIT_NULL},
    {LIST_OF("ratios", range_plot, shares, lift_share), .flags = OMIT_ZERO},
    {NESTED("limit", range_plot, limit, ratio), .flags = OMIT_NULL},
    {FIELD(range_plot, low)},
    {FIELD(range_plot, high)},
    {NESTED(NULL, range_plot, spread, trace_spread)});

static const shape plotted_shape = SHAPE(plotted,
    {LIST_OF("case", plotted, names, assignment)},
    {FIELD(plotted, value)});

static const shape value_plot_shape = SHAPE(value_plot,
    {FIELD(value_plot, of)},
    {LIST_OF("values", value_plot, cases, plotted)});

static const shape plot_report_shape = SHAPE(plot_report,
    {CHOICE("plot", plot_report, kind, plot_names)},
    {NESTED(NULL, plot_report, solutions, solution_listing)},
    {NESTED(NULL, plot_report, range, range_plot)},
    {NESTED(NULL, plot_report, tallied, case_tally)},
    {NESTED(NULL, plot_report, values, value_plot)},
    {INTEGERS("curve", plot_report, curve), .flags = OMIT_ZERO});
/* clang-format on */

static bool parse(expr *call, parser *p)
{
    parser rest = *p;
    const bool is_tally = parser_at_word(p, "tally") && parser_command(p, true) != NULL &&
                          parser_accept(&rest, TOKEN_NAME);
    if (parser_before_clause(&rest) || parser_at_bracketed_clause(&rest)) {
        *p = rest;
        call->tag = is_tally ? PLOT_TALLY : PLOT_VALUES;
        return parse_with_clause(call, p, parse_thing, "plot k^2 for k in 1..9");
    }
    if (!parser_at_counting(p) || parser_at_word(p, "count")) {
        parser_accept_word(p, "count");
        return parse_modulus(call, p);
    }
    call->tag = parser_at_word(p, "lift") ? PLOT_LIFT : PLOT_TRACE;
    return form_add(call, parse_command(p, parser_expected_command(p)));
}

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
    const plot_report *r = data;
    if (r->kind == PLOT_MOD)
        plot_solutions(c, &r->solutions->solutions, mpz_get_ui(r->solutions->modulus));
    else if (r->kind == PLOT_LIFT)
        plot_lifts(c, r->range->shares, r->range->p, r->range->limit);
    else if (r->kind == PLOT_TRACE)
        plot_traces(c, r->range->spread);
    else if (r->kind == PLOT_TALLY)
        tally_show(c, r->tallied, true);
    else
        show_values(c, r->values);
}

static integer_list curve_of(const void *data)
{
    const plot_report *r = data;
    return r->solutions != NULL ? r->solutions->curve
           : r->range != NULL   ? r->range->curve
                                : r->curve;
}

static bool picture(const figure *f, const void *data)
{
    const plot_report *r = data;
    if (r->kind == PLOT_TALLY)
        return tally_picture(f, r->tallied);
    if (r->kind == PLOT_LIFT && r->range->shares.count == 0)
        return false;
    if (r->kind == PLOT_MOD) {
        figure_of_solutions(f, &r->solutions->solutions, mpz_get_ui(r->solutions->modulus));
    } else if (r->kind == PLOT_LIFT) {
        figure_of_lifts(f, r->range->shares, r->range->p);
    } else if (r->kind == PLOT_TRACE) {
        figure_of_traces(f, r->range->spread);
    } else {
        const char *x_name = NULL;
        const magnifier none = {value_of_word(0), 0};
        const plot_sample *samples = samples_of(&x_name, f->pool, r->values, none);
        figure_of_samples(f, samples, r->values->cases.count, x_name, r->values->of);
    }
    return true;
}

static void terse_bins(const canvas *c, const trace_spread *spread)
{
    const double count = (double)spread->bins.count;
    terse_header(c, &trace_bin_shape);
    for (size_t i = 0; i < spread->bins.count; i++)
        terse_row(c, &trace_bin_shape,
                  &(trace_bin){2 * (double)i / count - 1, 2 * (double)(i + 1) / count - 1,
                               spread->bins.items[i]});
}

/* CSV has the numbers of a curve's plot. Terse output has its picture, as it has been released. */
static void terse_of_curve(const canvas *c, const void *data)
{
    const plot_report *r = data;
    if (c->style->format != FORMAT_CSV)
        show(c, data);
    else if (r->kind == PLOT_MOD)
        TERSE_TABLE(c, &solution_shape, r->solutions->solutions.all);
    else if (r->kind == PLOT_LIFT)
        TERSE_TABLE(c, &lift_share_shape, r->range->shares);
    else
        terse_bins(c, r->range->spread);
}

/* The plot of a clause is the table of its numbers. */
static void terse(const canvas *c, const void *data)
{
    const plot_report *r = data;
    if (r->kind == PLOT_TALLY) {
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

/* Where the series is past a limit of its own, the plot does without the line. */
static bool find_limit(range_plot *out, const request *r, evaluator *e)
{
    poincare_series series;
    if (series_find(&series, e->pool, r->curve, r->n, e->job))
        out->limit = series.density;
    else if (e->failure->kind == FAILURE_LIMIT)
        e->failure->kind = FAILURE_NONE;
    else
        return false;
    return true;
}

static bool gather_range(range_plot *out, query *q, evaluator *e)
{
    request *r = &q->request;
    const bool of_lifts = r->question == QUESTION_LIFT;
    if (!q->is_range)
        return FAIL(e->failure, FAILURE_SYNTAX, "this plot needs a range, as in %s",
                    of_lifts ? "plot lift 1..20" : "plot trace 5..10^5");
    if (of_lifts && mpz_get_ui(q->high) - mpz_get_ui(q->low) >= BOUND_PLOT_LIFTS)
        return FAIL(e->failure, FAILURE_LIMIT, "plot lift takes at most %d exponents",
                    BOUND_PLOT_LIFTS);
    if (r->method == METHOD_AUTO)
        r->method = METHOD_FORMULA;
    *out = (range_plot){.curve = curve_keep(e->pool, r->curve),
                        .low = pool_integer(e->pool, q->low),
                        .high = pool_integer(e->pool, q->high)};
    follow_query(q, e);
    if (of_lifts) {
        out->p = pool_integer(e->pool, q->n);
        return statistics_of_lifts(&out->shares, e->pool, r, q->low, q->high, e->job) &&
               find_limit(out, r, e);
    }
    trace_spread *spread = pool_take(e->pool, 1, sizeof *spread);
    out->spread = spread;
    return statistics_of_traces(spread, e->pool, r, q->low, q->high, e->job);
}

static bool plot_range(plot_report *r, const expr *call, evaluator *e)
{
    range_plot *plot = pool_take(e->pool, 1, sizeof *plot);
    query q;
    const bool ok = query_read(&q, (question)call->tag, call, e) && gather_range(plot, &q, e);
    query_clear(&q);
    r->range = plot;
    return ok;
}

typedef struct {
    value_plot *plot;
    const expr *thing;
    double bytes;
} plotter;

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
        (value_is_number(v) ||
         FAIL(e->failure, FAILURE_DOMAIN, "a plot needs numbers, but %s is %s; try: plot tally",
              value_brief(v).text, value_description(v))) &&
        (fabs(value_real(v)) < 1e300 ||
         FAIL(e->failure, FAILURE_LIMIT,
              "a plot takes numbers below 10^300; to see how they grow, plot their bits()")) &&
        (p->plot->cases.count <= BOUND_PLOT_CASES ||
         FAIL(e->failure, FAILURE_LIMIT, "a plot has at most %s cases",
              brief_grouped_ui(BOUND_PLOT_CASES).text)) &&
        (p->bytes <= (double)e->job->memory || job_reserve(e->job, p->bytes, "the plot"));
    return ok ? CASE_NEXT : CASE_FAILED;
}

static bool plot_values(plot_report *r, const expr *call, evaluator *e)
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

static bool plot_tally(plot_report *r, const expr *call, evaluator *e)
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

static bool plot_mod(plot_report *r, const expr *call, evaluator *e)
{
    solution_listing *solutions = pool_take(e->pool, 1, sizeof *solutions);
    r->solutions = solutions;
    if (!listing_make(solutions, call, BOUND_PLOT_MODULUS, e))
        return false;
    follow_modulus(solutions->modulus, e);
    return true;
}

static bool run(const expr *call, evaluator *e)
{
    static const report_form of_curve = {.shape = &plot_report_shape,
                                         .show = show,
                                         .terse = terse_of_curve,
                                         .curve = curve_of,
                                         .picture = picture};
    static const report_form of_clause = {.shape = &plot_report_shape,
                                          .show = show,
                                          .terse = terse,
                                          .keeps_lines = true,
                                          .curve = curve_of,
                                          .picture = picture};
    plot_report r = {.kind = (plot_kind)call->tag};
    const bool ok = r.kind == PLOT_MOD      ? plot_mod(&r, call, e)
                    : r.kind == PLOT_TALLY  ? plot_tally(&r, call, e)
                    : r.kind == PLOT_VALUES ? plot_values(&r, call, e)
                                            : plot_range(&r, call->first, e);
    if (r.kind >= PLOT_TALLY)
        r.curve = current_take_used(e->pool, e);
    REPORT(e, r.kind >= PLOT_TALLY ? &of_clause : &of_curve, &r);
    return ok;
}

static bool explain(const expr *call, evaluator *e)
{
    return (call->tag == PLOT_MOD ||
            FAIL(e->failure, FAILURE_DOMAIN, "only plot mod N has a derivation")) &&
           run(call, e) && counting_derive(call, QUESTION_RING, e);
}

const command plot_command = {
    .name = "plot",
    .is_reserved = true,
    .synopsis = "plot …",
    .summary = "draw solutions, or any values",
    .usage = "plot mod N\nplot lift LO..HI [at P]\nplot trace LO..HI\nplot EXPRESSION for NAME in "
             "LIST\nplot tally EXPRESSION for NAME in LIST",
    .details = "Draws the solutions, with the singular ones marked; or N_k/p^k against k, with its "
               "limit; or the "
               "histogram of a_p/2√p against the Sato-Tate curve. With a clause it draws any "
               "numbers against its last name, or a tally as bars.",
    .example = "plot mod 25",
    .words = "mod lift trace tally at",
    .parse = parse,
    .run = run,
    .explain = explain,
};
