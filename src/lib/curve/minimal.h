/* Scaling an equation down at one prime, by the conditions of Kraus. */
#ifndef ECTERM_CURVE_MINIMAL_H
#define ECTERM_CURVE_MINIMAL_H

#include <stdint.h>

#include "curve/curve.h"

/* Initialises `out` to E scaled down as often as possible, but at most `most` times, and returns
   how often. Each scaling divides c4 by p⁴ and c6 by p⁶. Where c4 = c6 = 0 there is no end to it,
   and `most` is returned, even if it is VALUATION_INFINITE. */
int64_t minimal_init(curve *out, const curve *E, const mpz_t p, int64_t most);

#endif
