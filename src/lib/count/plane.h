/* How the formulas count a plane curve: through its Weierstrass model, through the polynomial of
   which it is a power, or else by the descent alone. `account` may be NULL. */
#ifndef ECTERM_COUNT_PLANE_H
#define ECTERM_COUNT_PLANE_H

#include "congruence/model.h"
#include "count/methods.h"

/* Mod p^k. `out` must be 0. */
bool plane_count_power(amount *out, polynomial f, const mpz_t p, int64_t k, count_account *account,
                       job *j);

/* The model through which that count goes, or NULL. */
const weierstrass_model *plane_model_taken(pool *into, polynomial f, const mpz_t p);

/* A model that serves at p, or NULL; and the count over GF(p^k) through it. */
const weierstrass_model *plane_model_at(pool *into, polynomial f, const mpz_t p);
bool plane_count_field(mpz_t out, const weierstrass_model *model, const mpz_t p, int64_t k,
                       count_account *account, job *j);

#endif
