/* What `curve` shows of a Weierstrass equation. */
#ifndef ECTERM_COMMANDS_SHARED_CURVE_REPORT_H
#define ECTERM_COMMANDS_SHARED_CURVE_REPORT_H

#include "commands/commands.h"
#include "curve/summary.h"

typedef struct {
    bool changed;
    value coefficients; /* a list of five, as they were typed */
    value discriminant;
    value delta;           /* none for a long equation */
    curve_summary summary; /* of the equation with its fractions cleared */

    value domain; /* the curve's own modulus or field, or none */
    mpz_srcptr n; /* that modulus, or the field's prime */
    bool is_prime;
    mpz_srcptr residue; /* of Δ mod n, or where that does not decide, of the discriminant */
    bool is_of_delta;
    mpz_srcptr shared;        /* the gcd of n and the discriminant */
    reduction_type reduction; /* if n is prime */

    const char *letters;         /* see typed_equation */
    const char *name, *standard; /* of a standard curve, and otherwise NULL */
} curve_report;

extern const report_form curve_looks;

#endif
