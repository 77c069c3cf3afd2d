/* A step as it is told. It is one that the count recorded, or a smaller one that proves a part of
   it. Either holds its subproblem as data, so that it can be opened when somebody asks. */
#ifndef ECTERM_EXPLAIN_TOLD_H
#define ECTERM_EXPLAIN_TOLD_H

#include "lang/explanation.h"

/* Where a derivation stands. */
typedef struct {
    mpz_srcptr p;
    int64_t k;
    integer_list equation;      /* the current congruence; see curve/weierstrass.h */
    int32_t x_level, y_level;   /* how often each variable has been replaced */
    int32_t scalings;           /* how many marks A, B, Δ and k carry */
    integer_list curve;         /* the congruence at which the current cusp's descent began */
    integer_list typed;         /* the long equation that this is the short form of, if it is */
    const step *step, *factors; /* the recorded step in hand, and that of a composite modulus */
    mpz_srcptr n;               /* the number that a smaller step is about */
} situation;

typedef struct speaker speaker;

/* Tells the smaller steps of a step. */
typedef void opener(speaker *w);

/* That a congruence modulo p^k has so many solutions. */
typedef struct {
    integer_list congruence;
    mpz_srcptr p;
    int64_t k;
    amount_form solutions;
} claim;

typedef struct {
    const char *number;  /* "3.2" */
    const char *wording; /* see tell() */
    const char *rule;
    const step *step;     /* NULL for a smaller step */
    const char *equation; /* after a recorded step: the current one, without its modulus */
    const claim *claim;   /* or NULL */
    bool opens;           /* it does not if only school arithmetic is left */
    opener *open;
    situation at;
} told;

typedef LIST(told) told_list;

#endif
