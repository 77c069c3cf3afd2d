/* A derivation in words: as numbered paragraphs that open into smaller ones, and as a handout. */
#ifndef ECTERM_EXPLAIN_EXPLAIN_H
#define ECTERM_EXPLAIN_EXPLAIN_H

#include "base/failure.h"
#include "explain/told.h"
#include "lang/outcome.h"
#include "render/canvas.h"

/* outline.c: the steps that `explain` lists, and the recorded step behind each of them. Work in a
   group has no recorded steps. */
told_list explain_steps(pool *into, const explanation *of);
step_list explain_outline(pool *into, told_list steps);

/* The smaller steps of a step. There are none if only school arithmetic is left. */
told_list explain_open(pool *into, const told *t);

/* The step with a number such as "3.2". NULL on failure. */
const told *explain_find(pool *into, const explanation *of, const char *number, failure *f);

/* Each step, followed by all of its smaller ones. */
enum { EXPLAIN_MOST_STEPS = 5000 };
bool explain_every_level(told_list *out, pool *into, const explanation *of, failure *f);

/* heading.c, in the form that tell() describes: what is being derived, and a sentence that gives
   the letters their values, which may be empty. */
void explain_title(text *out, const explanation *of);
void explain_letters(text *out, const explanation *of);

/* explain.c: wording without its dollar signs. */
void explain_plainly(text *out, const char *wording);

/* The parts of the text. */
void explain_heading(const canvas *c, const explanation *of);
void explain_step(const canvas *c, told_list steps, size_t index);
void explain_list(const canvas *c, told_list steps);

/* The smaller steps of a step and which of them open in turn. */
void explain_opened(const canvas *c, const char *number, told_list steps);

/* latex.c. `opened` is the number of the step whose smaller steps these are, or NULL. */
void explain_as_latex(text *out, const explanation *of, const char *opened, told_list steps);

#endif
