#include "render/plot.h"

#include <inttypes.h>
#include <math.h>

#include "arith/valuation.h"
#include "render/chart.h"
#include "render/notation.h"

enum {
    DOT = 0x25CF,
    RING = 0x25CB,
    DIAMOND = 0x25C6,
    SPECK = 0x2219,
    PEAK = 0x25B2,
    DASHES = 0x2504,
    FULL_BLOCK = 0x2588,
    BELOW_BLOCKS = 0x2580, /* the upper half; plus n, the lower n eighths */
    MOST_ROWS = 32,
    CURVE_ROWS = 14,
    EXACT_PLACES = 1000, /* six digits hold three before the point and three after it */
};

phrase plot_title_of_solutions(size_t count, size_t n)
{
    return brief_format("The %zu affine solution%s mod %zu", count, plural((int64_t)count), n);
}

phrase plot_title_of_lifts(const mpz_t p)
{
    return brief_format("The count mod each power of %s, divided by it", brief(p).text);
}

phrase plot_title_of_traces(const trace_spread *spread)
{
    return brief_format("The trace%s at %s good prime%s", plural(spread->primes),
                        brief_grouped_ui((uint64_t)spread->primes).text, plural(spread->primes));
}

/* 1, 2 or 5 times a power of ten, and at least `least`. */
static size_t round_step(size_t least)
{
    size_t stride = 1;
    for (size_t i = 0; stride < least; i++)
        stride = i % 3 == 1 ? stride / 2 * 5 : stride * 2;
    return stride;
}

/* Round values, a few rows apart. `offset` is where in a row its value lies, in rows. */
static void label_rows(const chart *g, double per_row, double offset, const char *prefix)
{
    const size_t hundredths = round_step((size_t)ceil(200 * per_row));
    for (size_t i = 0;; i++) {
        const double height = (double)(i * hundredths) / 100;
        const size_t row = (size_t)(height / per_row + offset);
        if (row >= g->rows)
            return;
        if (*prefix == '\0' || height == floor(height))
            g->row_labels[row] = brief_format("%s%g", prefix, height);
    }
}

/* The middle of residue r, where n residues share `places`. */
static size_t place_of(size_t r, size_t n, size_t places)
{
    return places >= n && places % n == 0 ? r * (places / n) : (2 * r + 1) * places / (2 * n);
}

/* The character that holds a point. */
static chart_cell *cell_of(const chart *g, solution point, size_t n)
{
    const size_t y = (size_t)point.y;
    const bool is_halved = g->columns == n && g->rows == (n + 1) / 2;
    return chart_at(g, place_of((size_t)point.x, n, 2 * g->columns) / 2,
                    is_halved ? y / 2 : place_of(y, n, 4 * g->rows) / 4);
}

/* A residue has a dot of its own where there is room, then half a character, and then one of the
   eight dots of a Braille character. */
static void mark_points(const chart *g, solution_list points, size_t n, chart_cell mark)
{
    EACH (solution, point, points) {
        const size_t y = (size_t)point->y;
        chart_cell *cell = cell_of(g, *point, n);
        if (mark.glyph == BRAILLE)
            chart_add_speck(g, place_of((size_t)point->x, n, 2 * g->columns),
                            place_of(y, n, 4 * g->rows), mark.tone);
        else if (mark.glyph == FULL_BLOCK && cell->glyph == 0)
            *cell = (chart_cell){y % 2 == 1 ? BELOW_BLOCKS : BELOW_BLOCKS + 4, mark.tone};
        else
            *cell = mark;
    }
}

/* Lays out the square, and returns the glyph of a smooth point. */
static uint32_t init_square(chart *g, size_t n, const style *look)
{
    const size_t across = chart_columns(look, (size_t)2 * MOST_ROWS);
    const size_t room = chart_rows(look, across / 2);
    const uint32_t glyph = n <= across / 2 && n <= room + 1 ? DOT
                           : n <= 2 * room                  ? FULL_BLOCK
                                                            : BRAILLE;
    const size_t rows = glyph == DOT ? n : glyph == FULL_BLOCK ? (n + 1) / 2 : room;
    chart_init(g, glyph == FULL_BLOCK ? n : 2 * rows, rows);
    for (size_t r = 0; r < n; r += round_step(n > 9 ? (2 * n + rows) / rows : 1))
        g->column_labels[place_of(r, n, 2 * g->columns) / 2] =
            g->row_labels[glyph == FULL_BLOCK ? r / 2 : place_of(r, n, 4 * rows) / 4] =
                brief_format("%zu", r);
    for (size_t i = 0; glyph == DOT && i < n * n; i++)
        *chart_at(g, i % n * 2, i / n) = (chart_cell){SPECK, TONE_FAINT};
    return glyph;
}

