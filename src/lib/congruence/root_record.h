/* The steps of a search for roots. Once one is left out, as too many or too long, so are all later
   ones. */
#ifndef ECTERM_CONGRUENCE_ROOT_RECORD_H
#define ECTERM_CONGRUENCE_ROOT_RECORD_H

#include "arith/polynomial.h"
#include "steps/step.h"

/* As a root_branch, with the modulus p^exponent. */
typedef struct {
    polynomial_grid g;
    int64_t number, exponent, scale;
    mpz_t offset, modulus;
} open_branch;

typedef struct {
    step_log *why; /* or NULL */
    mpz_srcptr p;
    int64_t k;
    int64_t steps_left, limbs_left;
    bool was_cut;
    LIST(amount_form) parts; /* of the count, as the steps have found them */
    amount untold;
} root_recorder;

void root_recorder_init(root_recorder *r, step_log *why, const mpz_t p, int64_t k);
void root_recorder_clear(root_recorder *r);

bool root_is_recording(const root_recorder *r);

/* NULL if the step is left out. The other two make copies for a step that is not. */
root_step *root_record_step(root_recorder *r, step_kind kind, const open_branch *b);
integer_list root_record_terms(root_recorder *r, const polynomial_grid *g);
root_branch root_record_branch(root_recorder *r, const open_branch *b);

/* n·p^exponent roots, which the last step has found if `is_told`. */
void root_record_part(root_recorder *r, const mpz_t n, int64_t exponent, bool is_told);

void root_record_sum(root_recorder *r, const mpz_t count);

#endif
