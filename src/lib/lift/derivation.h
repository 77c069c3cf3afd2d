/* A count modulo p^k while it is being added up, with its steps if they are wanted.

   A descent is a chain: each congruence gives up its smooth solutions and passes the rest on to
   the next. So the count is the sum of what the steps add, and the solutions of a congruence are
   all that is added after it. */
#ifndef ECTERM_LIFT_DERIVATION_H
#define ECTERM_LIFT_DERIVATION_H

#include "arith/amount.h"
#include "base/job.h"
#include "curve/weierstrass.h"
#include "steps/step.h"

typedef struct {
    mpz_srcptr p;
    int64_t k;      /* the current congruence is modulo p^k */
    int64_t weight; /* each of its solutions counts p^weight times */
    amount total;
    record *steps;
    record *first; /* of this derivation's steps */
    job *job;
} derivation;

/* x = p^a·X and y = p^b·Y, and the equation is divided by p^c. */
typedef struct {
    int64_t a, b, c;
} substitution;

void derivation_init(derivation *d, const mpz_t p, int64_t k, record *steps, job *j);
void derivation_clear(derivation *d);

/* A step that carries "p" and "k". */
record *derivation_step(derivation *d, step_kind kind);

/* The step finds c·p^e solutions of the current congruence. */
void derivation_add(derivation *d, record *step, const mpz_t c, int64_t e);
void derivation_add_si(derivation *d, record *step, long c, int64_t e);

/* Moves to the next congruence by Lemma 11. */
void derivation_descend(derivation *d, substitution move);

/* A step that states the current congruence H, reached by `whole` from where the descent began. */
record *derivation_congruence(derivation *d, step_kind kind, const weierstrass *H,
                              substitution whole);

/* Records the sum, and the number of solutions of each congruence. */
void derivation_finish(derivation *d);

#endif
