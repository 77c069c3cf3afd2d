/* The sections of the panel. Each adds whole lines, which the panel then wraps. */
#ifndef ECTERM_RENDER_PANEL_PARTS_H
#define ECTERM_RENDER_PANEL_PARTS_H

#include "lang/view.h"
#include "render/canvas.h"
#include "render/panel_moment.h"

enum { PANEL_NUMBER_BITS = 40 }; /* of the longest number that is written out */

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
    mpz_srcptr p;            /* the prime at work, or NULL */
    const local_data *local; /* of a Weierstrass equation there, or NULL */
    int64_t k;               /* of the count at that prime; 0 unless that adds up its parts */
    const step *reached;     /* the last step that has a congruence, or NULL */
    const char *equation;    /* of the moment */
    step_list done;          /* the steps at that prime so far */
    bool at_cusp;
    int64_t first_row, last_row; /* where the descent may end next */
    bool arrived;
} panel_place;

/* panel_parts.c */
void panel_heading(const panel_page *page, const char *title);
void panel_note(const canvas *c, const char *note);
size_t panel_lines(const canvas *c);                  /* so far, once they are wrapped */
void panel_cut(const canvas *c, size_t lines);        /* wraps them, and keeps only so many */
phrase panel_number(const mpz_t n, const char *name); /* or the name, if n is long */

/* Starts the line of a prime in a list of the `known` ones, after `before` others. Where the list
   must end, it says how many are left instead, and returns false. */
bool panel_list_prime(const panel_page *page, const mpz_t p, size_t before, size_t known);

/* panel_reduction.c. `only` is the one prime to show, or NULL for all of the view's. */
void panel_reduction(const panel_page *page, const local_data *only, bool is_brief);
void panel_reduction_type(const canvas *c, const local_data *local);
void panel_lifts(const panel_page *page);
void panel_legend(const panel_page *page, const local_data *only, bool is_brief);

/* panel_plane.c: the same for a plane curve. `at_work` is the one prime to show, or NULL. */
void panel_plane_reduction(const panel_page *page, mpz_srcptr at_work);
void panel_singularities(const canvas *c, const plane_local *local);
void panel_plane_legend(const panel_page *page);

/* panel_steps.c. The congruence and the total are without an ending. */
panel_place panel_place_at(const view *v, const panel_moment *moment);
void panel_congruence(const canvas *c, const view *v, const panel_place *at);
void panel_total(const canvas *c, const panel_place *at, bool with_parts);
void panel_progress(const panel_page *page, const panel_place *at);
void panel_cusp_table(const panel_page *page, const panel_place *at);

/* panel_bars.c */
void panel_bars(const panel_page *page, double forming);

#endif
