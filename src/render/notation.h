/* Numbers, polynomials and equations as a mathematician writes them. */
#ifndef ECTERM_RENDER_NOTATION_H
#define ECTERM_RENDER_NOTATION_H

#include "arith/amount.h"
#include "arith/ratio.h"
#include "base/brief.h"
#include "congruence/zeros.h"
#include "count/request.h"
#include "curve/local.h"
#include "lang/value.h"
#include "render/canvas.h"
#include "term/sizes.h"

/* Shortened if it is longer than the style allows. */
void put_number(const canvas *c, const mpz_t z);

/* The same for any value. A fraction has its decimal beside it, and a text has no quotes. */
void put_value(const canvas *c, value v);

/* The value as the language writes it. */
void put_written(const canvas *c, value v);

/* Its number of bits. */
phrase size_phrase(const integer_size *size);

/* "5³", where the exponent 1 is left out and the exponent 0 gives "1". */
void put_power(const canvas *c, const mpz_t p, int64_t e);

/* An amount as "4·5⁶"; as "62500" if that is short; and as "4·5⁶ = 62500" likewise. */
void put_form(const canvas *c, const amount_form *a);
void put_form_value(const canvas *c, const amount_form *a);
void put_form_and_value(const canvas *c, const amount_form *a);

/* "3/5", or "3". */
void put_fraction(const canvas *c, const ratio *fraction);

/* Appends coefficient·monomial to a sum, unless it is zero. *first says that the sum is empty. */
void put_monomial(const canvas *c, bool *first, const mpz_t coefficient, const char *monomial);

/* In T, from its coefficients with the constant first; in brackets if there are several. */
void put_polynomial(const canvas *c, integer_list coefficients);

/* From the five coefficients of a curve. */
void put_equation(const canvas *c, integer_list coefficients);

/* The same from five numbers, which may be fractions, with the curve's own modulus or field if
   `domain` is not none. */
void put_typed_equation(const canvas *c, const value a[CURVE_COEFFICIENTS], value domain);

/* " (mod 17)", " over GF(17)", or nothing. */
void put_own_domain(const canvas *c, value domain);

/* In these two letters, such as "xy"; and a plane curve's equation. */
void put_in_letters(const canvas *c, polynomial f, const char *letters);
void put_plane(const canvas *c, const plane_curve *C);

/* "(1, 2)", "x ≡ 1" or "y ≡ 3x + 2". */
void put_locus(const canvas *c, const zero_locus *locus);

/* The equation of either kind of curve. */
void put_curve_of(const canvas *c, const count_subject *subject);

/* A line that says which letters x and y stand for, unless that is NULL. */
void put_letters(const canvas *c, const char *letters);

/* "mod 17³" or "over GF(17³)". */
void put_domain(const canvas *c, const count_subject *subject);
void put_any_power(const canvas *c, const mpz_t p); /* p^k, with the letter k */

/* "I₁*". */
phrase kodaira_phrase(const special_fibre *fibre);

/* "Δ", except at 2, where the discriminant is not the paper's Δ times a unit. */
const char *discriminant_name(const local_data *local);

/* The invariant m with its η or ε, such as "depth m = 3, sign η = +1". */
void put_depth(const canvas *c, const local_data *local);

/* The number, or "∞". */
phrase valuation_phrase(int64_t v);

/* "s", unless the count is 1. */
const char *plural(int64_t count);

#endif
