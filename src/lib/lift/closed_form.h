/* The count modulo p^k for all large k, as a formula in k. */
#ifndef ECTERM_LIFT_CLOSED_FORM_H
#define ECTERM_LIFT_CLOSED_FORM_H

#include "arith/amount.h"
#include "base/job.h"
#include "steps/step.h"

typedef struct {
    form_shape shape;
    mpz_srcptr p;
    mpz_t u, v;
    int64_t from; /* the formula is proved from this k on, which is at least 1 */
} closed_form;

/* Needs a prime that outlives the form. The form must be cleared even on failure. */
bool closed_form_init(closed_form *form, const curve *E, const mpz_t p, job *j);
void closed_form_clear(closed_form *form);

/* Adds the formula's value at k >= 1. */
void closed_form_add(amount *sum, const closed_form *form, int64_t k);

#endif
