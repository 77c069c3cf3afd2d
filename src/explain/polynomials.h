/* The algebra of a plane curve's congruences. All of it lives in the speaker's pool. */
#ifndef ECTERM_EXPLAIN_POLYNOMIALS_H
#define ECTERM_EXPLAIN_POLYNOMIALS_H

#include "explain/expressions.h"

/* Whether the current congruence is w->at.f ≡ 0, and not a Weierstrass equation. */
bool is_plane(const speaker *w);

/* With the coefficients nearest to 0 modulo n. */
polynomial polynomial_reduced(const speaker *w, polynomial f, mpz_srcptr n);

polynomial polynomial_by_x(const speaker *w, polynomial f);
polynomial polynomial_by_y(const speaker *w, polynomial f);

/* The left side less the right, and its partial derivatives, at a point. */
typedef struct {
    mpz_srcptr F, F_x, F_y;
} jet;
jet polynomial_jet(const speaker *w, polynomial f, mpz_srcptr x, mpz_srcptr y);

/* The current polynomial at one x, modulo n; and the roots of such a one, by trying every y. */
enum { TRIED_MODULUS = 1 << 16 };
polynomial polynomial_in_y(const speaker *w, int64_t x, int64_t n);
integer_list roots_by_trial(const speaker *w, polynomial in_y, int64_t n);

/* In the current variables. Of a long polynomial, only the first and last terms. */
enum { READABLE_TERMS = 30 };
const char *plane_text(const speaker *w, polynomial f);
const char *vanishing_text(const speaker *w, polynomial f, int64_t k); /* "f ≡ 0  (mod p^k)" */

#endif
