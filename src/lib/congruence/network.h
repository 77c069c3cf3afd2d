/* The congruences that a descent meets at one prime, and how each leads to the next.

   A smooth zero mod p lifts in p^(k−1) ways. At a singular locus the descent substitutes
   x = x0 + pX and y = y0 + pY, or one variable only along a line, and divides by the power of p
   that then divides every coefficient. None of that depends on k, so each polynomial is surveyed
   once, however often and by whichever branch it is reached. */
#ifndef ECTERM_CONGRUENCE_NETWORK_H
#define ECTERM_CONGRUENCE_NETWORK_H

#include "base/map.h"
#include "congruence/zeros.h"

typedef struct congruence congruence;

/* Mod p^k with k > content, the solutions above the locus are those of `next` mod p^(k − content),
   and each of them counts p^multiplicity times. With k <= content, all the pairs above it are
   solutions. */
typedef struct {
    zero_locus locus;
    int64_t content, multiplicity;
    mpz_srcptr unit; /* the factor prime to p that was divided out too */
    congruence *next;
} congruence_branch;

struct congruence {
    size_t number; /* from 0, in the order in which they were met */
    polynomial f;  /* its coefficients have no common factor */
    bool is_surveyed;
    mpz_srcptr smooth;
    LIST(congruence_branch) branches;
};

typedef struct {
    pool *pool;
    mpz_srcptr p;
    int64_t content; /* of the polynomial that was given: it is p^content·unit times the first */
    mpz_srcptr unit;
    LIST(congruence *) congruences;
    map known;
    double bytes;
} congruence_network;

/* Needs f != 0. What it holds stays in the pool after it has been cleared. */
void network_init(congruence_network *net, pool *into, polynomial f, const mpz_t p);
void network_clear(congruence_network *net);

/* Finds the branches of a congruence, unless they are known. It fails once the network has passed
   BOUND_DESCENT_CONGRUENCES or BOUND_DESCENT_BYTES. */
bool network_survey(congruence_network *net, congruence *c, job *j);

/* f after the substitution for a locus, before anything is divided out. */
polynomial network_substitute(pool *into, polynomial f, const zero_locus *locus, const mpz_t p);

#endif