/* The line takes only the places that no solution has. */
static void mark_line(const chart *g, const chord *line, size_t n)
{
    for (size_t i = 0; i < n; i++) {
        chart_cell *cell = cell_of(g, chord_point(line, (int64_t)i, (int64_t)n), n);
        if (cell->glyph == 0 || cell->glyph == SPECK)
            *cell = (chart_cell){'+', TONE_MARK};
    }
}

/* Where two letters fall in one place, the earlier shows. */
static void mark_letters(const chart *g, const chord *line, size_t n)
{
    chord_mark marks[CHORD_MOST_MARKS];
    for (size_t i = chord_marks(marks, line); i-- > 0;)
        *cell_of(g, marks[i].at, n) = (chart_cell){(uint32_t)marks[i].letter, TONE_STRONG};
}

static void put_chord(const canvas *c, const chord *line, bool is_drawn)
{
    chord_mark marks[CHORD_MOST_MARKS];
    const size_t count = chord_marks(marks, line);
    const size_t given = line->sum != NULL ? count - 2 : count;
    say(c, "%s%s%s", chord_mark_phrase(&marks[0]).text, given > 1 ? " and " : "",
        given > 1 ? chord_mark_phrase(&marks[1]).text : "");
    say(c, " %s on %s%s", given > 1 ? "lie" : "lies", chord_phrase(line).text,
        is_drawn ? "" : ", which is too scattered to draw");
    if (line->sum == NULL)
        say(c, ". It is vertical, so %s is O, the point at infinity.\n", chord_sum_name(line));
    else
        say(c, ". Its third point is %s, and the opposite of that is %s.\n",
            chord_mark_phrase(&marks[given]).text, chord_mark_phrase(&marks[given + 1]).text);
}

void plot_solutions(const canvas *c, const solution_set *set, size_t n, const chord *line)
{
    chart g;
    const uint32_t glyph = init_square(&g, n, c->style);
    mark_points(&g, set->all, n, (chart_cell){glyph, TONE_ACCENT});
    mark_points(&g, set->above, n, (chart_cell){RING, TONE_MARK});
    mark_points(&g, set->singular, n, (chart_cell){DIAMOND, TONE_ALARM});
    const bool has_line = line != NULL && (glyph != BRAILLE || n <= 4 * g.rows || line->slope <= 1);
    if (has_line)
        mark_line(&g, line, n);
    if (line != NULL)
        mark_letters(&g, line, n);

    const size_t singular = set->singular.count;
    const size_t above = set->above.count;
    say(c, "%s\n", plot_title_of_solutions(set->all.count, n).text);
    chart_draw(c, &g, "x", "y");
    say(c, "%s %zu smooth",
        glyph == DOT       ? "●"
        : glyph == BRAILLE ? "⠶"
                           : "▀",
        set->all.count - singular - above);
    if (singular > 0)
        say(c, ", ◆ %zu singular", singular);
    if (above > 0)
        say(c, ", ○ %zu " PLOT_ABOVE, above);
    put(c, has_line ? ", + the line\n" : "\n");
    if (line != NULL)
        put_chord(c, line, has_line);
    chart_clear(&g);
}

double plot_decades(const ratio *r)
{
    return mpz_sgn(r->numerator) == 0
               ? -INFINITY
               : (integer_log2(r->numerator) - integer_log2(r->denominator)) * log10(2);
}

static void put_limit(const canvas *c, const ratio *limit)
{
    put(c, "The dashed line is the limit, ");
    put_fraction(c, limit);
    const bool is_exact =
        mpz_cmp_ui(limit->denominator, mpz_gcd_ui(NULL, limit->denominator, EXACT_PLACES)) == 0 &&
        plot_decades(limit) < 3;
    if (mpz_cmp_ui(limit->denominator, 1) != 0 && plot_decades(limit) < 300)
        say(c, " %s %.6g", is_exact ? "=" : "≈", pow(10, plot_decades(limit)));
    put(c, ".\n");
}

