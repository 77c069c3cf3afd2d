/* Reports, tables and failures in the format that a style names. Each function adds whole lines. */
#ifndef ECTERM_RENDER_RENDER_H
#define ECTERM_RENDER_RENDER_H

#include "base/failure.h"
#include "count/table.h"
#include "render/canvas.h"
#include "report/record.h"

/* For JSON it adds the sentences to the report's steps. */
void render_report(const canvas *c, record *report);

/* What is the same in each row of a table. */
typedef struct {
    char command[8], argument[8], method[8];
    text prime; /* of a table of lifts, in decimal */
    size_t column;
} table_layout;

/* `layout` is {0} or has been used before, and is cleared with text_clear(&layout->prime). */
void render_table_heading(const canvas *c, table_layout *layout, const record *heading);
void render_table_row(const canvas *c, const table_layout *layout, const table_row *row);

void render_failure(const canvas *c, const failure *f, const origin *where);
void render_warning(const canvas *c, const char *warning);

/* One line without its ending. `remaining` is in seconds, and like `fraction` negative if unknown.
 */
void render_progress(const canvas *c, const char *activity, double fraction, double elapsed,
                     double remaining);

/* explain.c: the parts of a derivation, for `step`. Steps are counted from 0. */
void render_explain_heading(const canvas *c, const record *report);
void render_explain_step(const canvas *c, const record *report, size_t index);

/* Where the panel is, besides what its view holds. */
typedef struct {
    const record *steps; /* NULL unless `step` is at work */
    size_t step;
    double forming; /* the part of M that is done, or negative */
} panel_moment;

/* panel.c: at most the style's height in lines, none of them wider than its width. */
void render_panel(const canvas *c, const record *view, const panel_moment *moment);

#endif
