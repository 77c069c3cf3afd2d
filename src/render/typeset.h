/* Text as LaTeX. The result is all ASCII and stays on the page, and no text can make it fail to
   compile or run a macro. It needs only the packages and the fonts that every TeX has. */
#ifndef ECTERM_RENDER_TYPESET_H
#define ECTERM_RENDER_TYPESET_H

#include "base/pool.h"

/* What stands around the rest. */
void typeset_begin(text *out);
void typeset_end(text *out);

/* Sentences with mathematics between dollar signs. Every second line is a displayed formula, and a
   line that starts with | is a row of a table. */
void typeset_prose(text *out, const char *words);

/* A sentence as the screen has it, where nothing marks the mathematics. */
void typeset_sentence(text *out, const char *words);

/* typeset_blocks.c: lines in fixed-width type, as a terminal has them. */
void typeset_lines(text *out, const char *lines);

/* The same type for a few words within a paragraph. */
void typeset_typed(text *out, const char *words);

/* A table that may run over pages. The cells are by rows, and the first row has the titles. */
void typeset_table(text *out, text_list cells, size_t column_count);

#endif
