/* The current curve: the one that the variables hold, as they are seen here. */
#ifndef ECTERM_LANG_CURRENT_H
#define ECTERM_LANG_CURRENT_H

#include "lang/evaluator.h"

/* Over Q, with its fractions cleared. It lasts until the next is asked for, and is NULL on failure.
 */
const curve *current_curve(evaluator *e);

/* The current curve if it is not given by a Weierstrass equation, and otherwise NULL.
   current_curve() then fails, and says that one is needed. */
const plane_curve *current_plane(evaluator *e);

/* The curve's own modulus or field, or none, for work that has been given no other. It stays the
   state's. */
value current_domain(evaluator *e);

/* Fails if n has a factor in common with what cleared the curve's fractions. */
bool current_check_denominator(const plane_curve *C, const mpz_t n, failure *f);

/* The same as current_curve(), of five numbers, which stay the caller's. */
const curve *current_curve_of(const value a[CURVE_COEFFICIENTS], evaluator *e);

/* The coefficients of the last curve that was asked for, as they were typed. */
static inline const value *current_coefficients(const evaluator *e)
{
    return e->curves.coefficients;
}

/* From Δ or the discriminant of current_curve() to that of the equation as it was typed. */
value current_discriminant(const mpz_t cleared, const evaluator *e);

/* Tells the user, if that curve had fractions, that what is shown is about another equation. */
void current_note_clearing(evaluator *e);

/* Tells one who has just assigned to a or b that the curve has not changed. */
void current_note_letters(evaluator *e);

/* The coefficients, if just one curve has been asked for since the last call; otherwise empty. */
integer_list current_take_used(pool *into, evaluator *e);

/* Makes a curve the current one if the statement succeeds. `domain` is its modulus, its field, or
   none. The values stay the caller's. */
void current_set(const value a[CURVE_COEFFICIENTS], value domain, evaluator *e);

void current_set_plane(const plane_curve *C, value domain, evaluator *e);

#endif
