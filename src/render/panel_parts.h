/* The sections of the panel. Each adds whole lines, which the panel then wraps. */
#ifndef ECTERM_RENDER_PANEL_PARTS_H
#define ECTERM_RENDER_PANEL_PARTS_H

#include "render/panel.h"

/* Each level adds to the one before. The panel takes the highest that fits its window. */
typedef enum {
    DETAIL_BARE,
    DETAIL_LEGEND,    /* what the marks and letters mean */
    DETAIL_VALUES,    /* the valuations at each of several primes */
    DETAIL_SPACED,    /* a blank line before a heading */
    DETAIL_SENTENCES, /* what the reduction means for the count */
    DETAIL_TABLE,     /* the cusp table at any cusp */
    DETAIL_LIFTS,     /* the first counts mod p^k */
} panel_detail;

typedef struct {
    const canvas *canvas;
    const view *view;
    panel_detail detail;
} panel_page;

/* Where a derivation stands after some of its steps. */
typedef struct {
    const local_data *local; /* of the prime at work, or NULL */
    int64_t k;               /* of the count at that prime; 0 unless that adds up its parts */
    const step *reached;     /* the last step that has a congruence, or NULL */
    const char *equation;    /* of the moment */
    step_list done;          /* the steps at that prime so far */
    bool at_cusp;
    int64_t first_row, last_row; /* where the descent may end next */
    bool arrived;
} panel_place;

/* panel.c */
void panel_heading(const panel_page *page, const char *title);
phrase panel_number(const mpz_t n, const char *name); /* or the name, if n is long */

/* panel_reduction.c. `only` is the one prime to show, or NULL for all of the view's. */
void panel_reduction(const panel_page *page, const local_data *only, bool is_brief);
void panel_reduction_type(const canvas *c, const local_data *local);
void panel_lifts(const panel_page *page);
void panel_legend(const panel_page *page, const local_data *only, bool is_brief);

/* panel_steps.c. The congruence and the total are without an ending. */
panel_place panel_place_at(const view *v, const panel_moment *moment);
void panel_congruence(const canvas *c, const view *v, const panel_place *at);
void panel_total(const canvas *c, const panel_place *at, bool with_parts);
void panel_progress(const panel_page *page, const panel_place *at);
void panel_cusp_table(const panel_page *page, const panel_place *at);

/* panel_bars.c */
void panel_bars(const panel_page *page, double forming);

#endif
