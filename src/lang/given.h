/* The curve that a command or a function is about: the one that `given` evaluates to, or for NULL
   the current one.

   The library takes integers, so there are three ways to ask for it, which differ only where a
   coefficient is a fraction. The curve lasts until the next is asked for, and is NULL on failure.
 */
#ifndef ECTERM_LANG_GIVEN_H
#define ECTERM_LANG_GIVEN_H

#include "lang/current.h"

/* For what does not depend on the equation: the curve over Q with its fractions cleared. */
const curve *given_curve(const expr *given, evaluator *e);

/* For the reduction at a prime: such an equation that is also the same one mod p. */
const curve *given_curve_at(const expr *given, const mpz_t p, evaluator *e);

/* For the solutions themselves: the equation with its denominators inverted mod n^k. */
const curve *given_curve_mod(const expr *given, const mpz_t n, int64_t k, evaluator *e);

#endif
