/* A count modulo p^k while it is being added up, with its steps if they are wanted.

   A descent is a chain: each congruence gives up its smooth solutions and passes the rest on to
   the next. So the count is the sum of what the steps add, and the solutions of a congruence are
   all that is added after it. */
#ifndef ECTERM_LIFT_DERIVATION_H
#define ECTERM_LIFT_DERIVATION_H

#include "base/job.h"
#include "curve/weierstrass.h"
#include "steps/step.h"

typedef struct {
    mpz_srcptr p;
    int64_t k;         /* the current congruence is modulo p^k */
    int64_t weight;    /* each of its solutions counts p^weight times */
    substitution move; /* that led to it */
    amount total;
    step_log *why;
    size_t first;  /* of this derivation's steps in the log */
    step unwanted; /* stands in for each step if there is no log */
    job *job;
} derivation;

void derivation_init(derivation *d, const mpz_t p, int64_t k, step_log *why, job *j);
void derivation_clear(derivation *d);

/* A step about the current congruence, and a number for it. Without a log both are forgotten. */
step *derivation_step(derivation *d, step_kind kind) __attribute__((returns_nonnull));
mpz_srcptr derivation_keep(derivation *d, const mpz_t z);

/* The step finds c·p^e solutions of the current congruence. */
void derivation_add(derivation *d, step *s, const mpz_t c, int64_t e);
void derivation_add_si(derivation *d, step *s, long c, int64_t e);

/* Moves to the next congruence by Lemma 11. */
void derivation_descend(derivation *d, substitution move);

/* A step that states the current congruence H, reached by `whole` from where the descent began. */
step *derivation_congruence(derivation *d, step_kind kind, const weierstrass *H,
                            substitution whole);

/* Records the sum, and the number of solutions of each congruence. */
void derivation_finish(derivation *d);

#endif
