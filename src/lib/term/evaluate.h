/* The evaluator of terms. It walks an expression twice: first on leading bits, which predicts every
   size and refuses what cannot fit, and then in full. Where the first walk rounds nothing, it is
   the evaluation. */
#ifndef ECTERM_TERM_EVALUATE_H
#define ECTERM_TERM_EVALUATE_H

#include "term/evaluation.h"

bool term_evaluate(mpz_t out, const expr *expression, evaluation *e);

/* The first walk alone. Unless `refuses` is set, it fails only on a mistake, and not on a size. */
bool term_predict_sizes(const expr *expression, evaluation *e);

/* The same two for a call of a term, whose arguments end with NULL. */
bool term_evaluate_call(mpz_t out, const char *name, const mpz_srcptr *arguments, evaluation *e);
bool term_predict_call(const char *name, const mpz_srcptr *arguments, evaluation *e);

#endif
