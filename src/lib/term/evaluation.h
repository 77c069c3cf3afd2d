/* What one evaluation of a term is given, and what it leaves. */
#ifndef ECTERM_TERM_EVALUATION_H
#define ECTERM_TERM_EVALUATION_H

#include "base/job.h"
#include "term/sizes.h"
#include "term/term.h"

typedef struct {
    scope scope;
    job *job;
    bool refuses;  /* a prediction fails on what term_evaluate() would refuse */
    bool literal;  /* without the fast kernels: every operation as it is written */
    mpz_ptr slabs; /* if not NULL, takes the M of the slab kernel, whole; the caller finds room */
    caret caret;   /* at the part of the expression that a failure is in */
    size_table sizes; /* filled by the evaluator, and cleared by the caller */
} evaluation;

#endif
