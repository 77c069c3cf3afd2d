/* The zeros of a polynomial modulo a prime, as a descent needs them. */
#ifndef ECTERM_CONGRUENCE_SURVEY_H
#define ECTERM_CONGRUENCE_SURVEY_H

#include <stdint.h>

#include "base/pool.h"
#include "curve/locus.h"

zero_locus locus_keep(pool *into, zero_locus locus);

/* A locus holds one in p to this power of all pairs. */
int64_t locus_codimension(zero_locus locus);

/* The loci are disjoint, and hold all the singular zeros. A line is listed only if f vanishes on it
   as a polynomial mod p, so that substituting it gives a multiple of p. */
typedef struct {
    mpz_srcptr smooth; /* the number of the other zeros */
    LIST(zero_locus) singular;
} zero_survey;

#endif
