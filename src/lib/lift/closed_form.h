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

/* The form of a singular equation that has the counts of E up to the k that is returned, which may
   be below its `from`. That is y² = x³ while the scalings last, and then a node. */
int64_t closed_form_init_cusp(closed_form *form, const curve *E, const mpz_t p);
int64_t closed_form_init_node(closed_form *form, const curve *E, const mpz_t p);

void closed_form_clear(closed_form *form);

/* Adds the formula's value at k >= 1. */
void closed_form_add(amount *sum, const closed_form *form, int64_t k);

#endif
