/* Any numbers against any others, on axes with round labels. */
#include <math.h>

#include "render/chart.h"
#include "render/plot.h"

enum { DOT = 0x25CF, MOST_ROWS = 15, MOST_COLUMNS = 100, LABEL_ROOM = 4, COLUMNS_FOR_EACH = 4 };

typedef struct {
    double low, high;
    bool is_whole; /* it has only integers */
} axis_range;

static void include(axis_range *range, double x)
{
    range->low = fmin(range->low, x);
    range->high = fmax(range->high, x);
    range->is_whole = range->is_whole && x == floor(x);
}

/* 1, 2 or 5 times a power of ten, and at least `least`. */
static double round_stride(double least, bool is_whole)
{
    const double unit = pow(10, floor(log10(least)));
    const double stride = unit * (least <= unit       ? 1
                                  : least <= 2 * unit ? 2
                                  : least <= 5 * unit ? 5
                                                      : 10);
    return is_whole ? fmax(stride, 1) : stride;
}

static phrase label_of(double x, double stride)
{
    const double size = fmax(fabs(x), stride);
    const int digits = (int)fmin(floor(log10(size)) - floor(log10(stride)) + 1, 15);
    return size < 1e7 && stride >= 1 ? brief_format("%.0f", x + 0.0)
                                     : brief_format("%.*g", digits, x + 0.0);
}

/* Widens the heights to round values that each have a row, and returns the number of rows. */
static size_t fit_rows(axis_range *y, double *stride, size_t room)
{
    if (y->low > 0 && y->low <= y->high / 2)
        y->low = 0;
    const double span = y->high > y->low ? y->high - y->low : fmax(fabs(y->high), 1);
    const size_t most_strides = (room - 1) / 2;
    for (*stride = round_stride(span / (double)most_strides, y->is_whole);;
         *stride = round_stride(*stride * 1.5, false)) {
        const double first = floor(y->low / *stride) - (y->high == y->low);
        const double strides = fmax(ceil(y->high / *stride) + (y->high == y->low) - first, 1);
        if (strides <= (double)most_strides) {
            y->low = first * *stride;
            y->high = (first + strides) * *stride;
            return (size_t)(fmin(floor((double)(room - 1) / strides), 4) * strides) + 1;
        }
    }
}

static size_t place_of(double x, const axis_range *range, size_t places)
{
    const double span = range->high - range->low;
    return span > 0 ? (size_t)lround(fmax(x - range->low, 0) / span * (double)(places - 1))
                    : places / 2;
}

static void label_columns(const chart *g, const axis_range *x)
{
    const double span = x->high - x->low;
    const double longest = fmin(log10(fmax(fmax(fabs(x->low), fabs(x->high)), 1)), 8);
    const double stride =
        round_stride(fmax(span * (longest + 5) / (double)g->columns, 1e-300), x->is_whole);
    const double first = span > 0 ? ceil(x->low / stride) : 0;
    if (span == 0)
        g->column_labels[g->columns / 2] = brief_format("%g", x->low);
    for (size_t i = 0; span > 0 && i < g->columns && (first + (double)i) * stride <= x->high; i++) {
        const double at = (first + (double)i) * stride;
        *(g->column_labels + place_of(at, x, g->columns)) = label_of(at, stride);
    }
}

/* Whole numbers get equal gaps where there is room. */
static size_t fit_columns(const axis_range *x, const style *look)
{
    const size_t room = chart_columns(look, MOST_COLUMNS) - LABEL_ROOM;
    const double span = x->high - x->low;
    if (!x->is_whole || span >= (double)room || span == 0)
        return span == 0 ? LABEL_ROOM + 1 : room;
    return (size_t)(fmin(floor((double)(room - 1) / span), COLUMNS_FOR_EACH) * span) + 1;
}

void plot_samples(const canvas *c, const plot_sample *samples, size_t count, const char *x_name,
                  const char *y_name)
{
    axis_range x = {INFINITY, -INFINITY, true};
    axis_range y = x;
    for (size_t i = 0; i < count; i++) {
        include(&x, samples[i].x);
        include(&y, samples[i].y);
    }
    double stride = 1;
    chart g;
    chart_init(&g, fit_columns(&x, c->style),
               fit_rows(&y, &stride, chart_rows(c->style, MOST_ROWS)));
    for (size_t i = 0; i < g.rows && y.low + (double)i * stride < y.high + stride / 2; i++) {
        const double at = (round(y.low / stride) + (double)i) * stride;
        *(g.row_labels + place_of(at, &y, g.rows)) = label_of(at, stride);
    }
    label_columns(&g, &x);

    /* A crowd gets the eight dots of a Braille character. */
    for (size_t i = 0; i < count; i++) {
        if (count > g.columns)
            chart_add_speck(&g, place_of(samples[i].x, &x, 2 * g.columns - 1),
                            place_of(samples[i].y, &y, 4 * g.rows - 3) + 2, TONE_ACCENT);
        else
            *chart_at(&g, place_of(samples[i].x, &x, g.columns),
                      place_of(samples[i].y, &y, g.rows)) = (chart_cell){DOT, TONE_ACCENT};
    }
    chart_draw(c, &g, x_name, y_name);
    chart_clear(&g);
}
