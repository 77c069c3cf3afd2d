/* Words and formulas within a line of LaTeX. A formula is always set within a paragraph, even a
   displayed one, since only there does TeX break it into lines. */
#ifndef ECTERM_RENDER_TYPESET_INLINE_H
#define ECTERM_RENDER_TYPESET_INLINE_H

#include "base/text.h"

/* A piece of a string. */
typedef struct {
    const char *at, *end;
} span;

/* How many ASCII characters of a class it starts with. */
size_t span_run(span s, int (*belongs)(int));

void typeset_formula(text *out, span s);
void typeset_words(text *out, span s);

#endif
