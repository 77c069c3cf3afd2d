/* The charts, each with its title and its legend. */
#ifndef ECTERM_RENDER_PLOT_H
#define ECTERM_RENDER_PLOT_H

#include "arith/ratio.h"
#include "base/brief.h"
#include "count/solutions.h"
#include "count/statistics.h"
#include "render/canvas.h"
#include "render/chord.h"

/* The words that a chart has on the screen and in SVG. */
phrase plot_title_of_solutions(size_t count, size_t n);
phrase plot_title_of_lifts(const mpz_t p);
phrase plot_title_of_traces(const trace_spread *spread);
#define PLOT_ABOVE "more above a singular point"
#define PLOT_SATO_TATE "Sato-Tate: (2/π)·√(1 − t²)"

/* The logarithm to base ten of a ratio that is not negative. */
double plot_decades(const ratio *r);

/* The line may be NULL. */
void plot_solutions(const canvas *c, const solution_set *set, size_t n, const chord *line);
void plot_lifts(const canvas *c, share_list shares, const mpz_t p, const ratio *limit,
                bool has_series); /* which may be NULL */
void plot_traces(const canvas *c, const trace_spread *spread);

typedef struct {
    double x, y;
} plot_sample;

/* scatter.c. Needs at least one sample, and finite numbers. */
void plot_samples(const canvas *c, const plot_sample *samples, size_t count, const char *x_name,
                  const char *y_name);

#endif
