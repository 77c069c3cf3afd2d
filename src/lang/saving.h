/* The script that `save` writes. Every later release must read it; tests/formats has a sample of
   each format. */
#ifndef ECTERM_LANG_SAVING_H
#define ECTERM_LANG_SAVING_H

#include "lang/state.h"

enum { SAVE_FORMAT = 2 };

/* A script that rebuilds the variables, definitions and settings. */
bool saving_write(text *out, const state *s, failure *f);

/* The format that the first line of such a script names, or 0 for any other line. */
uint64_t saving_format_of(const char *line);

/* Whether a first line is no more than a start of that of such a script. */
bool saving_is_cut_heading(const char *line);

/* From format 2 on, a whole script has this line. */
bool saving_is_last_line(const char *line);

#endif
