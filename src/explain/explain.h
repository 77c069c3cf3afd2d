/* A derivation in words: as numbered paragraphs, and as a handout. */
#ifndef ECTERM_EXPLAIN_EXPLAIN_H
#define ECTERM_EXPLAIN_EXPLAIN_H

#include "lang/outcome.h"
#include "render/canvas.h"

/* wording.c: a step as sentences, in the form that tell() describes. */
void step_wording(text *out, const step *s);

/* The same without the dollar signs; and what is being derived, with them. */
void step_sentences(text *out, const step *s);
void explain_title(text *out, const explanation *of);

/* The parts of the text, and all of it. The steps are flattened, and are counted from 0. */
void explain_heading(const canvas *c, const explanation *of);
void explain_step(const canvas *c, step_list steps, size_t index);
void explain_all(const canvas *c, const explanation *of, step_list steps);

/* latex.c */
void explain_as_latex(text *out, const explanation *of, step_list steps);

#endif
