/* curve_term, the term that is compiled for a curve. It is a function of the language and none of
   the state's terms, so it follows the curve, and a definition of the user's hides it. */
#ifndef ECTERM_LANG_COMPILED_H
#define ECTERM_LANG_COMPILED_H

#include "lang/evaluator.h"

/* The state's terms and that of the curve, which is `given` or the current one, with its fractions
   cleared. Unless n is NULL, the equation must have a meaning mod n. NULL on failure. */
const map *compiled_terms(pool *into, const expr *given, mpz_srcptr n, evaluator *e);

/* The same for the current curve; but the state's alone if it has no term, or the name is taken. */
const map *compiled_terms_if_any(evaluator *e);

/* Whether a tree calls the compiled term, itself or through definitions. */
bool compiled_is_called(const state *s, const expr *tree);

/* Whether a tree has only the operations of a term, among these terms. */
bool compiled_is_term(const map *terms, const expr *tree);

function_body compiled_call;

#endif
