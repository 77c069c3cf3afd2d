#include "render/figure.h"

#include <math.h>
#include <string.h>

#include "render/notation.h"
#include "render/svg.h"

enum { TITLE_DIGITS = 24, MOST_JOINED = 100, MOST_BAR_LABELS = 40, CURVE_PIECES = 200 };

void figure_begin(const figure *f, const char *title)
{
    text subtitle = {0};
    if (f->curve.count == CURVE_COEFFICIENTS)
        put_equation(&(canvas){&subtitle, &(style){.digits = TITLE_DIGITS}}, f->curve);
    else
        text_add(&subtitle, f->statement);
    svg_begin(f->out, title, text_view(&subtitle));
    text_clear(&subtitle);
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

void figure_of_solutions(const figure *f, const solution_set *set, size_t modulus)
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
    figure_begin(f, pool_format(f->pool, "%s mod %.0f",
                                counted(f, (double)all_count, "affine solution"), n));
    svg_axes(&g);
    mark_solutions(&g, set->all, all_count, smooth);
    mark_solutions(&g, set->above, all_count, above);
    mark_solutions(&g, set->singular, all_count, singular);
    svg_legend(&g, smooth,
               brief_format("%zu smooth", all_count - singular_count - above_count).text);
    if (singular_count > 0)
        svg_legend(&g, singular, brief_format("%zu singular", singular_count).text);
    if (above_count > 0)
        svg_legend(&g, above, brief_format("%zu above a singular point", above_count).text);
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

/* Few samples from left to right are joined. The y axis starts at zero if that is near. */
static void draw_samples(svg_chart *g, const plot_sample *samples, size_t count)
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

void figure_of_lifts(const figure *f, share_list shares, const mpz_t p)
{
    svg_chart g = {f->out, {.name = "k"}, {.name = "Nₖ / pᵏ"}, .is_square = false};
    EACH (lift_share, share, shares)
        g.y.is_powers |= share->log10 > 3;
    plot_sample *samples = pool_take(f->pool, shares.count, sizeof *samples);
    for (size_t i = 0; i < shares.count; i++) {
        const lift_share *share = &shares.items[i];
        const double height = g.y.is_powers ? share->log10 : share->ratio;
        samples[i] = (plot_sample){(double)share->k, isfinite(height) ? height : 0};
    }
    figure_begin(f,
                 pool_format(f->pool, "The count Nₖ mod pᵏ as a share of the modulus, for p = %s",
                             figure_digits(f, p)));
    draw_samples(&g, samples, shares.count);
}

void figure_of_samples(const figure *f, const plot_sample *samples, size_t count,
                       const char *x_name, const char *y_name)
{
    svg_chart g = {f->out, {.name = x_name}, {.name = y_name}, .is_square = false};
    figure_begin(f, pool_format(f->pool, "%s against %s", y_name, x_name));
    draw_samples(&g, samples, count);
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
    figure_begin(
        f, pool_format(f->pool, "The traces at %s of good reduction", counted(f, primes, "prime")));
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
    svg_legend(&g, (svg_pen){SVG_DASH, SVG_RED}, "the Sato-Tate curve (2/π)·√(1 − t²)");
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
