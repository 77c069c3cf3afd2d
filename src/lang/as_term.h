/* Work that the evaluator of values passes on to the evaluator of terms. */
#ifndef ECTERM_LANG_AS_TERM_H
#define ECTERM_LANG_AS_TERM_H

#include "lang/evaluator.h"

/* What the term evaluator needs to see the variables. `view` must outlast its use. */
typedef struct {
    const evaluator *evaluator;
    number_view number;
} variable_view;
scope evaluator_scope(variable_view *view, const evaluator *e);

/* A tree that is a term, by the term evaluator. */
bool evaluate_term_tree(value *out, const expr *tree, evaluator *e);

/* A call of a native function or a built-in term on integers, by the term evaluator. */
bool evaluate_as_term(value *out, const char *name, const value *arguments, size_t count,
                      evaluator *e);

/* The same for a term of one argument, among other terms than the state's. */
bool evaluate_among(value *out, const map *terms, const char *name, const mpz_t argument,
                    evaluator *e);

#endif
