/* Notation from elsewhere: LaTeX, a PDF, a textbook, a standard, Sage or gp.

   This folder rewrites such a statement as statements of the language, before the parser sees it,
   so the grammar knows none of it. It touches only what the language would refuse or misread, and a
   name that the user has given a meaning keeps that meaning. */
#ifndef ECTERM_PASTE_PASTE_H
#define ECTERM_PASTE_PASTE_H

#include "lang/state.h"
#include "paste/rewriting.h"

/* Reads line[start, end). It fails where the meaning is in doubt, or is one that ecterm lacks. The
   rewriting's pool must be released either way. */
bool paste_rewrite(rewriting *out, const state *s, const char *line, size_t start, size_t end,
                   failure *f);

typedef enum {
    SEQUEL_NONE,
    SEQUEL_REST,     /* more of a hexadecimal constant, or the modulus of an equation */
    SEQUEL_DOUBTFUL, /* a statement of its own, which looks like the rest of the one before */
} sequel_kind;

/* What a line is to the one before it, which has been run. For SEQUEL_REST, `whole` gets the
   statement that the two make. */
sequel_kind paste_sequel(text *whole, const state *s, const char *previous, const char *line);

#endif
