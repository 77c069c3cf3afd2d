/* The plots of a curve. Those of a clause are in shared/clause_plot.c. */
#include "render/plot.h"
#include "base/bounds.h"
#include "commands/shared/chord.h"
#include "commands/shared/clause_plot.h"
#include "commands/shared/counting.h"
#include "commands/shared/following.h"
#include "commands/shared/listing.h"
#include "lang/clause_syntax.h"
#include "lang/sweep.h"
#include "lift/series.h"
#include "render/figure.h"

/* The operands are: a modulus; the command to plot; or a thing and its clause. */
typedef enum { PLOT_MOD, PLOT_LIFT, PLOT_TRACE, PLOT_TALLY, PLOT_VALUES } plot_kind;

static const char *const plot_names[] = {"mod", "lift", "trace"};

typedef struct {
    integer_list curve;
    const plane_curve *plane; /* in its place, or NULL */
    mpz_srcptr low, high, p;
    share_list shares;
    const ratio *limit; /* of the shares, or NULL */
    const trace_spread *spread;
    bool has_series;
} range_plot;

/* The primes whose a_p/2√p lies between two numbers. */
typedef struct {
    double low, high;
    int64_t primes;
} trace_bin;

/* One of the first two pointers is not NULL. */
typedef struct {
    plot_kind kind;
    const solution_listing *solutions;
    const range_plot *range;
    const chord *line; /* among the solutions, or NULL */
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
    {INTEGERS("curve", range_plot, curve), .flags = ZERO_IS_NULL},
    {NESTED(NULL, range_plot, plane, plane_curve)},
    {FIELD(range_plot, p), .flags = OMIT_NULL},
    {LIST_OF("ratios", range_plot, shares, lift_share), .flags = OMIT_ZERO},
    {NESTED("limit", range_plot, limit, ratio), .flags = OMIT_NULL},
    {FIELD(range_plot, low)},
    {FIELD(range_plot, high)},
    {NESTED(NULL, range_plot, spread, trace_spread)});

static const shape plot_report_shape = SHAPE(plot_report,
    {CHOICE("plot", plot_report, kind, plot_names)},
    {NESTED(NULL, plot_report, solutions, solution_listing)},
    {NESTED("chord", plot_report, line, chord), .flags = OMIT_NULL},
    {NESTED(NULL, plot_report, range, range_plot)});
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

static void show(const canvas *c, const void *data)
{
    const plot_report *r = data;
    if (r->kind == PLOT_MOD)
        plot_solutions(c, &r->solutions->solutions, mpz_get_ui(r->solutions->modulus), r->line);
    else if (r->kind == PLOT_LIFT)
        plot_lifts(c, r->range->shares, r->range->p, r->range->limit, r->range->has_series);
    else
        plot_traces(c, r->range->spread);
}

static integer_list curve_of(const void *data)
{
    const plot_report *r = data;
    return r->solutions != NULL ? r->solutions->curve : r->range->curve;
}

static void modulus(const canvas *c, const void *data)
{
    const plot_report *r = data;
    if (r->kind == PLOT_MOD)
        put_number(c, r->solutions->modulus);
    else if (r->kind == PLOT_LIFT)
        put_any_power(c, r->range->p);
}

static bool picture(const figure *f, const void *data)
{
    const plot_report *r = data;
    if (r->kind == PLOT_LIFT && r->range->shares.count == 0)
        return false;
    if (r->kind == PLOT_MOD)
        figure_of_solutions(f, &r->solutions->solutions, mpz_get_ui(r->solutions->modulus),
                            r->line);
    else if (r->kind == PLOT_LIFT)
        figure_of_lifts(f, r->range->shares, r->range->p, r->range->limit);
    else
        figure_of_traces(f, r->range->spread);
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
static void terse(const canvas *c, const void *data)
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

/* Where the series is past a limit of its own, the plot does without the line. */
static bool find_limit(range_plot *out, const request *r, evaluator *e)
{
    poincare_series series;
    out->has_series = r->plane != NULL
                          ? series_of_polynomial(&series, e->pool, r->plane->f, r->n, e->job)
                          : series_find(&series, e->pool, r->curve, r->n, e->job);
    if (out->has_series)
        out->limit = series.density;
    else if (e->failure->kind == FAILURE_LIMIT)
        *e->failure = (failure){0};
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
                    of_lifts ? "plot lift 1..20 at 5" : "plot trace 5..10^5");
    if (of_lifts && mpz_get_ui(q->high) - mpz_get_ui(q->low) >= BOUND_PLOT_LIFTS)
        return FAIL(e->failure, FAILURE_LIMIT, "plot lift takes at most %d exponents",
                    BOUND_PLOT_LIFTS);
    if (r->method == METHOD_AUTO)
        r->method = METHOD_FORMULA;
    *out =
        (range_plot){.curve = r->plane == NULL ? curve_keep(e->pool, r->curve) : (integer_list){0},
                     .plane = plane_keep(e->pool, r->plane),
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
    const bool ok =
        (r->kind == PLOT_LIFT ? query_read_any : query_read)(&q, (question)call->tag, call, e) &&
        gather_range(plot, &q, e);
    query_clear(&q);
    r->range = plot;
    return ok;
}

static bool plot_mod(plot_report *r, const expr *call, evaluator *e)
{
    solution_listing *solutions = pool_take(e->pool, 1, sizeof *solutions);
    r->solutions = solutions;
    if (!listing_make(solutions, call, BOUND_PLOT_MODULUS, e))
        return false;
    r->line = solutions->plane == NULL ? chord_among(solutions, e) : NULL;
    follow_modulus(solutions->modulus, e);
    return true;
}

static bool run(const expr *call, evaluator *e)
{
    static const report_form looks = {.shape = &plot_report_shape,
                                      .show = show,
                                      .terse = terse,
                                      .curve = curve_of,
                                      .modulus = modulus,
                                      .picture = picture};
    if (call->tag == PLOT_TALLY || call->tag == PLOT_VALUES)
        return clause_plot_run(call, call->tag == PLOT_TALLY, e);
    plot_report r = {.kind = (plot_kind)call->tag};
    const bool ok = r.kind == PLOT_MOD ? plot_mod(&r, call, e) : plot_range(&r, call->first, e);
    REPORT(e, &looks, &r);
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
               "numbers against its last name, or a tally as bars. After a sum or a double of "
               "points, the plot of their curve marks them, their line and the result.",
    .example = "plot mod 25",
    .words = "mod lift trace tally at",
    .parse = parse,
    .run = run,
    .explain = explain,
};
