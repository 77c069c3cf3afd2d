/* A step as it is told. It is one that the count recorded, or a smaller one that proves a part of
   it. Either holds its subproblem as data, so that it can be opened when somebody asks. */
#ifndef ECTERM_EXPLAIN_TOLD_H
#define ECTERM_EXPLAIN_TOLD_H

#include "lang/explanation.h"

/* What a step in the group of a curve is about. */
typedef struct {
    const group_task *task;
    const group_at_prime *prime;
    coefficient_list coefficients; /* as they are shown */
    const group_law *law;
    const group_point *P, *Q;
    const char *name, *other_name; /* of those two */
    mpz_srcptr times;
    size_t digits_left; /* of `times` in binary, during double-and-add */
    bool is_aside;      /* it only serves a larger calculation, and is told more briefly */
} group_focus;

/* Where a derivation stands. */
typedef struct {
    mpz_srcptr p;
    int64_t k;
    integer_list equation;      /* the current congruence; see curve/weierstrass.h */
    polynomial f;               /* in its place on a plane curve: it is f ≡ 0 */
    const step_stage *stage;    /* of the descent on a plane curve, or NULL */
    bool is_at_base;            /* that descent is on g, where the curve is a power of g */
    int32_t x_level, y_level;   /* how often each variable has been replaced */
    int32_t scalings;           /* how many marks A, B, Δ and k carry */
    integer_list curve;         /* the congruence at which the current cusp's descent began */
    integer_list typed;         /* the long equation that this is the short form of, if it is */
    const step *step, *factors; /* the recorded step in hand, and that of a composite modulus */
    mpz_srcptr n;               /* the number that a smaller step is about */
    group_focus group;
    const char *unknown; /* in a search for roots, and otherwise NULL */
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
    polynomial f; /* in place of `congruence` */
} claim;

typedef struct {
    const char *number;  /* "3.2" */
    const char *wording; /* see tell() */
    const char *rule;
    const char *pointer; /* the part of the wording that is of use only at the prompt, or NULL */
    const step *step;    /* NULL for a smaller step */
    const char
        *equation; /* after a recorded step: the current Weierstrass one, without its modulus */
    const claim *claim; /* or NULL */
    bool opens;         /* it does not if only school arithmetic is left */
    opener *open;
    situation at;
} told;

typedef LIST(told) told_list;

#endif
