/* From an equation with fractions as coefficients to one over the integers. */
#ifndef ECTERM_CURVE_FRACTIONS_H
#define ECTERM_CURVE_FRACTIONS_H

#include "base/failure.h"
#include "curve/curve.h"

/* The least common multiple of the denominators. */
void fractions_denominator(mpz_t out, const mpq_srcptr a[CURVE_COEFFICIENTS]);

/* Fails, and names the coefficient, if a denominator has no inverse mod n. */
bool fractions_check(const mpq_srcptr a[CURVE_COEFFICIENTS], const mpz_t n, failure *f);

/* The same equation mod n: each fraction becomes its residue, and each integer stays. The
   denominators must be prime to n. */
void fractions_reduce(curve *E, const mpq_srcptr a[CURVE_COEFFICIENTS], const mpz_t n);

/* The same curve over Q, in the coordinates u²x and u³y. Where n is not NULL, the denominators must
   be prime to it, and u ≡ 1 (mod n), so that it is also the same equation mod n. Otherwise u is the
   common denominator. */
void fractions_clear(curve *E, const mpq_srcptr a[CURVE_COEFFICIENTS], mpz_srcptr n);

#endif
