/* The whole descent at a prime, for every exponent at once, as a finite graph.

   At a node such as y² = x² + x³ the descent meets y² = x² + p·x³, y² = x² + p²·x³ and so on, which
   differ only in a term that never matters again. So a state here is a family of polynomials: some
   terms are known, and of the others only a power of p that divides them. All its members have the
   same branches, which lead into the same families, and so they have the same counts. */
#ifndef ECTERM_CONGRUENCE_CYCLES_H
#define ECTERM_CONGRUENCE_CYCLES_H

#include "congruence/zeros.h"

/* As a congruence_branch. The locus may be given by negative residues. */
typedef struct {
    zero_locus locus;
    int64_t content, multiplicity;
    size_t next;
} cycle_branch;

typedef struct {
    polynomial f;
    bool is_exact; /* no term has been left out */
    mpz_srcptr smooth;
    LIST(cycle_branch) branches;
} cycle_state;

typedef struct {
    mpz_srcptr p;
    int64_t content; /* the polynomial that was given is p^content times the first */
    LIST(cycle_state) states;
} cycle_graph;

/* Needs f != 0 and a prime. It refuses a descent that has not closed within the bounds. */
bool cycles_find(cycle_graph *out, pool *into, polynomial f, const mpz_t p, job *j);

#endif
