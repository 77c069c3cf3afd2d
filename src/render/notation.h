/* Numbers, polynomials and equations as a mathematician writes them. */
#ifndef ECTERM_RENDER_NOTATION_H
#define ECTERM_RENDER_NOTATION_H

#include "base/brief.h"
#include "render/canvas.h"
#include "report/record.h"

/* Shortened if it is longer than the style allows. */
void put_number(const canvas *c, const mpz_t z);

/* "5³", where the exponent 1 is left out and the exponent 0 gives "1". */
void put_power(const canvas *c, const mpz_t p, int64_t e);

/* An amount's record as "4·5⁶"; as "62500" if that is short; and as "4·5⁶ = 62500" likewise. */
void put_form(const canvas *c, const record *amount);
void put_form_value(const canvas *c, const record *amount);
void put_form_and_value(const canvas *c, const record *amount);

/* "3/5", or "3", from "numerator" and "denominator". */
void put_fraction(const canvas *c, const record *fraction);

/* Appends coefficient·monomial to a sum, unless it is zero. *first says that the sum is empty. */
void put_monomial(const canvas *c, bool *first, const mpz_t coefficient, const char *monomial);

/* In T, from a list of coefficients with the constant first; in brackets if there are several. */
void put_polynomial(const canvas *c, const record *coefficients);

/* From the five coefficients of a curve. */
void put_equation(const canvas *c, const record *coefficients);

/* From the seven of a congruence, in X and Y, without its modulus. */
void put_congruence(const canvas *c, const record *coefficients);

/* "I₁*" for "I1*". */
phrase kodaira_phrase(const char *symbol);

/* "Δ" in a local report, except at 2, where the discriminant is not the paper's Δ times a unit. */
const char *discriminant_name(const record *local);

/* Whether a local report has the invariant m; and m with its η or ε, such as "m = 3, η = +1". */
bool has_depth(const record *local);
void put_depth(const canvas *c, const record *local, const char *equals, const char *separator);

/* A small integer of a record, or "∞" if it is null. */
phrase valuation_phrase(const record *parent, const char *key);

#endif
