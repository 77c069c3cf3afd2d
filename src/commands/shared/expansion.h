/* From a typed expression to a polynomial. */
#ifndef ECTERM_COMMANDS_SHARED_EXPANSION_H
#define ECTERM_COMMANDS_SHARED_EXPANSION_H

#include "arith/polynomial.h"
#include "lang/evaluator.h"

/* The letters that stand for the unknowns; 0 where there is none. */
typedef struct {
    char x, y;
    char unit; /* the third coordinate of a homogeneous equation, which stands for 1 */
    int64_t most_degree;
    bool keeps_case; /* otherwise x, y and z may be typed in either case */
} unknowns;

/* numerator/denominator, in lowest terms and in the evaluator's pool. */
typedef struct {
    polynomial numerator;
    mpz_srcptr denominator;
} expansion;

bool expand(expansion *out, const expr *typed, const unknowns *letters, evaluator *e);

/* The same in another pool. */
bool expand_into(expansion *out, pool *into, const expr *typed, const unknowns *letters,
                 evaluator *e);

/* Whether the tree has this letter, in either case; and where. */
const expr *expansion_find(const expr *typed, char letter);

/* The single letters in it that have no value, in the order of the alphabet, as a string. */
phrase expansion_free_letters(const expr *typed, const state *s);

#endif
