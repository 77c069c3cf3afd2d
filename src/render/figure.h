/* The charts as pictures in SVG. Whoever makes the figure ends it, with svg_end(). */
#ifndef ECTERM_RENDER_FIGURE_H
#define ECTERM_RENDER_FIGURE_H

#include "lift/branches.h"
#include "render/plot.h"

/* A picture in the making. */
typedef struct figure {
    text *out;
    const char *subtitle; /* the curve, or the statement if it is not about just one */
    pool *pool;
} figure;

void figure_begin(const figure *f, const char *title);

/* An integer in full, in the figure's pool. */
const char *figure_digits(const figure *f, const mpz_t z);

typedef struct {
    const char *label;
    int64_t times;
} figure_bar;

typedef LIST(figure_bar) bar_list;

void figure_of_solutions(const figure *f, const solution_set *set, size_t modulus,
                         const chord *line);
void figure_of_traces(const figure *f, const trace_spread *spread);

/* These need at least one share, sample or bar. The limit may be NULL. */
void figure_of_lifts(const figure *f, share_list shares, const mpz_t p, const ratio *limit);
void figure_of_samples(const figure *f, const plot_sample *samples, size_t count,
                       const char *x_name, const char *y_name);
void figure_of_tally(const figure *f, bar_list bars, const char *of, int64_t cases);

/* figure_tree.c */
void figure_of_tree(const figure *f, const lift_tree *tree);

#endif
