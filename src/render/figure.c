#include "render/figure.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "render/notation.h"
#include "render/svg.h"

enum { MOST_JOINED = 100, MOST_BAR_LABELS = 40, CURVE_PIECES = 200 };
enum { MOST_STROKES = 30 };

#define LINE_COLOR "#009e73"

void figure_begin(const figure *f, const char *title)
{
    svg_begin(f->out, title, f->subtitle);
}

const char *figure_digits(const figure *f, const mpz_t z)
{
    return mpz_get_str(pool_take(f->pool, mpz_sizeinbase(z, 10) + 2, 1), 10, z);
}

static const char *counted(const figure *f, double count, const char *noun)
{
    return pool_format(f->pool, "%s %s%s", brief_grouped_ui((uint64_t)count).text, noun,
                       plural((int64_t)count));
}

static void mark_solutions(const svg_chart *g, solution_list points, size_t all_count, svg_pen pen)
{
    const double cell = (g->x.to - g->x.from) / (g->x.high - g->x.low);
    const double crowded = 150 / sqrt((double)all_count + 1);
    const double least = pen.glyph == SVG_DIAMOND ? 5 : fmax(fmin(crowded, 4), 0.8);
    const double radius = fmin(fmax(0.38 * cell, least), 11);
    EACH (solution, point, points)
        svg_mark(g->out, svg_place(&g->x, (double)point->x), svg_place(&g->y, (double)point->y),
                 radius, pen);
}

/* The line leaves the square at the top or the bottom, and comes back at the other. */
static void draw_strokes(const svg_chart *g, const chord *line, int64_t n)
{
    const double low = -0.5, high = (double)n - 0.5;
    const int64_t slope = 2 * line->slope > n ? line->slope - n : line->slope;
    const double m = (double)slope;
    if (line->sum == NULL) {
        const double x = svg_place(&g->x, (double)line->P.x);
        svg_line(g->out, x, svg_place(&g->y, low), x, svg_place(&g->y, high), LINE_COLOR, 1.5);
        return;
    }
    const int64_t wraps = llabs(slope);
    for (int64_t i = -wraps - 1; wraps <= MOST_STROKES && i <= wraps + 1; i++) {
        const double b = (double)(line->intercept + i * n);
        const double from = slope == 0 ? low : fmax(fmin((low - b) / m, (high - b) / m), low);
        const double to = slope == 0 ? high : fmin(fmax((low - b) / m, (high - b) / m), high);
        if (slope == 0 ? i == 0 : from < to)
            svg_line(g->out, svg_place(&g->x, from), svg_place(&g->y, m * from + b),
                     svg_place(&g->x, to), svg_place(&g->y, m * to + b), LINE_COLOR, 1.5);
    }
}

static void draw_line(const svg_chart *g, const chord *line, int64_t n)
{
    const double radius = fmin(fmax(60 / (double)n, 0.6), 3.5);
    draw_strokes(g, line, n);
    for (int64_t i = 0; i < n; i++) {
        const solution at = chord_point(line, i, n);
        svg_mark(g->out, svg_place(&g->x, (double)at.x), svg_place(&g->y, (double)at.y), radius,
                 (svg_pen){SVG_BOX, LINE_COLOR});
    }
}

/* Where two letters fall in one place, the earlier shows. */
static void draw_letters(svg_chart *g, const chord *line)
{
    static const svg_pen given = {SVG_RING, SVG_INK}, found = {SVG_RING, SVG_RED};
    chord_mark marks[CHORD_MOST_MARKS];
    const size_t count = chord_marks(marks, line);
    for (size_t i = count; i-- > 0;) {
        const double x = svg_place(&g->x, (double)marks[i].at.x);
        const double y = svg_place(&g->y, (double)marks[i].at.y);
        svg_mark(g->out, x, y, 16, marks[i].letter == 'S' ? found : given);
        svg_text(g->out, x, y + 5, (svg_font){15, 20, "middle", 0}, (char[]){marks[i].letter, 0});
    }
    svg_legend(g, (svg_pen){SVG_BOX, LINE_COLOR}, chord_phrase(line).text);
    for (size_t i = 0; i < count; i++)
        svg_legend(g, marks[i].letter == 'S' ? found : given, chord_mark_phrase(&marks[i]).text);
    if (line->sum == NULL)
        svg_legend(g, found, brief_format("%s = O, at infinity", chord_sum_name(line)).text);
}

