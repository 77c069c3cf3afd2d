/* A result as the contents of a file. All of it goes by the result's form, so a new command needs
   nothing here. */
#ifndef ECTERM_COMMANDS_SHARED_RENDITION_H
#define ECTERM_COMMANDS_SHARED_RENDITION_H

#include "render/render.h"

typedef enum { FILE_TEX, FILE_SVG, FILE_CSV, FILE_JSON, FILE_TXT, FILE_KINDS } file_kind;

extern const char *const file_extensions[FILE_KINDS];

/* By its extension, in any letter case; FILE_KINDS if it is none of these. */
file_kind file_kind_of(const char *name);

typedef struct {
    const char *statement;
    report report;
    text_list warnings;
    integer_list curve;       /* of a streamed table, if all its rows are about one */
    mpz_srcptr lifted_at;     /* the prime of a streamed table of lifts, or NULL */
    const plane_curve *plane; /* that it is about, or NULL */
    value domain;             /* the curve's own, if that was used */
    bool has_derivation;      /* which is a better handout than the result's few lines */
} exhibit;

exhibit rendition_exhibit(const char *typed, const outcome *o);

/* False, with nothing added, if that kind of file cannot hold the result, or if it is LaTeX and the
   derivation should stand for it. */
bool rendition_write(text *out, const exhibit *shown, file_kind kind);

/* A streamed table, from its rows as they were written in the style for that kind, which is not
   SVG. */
style rendition_style(file_kind kind);
void rendition_of_rows(text *out, const exhibit *shown, const char *rows, file_kind kind);

#endif
