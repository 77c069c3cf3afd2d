/* The forms that a report can take. Private to this folder. */
#ifndef ECTERM_RENDER_FORMS_H
#define ECTERM_RENDER_FORMS_H

#include "render/notation.h"
#include "render/render.h"
#include "steps/step.h"

step_kind step_kind_of(const record *fields);

typedef void report_form(const canvas *c, const record *report);

/* json.c: one line. */
report_form json_line;

/* terse.c: values alone. Returns false for a report that has none, and is shown as text. */
bool terse_report(const canvas *c, const record *report);

report_form text_count, text_value;                             /* text_count.c */
report_form text_curve, text_local, text_series;                /* text_curve.c */
report_form text_sizes, text_compare, text_verify, text_points; /* text_tables.c */
report_form text_show, text_def, text_vars, text_set, text_help, text_demo,
    text_file;             /* text_session.c */
report_form text_explain;  /* explain.c */
report_form latex_explain; /* latex.c */
report_form text_plot;     /* plot.c */
report_form text_cells;    /* cells.c */

/* text_count.c: "mod 17³" or "over GF(17³)", from the numbers of a request. */
void put_domain(const canvas *c, const record *request);

/* text_curve.c: the Poincaré series as a quotient. */
void put_series(const canvas *c, const record *report);

/* wording.c: a step as sentences, with its mathematics between dollar signs. A line of its own is
   a displayed formula. */
void step_wording(text *out, const record *step);

/* explain.c: the same without the dollar signs; and what is being derived, with them. */
void step_sentences(text *out, const record *step);
void explain_title(text *out, const record *report);

/* panel_bars.c: a title and at most `room` bars. Needs a width of at least 28. */
void panel_bars(const canvas *c, const record *view, size_t room, double forming);

/* progress.c: a bar of `cells` that is filled to a fraction. */
void put_bar(const canvas *c, double fraction, size_t cells, const char *rest);

#endif