void plot_lifts(const canvas *c, share_list shares, const mpz_t p, const ratio *limit,
                bool has_series)
{
    const size_t count = shares.count;
    const size_t first = (size_t)shares.items[0].k;
    const double limit_log10 = limit != NULL ? plot_decades(limit) : -INFINITY;
    double top = fmax(limit_log10, 0);
    EACH (lift_share, entry, shares)
        top = fmax(top, entry->log10);
    const bool logarithmic = top > 3;
    top = logarithmic ? top : pow(10, top);

    chart g;
    const size_t room = chart_columns(c->style, 4 * count);
    chart_init(&g, room >= count ? room / count * count : room, chart_rows(c->style, CURVE_ROWS));
    const double per_row = top / (double)(g.rows - 1);
    label_rows(&g, per_row, 0.5, logarithmic ? "1e" : "");
    const size_t stride = round_step((6 * count + g.columns - 1) / g.columns);
    const double limit_height = logarithmic ? fmax(limit_log10, 0) : pow(10, limit_log10);
    for (size_t column = 0; limit != NULL && column < g.columns; column++)
        *chart_at(&g, column, (size_t)lround(limit_height / per_row)) =
            (chart_cell){DASHES, TONE_MARK};
    double last = 0;
    EACH (lift_share, entry, shares) {
        const size_t k = (size_t)entry->k;
        const size_t column = place_of(k - first, count, g.columns);
        const double height = fmax(logarithmic ? entry->log10 : entry->ratio, 0);
        *chart_at(&g, column, (size_t)lround(height / per_row)) = (chart_cell){DOT, TONE_ACCENT};
        if (k % stride == 0 || count == 1)
            g.column_labels[column] = brief_format("%zu", k);
        last = height;
    }
    say(c, "%s\n", plot_title_of_lifts(p).text);
    chart_draw(c, &g, "k", logarithmic ? "N_k/p^k, on a log scale" : "N_k/p^k");
    say(c, logarithmic ? "At k = %zu it is 10^%.2f." : "At k = %zu it is %.6g.", first + count - 1,
        last);
    if (limit == NULL && has_series && !has_more_digits(p, BRIEF_DIGITS))
        say(c, " For large k, try: series %s", brief(p).text);
    put(c, "\n");
    if (limit != NULL)
        put_limit(c, limit);
    chart_clear(&g);
}

static void draw_bin(const chart *g, size_t column, double height, bool ascii)
{
    const size_t eighths = (size_t)lround(ascii ? 8 * round(height) : 8 * height);
    for (size_t row = 0; row < g->rows && 8 * row < eighths; row++) {
        const size_t part = eighths - 8 * row < 8 ? eighths - 8 * row : 8;
        *chart_at(g, column, row) = (chart_cell){BELOW_BLOCKS + (uint32_t)part, TONE_ACCENT};
    }
    if (eighths > 8 * g->rows)
        *chart_at(g, column, g->rows) = (chart_cell){PEAK, TONE_ACCENT};
}

void plot_traces(const canvas *c, const trace_spread *spread)
{
    const int64_t *bins = spread->bins.items;
    const size_t count = TRACE_BINS;
    const double primes = (double)spread->primes;
    const double scale = (double)count / 2 / primes;
    const double zero_share = (double)spread->zeros / primes;
    const bool has_spike = zero_share > 0.3 && primes >= 50;
    double top = 0.7;
    for (size_t i = 0; i < count; i++)
        if (!has_spike || i != count / 2)
            top = fmax(top, (double)bins[i] * scale);

    chart g;
    const size_t thickness = chart_columns(c->style, 3 * count) / count;
    chart_init(&g, thickness > 0 ? thickness * count : count, chart_rows(c->style, CURVE_ROWS));
    const double per_row = top / (double)g.rows;
    label_rows(&g, per_row, 0, "");
    for (size_t i = 0; i <= 4; i++)
        g.column_labels[(i * (g.columns - 1) + 2) / 4] = brief_format("%g", (double)i / 2 - 1);
    for (size_t column = 0; column < g.columns; column++) {
        const double t = (2 * (double)column + 1) / (double)g.columns - 1;
        const int64_t inside = bins[column * count / g.columns];
        draw_bin(&g, column, (double)inside * scale / per_row, c->style->ascii);
        if (column % (g.columns / count) == g.columns / count / 2)
            *chart_at(&g, column, (size_t)(M_2_PI * sqrt(1 - t * t) / per_row)) =
                (chart_cell){RING, TONE_ALARM};
    }
    say(c, "%s\n", plot_title_of_traces(spread).text);
    chart_draw(c, &g, "t", "density of t = a_p/2√p");
    put(c, "█ the traces, ○ " PLOT_SATO_TATE "\n");
    if (has_spike)
        say(c,
            "▲ a_p = 0 at %.0f %% of the primes. That suggests complex multiplication, where the "
            "Sato-Tate law does not apply.\n",
            100 * zero_share);
    chart_clear(&g);
}
