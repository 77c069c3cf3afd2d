/* The solutions modulo a small number, for `points` and `plot mod`. */
#ifndef ECTERM_COMMANDS_SHARED_LISTING_H
#define ECTERM_COMMANDS_SHARED_LISTING_H

#include "commands/commands.h"

typedef struct {
    integer_list curve;
    const plane_curve *plane; /* in its place, or NULL */
    mpz_srcptr modulus, value;
    solution_set solutions;
} solution_listing;

extern const shape solution_listing_shape;

/* The call's operand is a modulus of at most `most`. */
bool listing_make(solution_listing *out, const expr *call, uint64_t most, evaluator *e);

#endif
