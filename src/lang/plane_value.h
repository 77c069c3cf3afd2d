/* A plane curve as the state keeps it: a list of its denominator and its two sides, each of which
   is a list of terms [i, j, c]. */
#ifndef ECTERM_LANG_PLANE_VALUE_H
#define ECTERM_LANG_PLANE_VALUE_H

#include "base/text.h"
#include "curve/plane.h"
#include "lang/state.h"

value plane_to_value(const plane_curve *C);

/* The state's, or NULL. It is not the current curve while A and B both have values, so a clause
   over them runs through Weierstrass curves as ever. */
const plane_curve *plane_of_state(pool *into, const state *s);
const plane_curve *plane_of_value(pool *into, value kept);

/* As the language reads it, with the fractions that were typed: (x^2 + 3*x*y)/3 = 1. */
void plane_write(text *out, const plane_curve *C);

#endif
