/* The charts, each with its title and its legend. */
#ifndef ECTERM_RENDER_PLOT_H
#define ECTERM_RENDER_PLOT_H

#include "arith/ratio.h"
#include "count/solutions.h"
#include "count/statistics.h"
#include "render/canvas.h"

void plot_solutions(const canvas *c, const solution_set *set, size_t n);
void plot_lifts(const canvas *c, share_list shares, const mpz_t p,
                const ratio *limit); /* which may be NULL */
void plot_traces(const canvas *c, const trace_spread *spread);

typedef struct {
    double x, y;
} plot_sample;

/* scatter.c. Needs at least one sample, and finite numbers. */
void plot_samples(const canvas *c, const plot_sample *samples, size_t count, const char *x_name,
                  const char *y_name);

#endif
