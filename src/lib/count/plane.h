/* How the formulas count a plane curve: through its Weierstrass model, through the polynomial of
   which it is a power, or else by the descent alone. `account` may be NULL. */
#ifndef ECTERM_COUNT_PLANE_H
#define ECTERM_COUNT_PLANE_H

#include "count/methods.h"

/* Mod p^k. `out` must be 0. */
bool plane_count_power(amount *out, polynomial f, const mpz_t p, int64_t k, count_account *account,
                       job *j);

/* Whether that goes through the model. */
bool plane_takes_model(polynomial f, const mpz_t p);

/* Whether there is a model that serves at p; and the count over GF(p^k) through it. */
bool plane_has_model(polynomial f, const mpz_t p);
bool plane_count_field(mpz_t out, polynomial f, const mpz_t p, int64_t k, count_account *account,
                       job *j);

#endif