void figure_of_solutions(const figure *f, const solution_set *set, size_t modulus,
                         const chord *line)
{
    static const svg_pen smooth = {SVG_DOT, SVG_BLUE}, above = {SVG_RING, SVG_ORANGE},
                         singular = {SVG_DIAMOND, SVG_RED};
    const double n = (double)modulus;
    const size_t all_count = set->all.count;
    const size_t singular_count = set->singular.count;
    const size_t above_count = set->above.count;
    const double margin = fmax(0.6, n / 50);
    svg_chart g = {f->out,
                   {"x", -margin, n - 1 + margin, .is_whole = true},
                   {"y", -margin, n - 1 + margin, .is_whole = true},
                   .is_square = true};
    figure_begin(f, plot_title_of_solutions(all_count, modulus).text);
    svg_axes(&g);
    if (line != NULL)
        draw_line(&g, line, (int64_t)modulus);
    mark_solutions(&g, set->all, all_count, smooth);
    mark_solutions(&g, set->above, all_count, above);
    mark_solutions(&g, set->singular, all_count, singular);
    svg_legend(&g, smooth,
               brief_format("%zu smooth", all_count - singular_count - above_count).text);
    if (singular_count > 0)
        svg_legend(&g, singular, brief_format("%zu singular", singular_count).text);
    if (above_count > 0)
        svg_legend(&g, above, brief_format("%zu " PLOT_ABOVE, above_count).text);
    if (line != NULL)
        draw_letters(&g, line);
}

/* With a margin, which must be large enough for a double to tell its ends apart. */
static void widen(svg_axis *axis)
{
    const double size = fmax(fabs(axis->low), fabs(axis->high));
    const double margin = axis->high - axis->low > 1e-12 * size + 1e-290
                              ? (axis->high - axis->low) / 25
                              : fmax(size / 10, 1);
    axis->low -= margin;
    axis->high += margin;
}

/* Few samples from left to right are joined. The y axis starts at zero if that is near, and reaches
   `level` if that is finite. */
static void draw_samples(svg_chart *g, const plot_sample *samples, size_t count, double level)
{
    bool is_joined = count <= MOST_JOINED;
    g->x.low = g->y.low = INFINITY;
    g->x.high = g->y.high = -INFINITY;
    g->x.is_whole = g->y.is_whole = true;
    for (const plot_sample *s = samples; s < samples + count; s++) {
        is_joined = is_joined && s->x > g->x.high;
        g->x.low = fmin(g->x.low, s->x);
        g->x.high = fmax(g->x.high, s->x);
        g->x.is_whole = g->x.is_whole && s->x == floor(s->x);
        g->y.low = fmin(g->y.low, s->y);
        g->y.high = fmax(g->y.high, s->y);
        g->y.is_whole = g->y.is_whole && s->y == floor(s->y);
    }
    if (isfinite(level)) {
        g->y.low = fmin(g->y.low, level);
        g->y.high = fmax(g->y.high, level);
    }
    g->y.low = g->y.low > 0 && g->y.low < g->y.high / 2 ? 0 : g->y.low;
    widen(&g->x);
    widen(&g->y);
    svg_axes(g);
    for (const plot_sample *s = samples + 1; is_joined && s < samples + count; s++)
        svg_line(g->out, svg_place(&g->x, s[-1].x), svg_place(&g->y, s[-1].y),
                 svg_place(&g->x, s->x), svg_place(&g->y, s->y), "#99c7e0", 2);
    const double radius = fmin(fmax(70 / sqrt((double)count), 1), 6);
    for (const plot_sample *s = samples; s < samples + count; s++)
        svg_mark(g->out, svg_place(&g->x, s->x), svg_place(&g->y, s->y), radius,
                 (svg_pen){SVG_DOT, SVG_BLUE});
}

static void draw_limit(svg_chart *g, double level, const ratio *limit)
{
    const double y = svg_place(&g->y, level);
    text_addf(g->out,
              "<path d=\"M%.1f %.1fH%.1f\" stroke=\"" SVG_RED
              "\" stroke-width=\"2\" stroke-dasharray=\"8\"/>\n",
              g->x.from, y, g->x.to);
    text meaning = {0};
    text_add(&meaning, "the limit, ");
    put_fraction(&(canvas){&meaning, &(style){.digits = BRIEF_DIGITS}}, limit);
    svg_legend(g, (svg_pen){SVG_DASH, SVG_RED}, text_view(&meaning));
    text_clear(&meaning);
}

void figure_of_lifts(const figure *f, share_list shares, const mpz_t p, const ratio *limit)
{
    svg_chart g = {f->out, {.name = "k"}, {.name = "Nₖ / pᵏ"}, .is_square = false};
    const double decades = limit != NULL ? plot_decades(limit) : NAN;
    g.y.is_powers = decades > 3;
    EACH (lift_share, share, shares)
        g.y.is_powers |= share->log10 > 3;
    const double level = g.y.is_powers ? decades : pow(10, decades);
    plot_sample *samples = pool_take(f->pool, shares.count, sizeof *samples);
    for (size_t i = 0; i < shares.count; i++) {
        const lift_share *share = &shares.items[i];
        const double height = g.y.is_powers ? share->log10 : share->ratio;
        samples[i] = (plot_sample){(double)share->k, isfinite(height) ? height : 0};
    }
    figure_begin(f, plot_title_of_lifts(p).text);
    draw_samples(&g, samples, shares.count, level);
    if (isfinite(level))
        draw_limit(&g, level, limit);
}

