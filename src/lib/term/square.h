/* The polynomial U = (F − n·z)² of a compiled term, multiplied out with its coefficients as text.

   F is f with the size of each coefficient reduced mod n, and with the constant m, which keeps it
   from going below 0 in the box. Private to this folder. */
#ifndef ECTERM_TERM_SQUARE_H
#define ECTERM_TERM_SQUARE_H

#include "arith/polynomial.h"

/* A term has no negative numbers, so a sum is kept as what is added and what is taken away. */
typedef enum { SIDE_PLUS, SIDE_MINUS, SIDE_COUNT } side;

/* The monomial x^i·y^j·z^k. Each side of its coefficient is NULL for 0, or else what is written
   before a further factor: "", "2*m*" or "(2*m + c_1_0^2)*". */
typedef struct {
    int64_t i, j, k;
    const char *coefficient[SIDE_COUNT];
} square_monomial;

/* By rising k, then j, then i. */
typedef LIST(square_monomial) square;

square square_of(pool *into, polynomial f);

static inline side side_of(const polynomial_term *t)
{
    return mpz_sgn(t->c) > 0 ? SIDE_PLUS : SIDE_MINUS;
}

/* The name of a coefficient's reduced size; NULL for ±1, which is not reduced. */
const char *square_letter(pool *into, const polynomial_term *t);

#endif
