/* What the panel shows, as data. Making it is always quick, and leaves out what would not be. */
#ifndef ECTERM_LANG_VIEW_H
#define ECTERM_LANG_VIEW_H

#include "congruence/zeros.h"
#include "curve/local.h"
#include "lang/state.h"

/* A plane curve modulo one prime. */
typedef struct {
    mpz_srcptr p;
    bool vanishes;    /* the prime divides every coefficient */
    bool is_surveyed; /* not if it vanishes, nor if that would take long */
    zero_survey zeros;
} plane_local;

typedef struct {
    pool *pool;                      /* for the owner to release; NULL in an empty view */
    integer_list coefficients;       /* empty unless there is a Weierstrass equation */
    const plane_curve *plane;        /* in their place, or NULL */
    value typed[CURVE_COEFFICIENTS]; /* the same, before any fractions were cleared */
    value domain;                    /* the curve's own modulus or field, or none */
    bool is_too_large;
    mpz_srcptr p, k; /* that a bare `lift` will use; NULL where the variable is no integer */
    size_t prime_count;
    bool are_bad_primes;     /* no prime has been named, so they are those of the discriminant */
    LIST(local_data) locals; /* at those of the primes that are quick */
    LIST(plane_local) plane_locals;
    mpz_srcptr lifted_at;
    integer_list lifts; /* the first counts mod p, p², …, if there is one small prime */
    sizing sized;
    bool are_sizes_old; /* other statements have come since theirs */
} view;

/* Of the current curve and primes. */
view view_of_state(const state *s);

/* The same without the sizes, which a statement at work has of its own. */
view view_of_work(const state *s);

/* Of the curve and primes of the last count, which `step` walks through. Roots have neither. */
view view_of_explained(const state *s);

/* Those primes of n that a blink finds. Needs n != 0. */
integer_list view_quick_primes(pool *into, const mpz_t n);

#endif
