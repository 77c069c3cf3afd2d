/* The count modulo p^k by the formulas. */
#ifndef ECTERM_LIFT_LIFT_H
#define ECTERM_LIFT_LIFT_H

#include "lift/derivation.h"

/* Needs a prime, and a k >= 0 for which p^k fits memory.  */
bool lift_count(amount *out, const curve *E, const mpz_t p, int64_t k, step_log *why, job *j);

/* The same as an integer, without steps. */
bool lift_value(mpz_t out, const curve *E, const mpz_t p, int64_t k, job *j);

/* Records the change to a short equation, unless E is one. */
void lift_note_short_model(step_log *why, const curve *E);

/* Each adds the solutions of E modulo p^(d->k) to the derivation. They need a short E and p >= 5,
   and but for the first, k >= 1 and their own type of reduction. */
bool lift_short(derivation *d, const curve *E);
void lift_node(derivation *d, const curve *E);
bool lift_cusp(derivation *d, const curve *E);

/* Lemma 10: adds the solutions above this many smooth points. */
void lift_smooth(derivation *d, const mpz_t points);

/* Theorem 15: adds the smooth points of t scalings, and moves on to the equation after them. */
void lift_scalings(derivation *d, int64_t t);

/* Any equation, at p = 2 or 3. */
bool lift_by_descent(derivation *d, const curve *E);

/* The steps of the same descent at any prime, from a congruence that weierstrass_survey() takes.
   They prove what Theorems 11 and 14 sum up. Above a singular point k must be at least 2. */
typedef enum { AT_EVERY_POINT, ABOVE_SINGULAR_POINT } descent_start;
void lift_descend_from(step_log *why, integer_list congruence, const mpz_t p, int64_t k,
                       descent_start start);

#endif
