/* A small curve with a given kind of reduction at a given prime. */
#ifndef ECTERM_CURVE_SPECIMEN_H
#define ECTERM_CURVE_SPECIMEN_H

#include "base/job.h"
#include "curve/local.h"

typedef struct {
    int64_t row; /* of the cusp table. If it is not 0, it is all that is asked for */
    kodaira_type type;
    int64_t index; /* the n of Iₙ and Iₙ* */
    int64_t eta;   /* ±1 for a split or a non-split node, and 0 where either will do */
} specimen_kind;

typedef struct {
    integer_list curve;
    local_data local;
} specimen;

/* The curve is an elliptic curve, and minimal at p except in row 8. Its equation is short if a
   small short one is of that kind. Needs a prime, which for a row is at least 5. */
bool specimen_find(specimen *out, pool *into, specimen_kind kind, const mpz_t p, job *j);

#endif