void figure_of_samples(const figure *f, const plot_sample *samples, size_t count,
                       const char *x_name, const char *y_name)
{
    svg_chart g = {f->out, {.name = x_name}, {.name = y_name}, .is_square = false};
    figure_begin(f, pool_format(f->pool, "%s against %s", y_name, x_name));
    draw_samples(&g, samples, count, NAN);
}

static void draw_bar(const svg_chart *g, double left, double right, double height)
{
    const double top = svg_place(&g->y, fmin(height, g->y.high));
    text_addf(g->out,
              "<rect x=\"%.1f\" y=\"%.1f\" width=\"%.1f\" height=\"%.1f\" fill=\"" SVG_BLUE
              "\"/>\n",
              svg_place(&g->x, left), top, svg_place(&g->x, right) - svg_place(&g->x, left),
              g->y.from - top);
}

/* Where half of the traces are 0, that one bar is cut, so that the others can be seen. */
void figure_of_traces(const figure *f, const trace_spread *spread)
{
    const size_t count = spread->bins.count;
    const double primes = (double)spread->primes;
    const double zero_share = (double)spread->zeros / fmax(primes, 1);
    const bool has_spike = zero_share > 0.3 && primes >= 50;
    const double width = 2 / (double)count;
    double *heights = pool_take(f->pool, count, sizeof *heights);
    svg_chart g = {f->out,
                   {"t = aₚ / 2√p", -1, 1, .is_whole = false},
                   {"density", 0, 0.7, .is_whole = false},
                   .is_square = false};
    for (size_t i = 0; i < count; i++) {
        heights[i] = (double)spread->bins.items[i] / width / fmax(primes, 1);
        if (!has_spike || i != count / 2)
            g.y.high = fmax(g.y.high, 1.05 * heights[i]);
    }
    figure_begin(f, plot_title_of_traces(spread).text);
    svg_axes(&g);
    for (size_t i = 0; i < count; i++)
        draw_bar(&g, ((double)i + 0.04) * width - 1, ((double)i + 0.96) * width - 1, heights[i]);
    text_add(f->out, "<polyline fill=\"none\" stroke=\"" SVG_RED "\" stroke-width=\"3\" points=\"");
    for (int i = 0; i <= CURVE_PIECES; i++) {
        const double angle = M_PI * i / CURVE_PIECES;
        text_addf(f->out, "%.1f,%.1f ", svg_place(&g.x, cos(angle)),
                  svg_place(&g.y, M_2_PI * sin(angle)));
    }
    text_add(f->out, "\"/>\n");
    if (has_spike)
        svg_text(f->out, svg_place(&g.x, width), g.y.to + 18, (svg_font){17, 360, "start", 0},
                 brief_format("↑ aₚ = 0 at %.0f %% of the primes", 100 * zero_share).text);
    svg_legend(&g, (svg_pen){SVG_BOX, SVG_BLUE}, "the traces");
    svg_legend(&g, (svg_pen){SVG_DASH, SVG_RED}, PLOT_SATO_TATE);
}

void figure_of_tally(const figure *f, bar_list bars, const char *of, int64_t cases)
{
    const size_t count = bars.count;
    svg_chart g = {f->out,
                   {of, 0, (double)count, .is_bare = true},
                   {"times", 0, 1, .is_whole = true},
                   .is_square = false};
    size_t longest = 1;
    EACH (figure_bar, bar, bars) {
        const size_t length = strlen(bar->label);
        g.y.high = fmax(g.y.high, 1.08 * (double)bar->times);
        longest = length > longest ? length : longest;
    }
    figure_begin(f, pool_format(f->pool, "%s in %s", g.x.name, counted(f, (double)cases, "case")));
    svg_axes(&g);
    const size_t stride = (count + MOST_BAR_LABELS - 1) / MOST_BAR_LABELS;
    const double room = (g.x.to - g.x.from) / (double)count;
    const svg_font font = room * (double)stride >= 8.0 * (double)longest + 4
                              ? (svg_font){18, room * (double)stride - 4, "middle", 0}
                              : (svg_font){15, 80, "end", -45};
    for (size_t i = 0; i < count; i++) {
        const double times = (double)bars.items[i].times;
        const double middle = svg_place(&g.x, (double)i + 0.5);
        const phrase label = brief_grouped_ui((uint64_t)times);
        draw_bar(&g, (double)i + 0.1, (double)i + 0.9, times);
        if (i % stride == 0)
            svg_text(f->out, middle, g.y.from + (font.angle != 0 ? 16 : 26), font,
                     bars.items[i].label);
        if (room >= 7.5 * (double)strlen(brief_grouped_ui((uint64_t)g.y.high).text) + 2)
            svg_text(f->out, middle, svg_place(&g.y, times) - 6,
                     (svg_font){16, room - 2, "middle", 0}, label.text);
    }
}
