/* Theorem 1 for any polynomial f(x, y): one arithmetic term in n for the number of its zeros mod n.
   docs/algorithms.md has the construction. */
#ifndef ECTERM_TERM_COMPILE_H
#define ECTERM_TERM_COMPILE_H

#include "arith/polynomial.h"
#include "term/term.h"

#define COMPILED_TERM "curve_term"

typedef struct {
    /* The terms that were given, which stay the caller's, with the compiled one in the place of any
       that has its name, and the G_r that it needs beyond theirs. */
    map terms;
    int64_t products; /* one for each monomial of U */
} compilation;

/* Whether the text would be of a reasonable length. `why` may be NULL. */
bool compile_admits(polynomial f, failure *why);

/* f must be admitted. The result lasts as long as the pool and the given terms. */
const compilation *compile_term(pool *into, polynomial f, const map *terms);

/* Whether a term was written by the compiler. */
bool term_is_compiled(const term *t);

/* The polynomial F that the term packs at the modulus n, where its constant is m. */
polynomial compile_reduced(pool *into, polynomial f, const mpz_t n, const mpz_t m);

#endif
