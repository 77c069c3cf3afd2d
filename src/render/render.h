/* Reports and failures in the format that a style names. Each function adds whole lines. */
#ifndef ECTERM_RENDER_RENDER_H
#define ECTERM_RENDER_RENDER_H

#include "lang/outcome.h"
#include "render/canvas.h"
#include "render/shape.h"
#include "syntax/caret.h"

typedef struct figure figure;

typedef void report_writer(const canvas *c, const void *data);

/* How one kind of result looks. */
struct report_form {
    const shape *shape;
    report_writer *show;   /* for a person */
    report_writer *terse;  /* and for CSV; if it is NULL, the result is shown as for a person */
    bool keeps_lines;      /* they are not to be wrapped */
    bool is_read_from_top; /* so a screen shows its start, if not all of it fits */

    /* For `export`. Each may be NULL. */
    integer_list (*curve)(const void *data); /* for a heading; empty if it is not about just one */
    report_writer *modulus;                  /* for a heading too, such as 11 or 5^k */
    report_writer *column;                   /* the CSV of a result that is a value and no table */
    void (*handout)(text *out, const void *data);       /* a whole document in LaTeX */
    bool (*picture)(const figure *f, const void *data); /* in SVG; false if it has none */
};

report_writer write_nothing;

void render_report(const canvas *c, const report *r, text_list warnings);

/* How many characters come before a byte of a line. */
typedef struct {
    size_t offset, characters;
} line_mark;

/* Where a line came from. */
typedef struct {
    const char *source; /* a file's name, or NULL */
    size_t line_number;
    const char *line; /* or NULL */
    size_t column;    /* if `line` is a rewriting: of what was typed. Otherwise 0 */
    line_mark *mark;  /* the last place that was counted up to, in a line of many statements */
} origin;

/* problem.c */
size_t origin_column(const origin *where, size_t offset);
void render_failure(const canvas *c, const failure *f, size_t offset, const origin *where);
void render_warning(const canvas *c, const char *warning);

/* How a statement in foreign notation was understood. */
void render_echo(const canvas *c, const char *understood);

/* progress.c: one line without its ending. `remaining` is in seconds, and like `fraction` negative
   if it is unknown. */
void render_progress(const canvas *c, const char *activity, double fraction, double elapsed,
                     double remaining);

#endif
