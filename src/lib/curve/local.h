/* All that is known of an equation at one prime. */
#ifndef ECTERM_CURVE_LOCAL_H
#define ECTERM_CURVE_LOCAL_H

#include "curve/curve.h"

typedef enum {
    LOCAL_BRIEF, /* leaves out Tate's algorithm where v(Δ) is so large that it would be slow */
    LOCAL_FULL,
} local_detail;

/* Adds the keys of the `local` command to an object. Needs a prime. */
void local_record(record *out, const curve *E, const mpz_t p, local_detail detail);

#endif
