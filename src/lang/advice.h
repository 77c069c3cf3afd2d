/* The library gives a reason for a failure. The calculator knows what to type instead.

   What follows the word "try" and its colon runs to the end of the message, and works as it is
   printed. tests/advice.tsv has a case for each. Advice that cannot promise so is put in words. */
#ifndef ECTERM_LANG_ADVICE_H
#define ECTERM_LANG_ADVICE_H

#include "lang/evaluator.h"

/* Adds the advice for the failure's reason to its message, once, and in words. */
void advise(failure *f);

/* The same for the statement that has failed, with a line to type where there is one. */
void advise_statement(evaluator *e);

/* Adds advice that ends in a line to type. Where that line would not work, or is too long to
   retype, `in_words` is added in its place unless it is NULL. Returns false. */
bool advice_offer(evaluator *e, const char *in_words, const char *format, ...) PRINTF_LIKE(3, 4);

/* What such a line begins with if it needs a curve: nothing, or a statement that sets one. */
const char *advice_curve(const evaluator *e);

/* The statement with words put in at an offset of its line. */
const char *advice_insert(const evaluator *e, size_t at, const char *words);

#endif
