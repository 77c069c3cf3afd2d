/* Tate's algorithm, at any prime. */
#ifndef ECTERM_CURVE_TATE_H
#define ECTERM_CURVE_TATE_H

#include <stdint.h>

#include "base/brief.h"
#include "curve/curve.h"

typedef enum {
    KODAIRA_I,
    KODAIRA_II,
    KODAIRA_III,
    KODAIRA_IV,
    KODAIRA_I_STAR,
    KODAIRA_IV_STAR,
    KODAIRA_III_STAR,
    KODAIRA_II_STAR,
} kodaira_type;

typedef struct {
    kodaira_type type;
    int64_t index; /* the n of Iₙ and Iₙ* */
    int64_t tamagawa;
    int64_t conductor_exponent;
} special_fibre;

/* Needs an equation that is minimal at the prime p, with Δ != 0. */
special_fibre tate(const curve *minimal, const mpz_t p);

typedef enum {
    TATE_CENTRE, /* the cusp was moved to the origin */
    TATE_A6,     /* whether p^e divides that coefficient */
    TATE_A4,
    TATE_IN_Y, /* the roots of a polynomial in y/p^e */
    TATE_IN_X,
    TATE_SHORTCUT, /* the rest of Iₙ* was not walked through */
} tate_question;

/* One thing that the algorithm looked at. */
typedef struct {
    tate_question question;
    int64_t e;
    integer_list polynomial; /* from the cubic term down */
    integer_list roots;
    mpz_srcptr repeated;   /* or NULL */
    integer_list equation; /* as it was afterwards; see curve/weierstrass.h */
} tate_test;

typedef struct {
    pool *pool;
    LIST(tate_test) tests;
} tate_trail;

/* The same, with a trail, which may be NULL. */
special_fibre tate_with_trail(const curve *minimal, const mpz_t p, tate_trail *trail);

/* The number of components of a fibre that is a cusp. */
int64_t kodaira_components(const special_fibre *fibre);

/* "I0", "I5*", "IV". */
phrase kodaira_symbol(const special_fibre *fibre);

#endif
