/* The roots of a polynomial in one unknown modulo p^k, by the descent of Kopp, Randall, Rojas and
   Zhu, "Randomized polynomial-time root counting in prime power rings" (arXiv 1808.10531).

   A simple root mod p has one root above it. At a multiple root a, the descent substitutes a + pX
   and divides by the power of p that appears. The degree mod p is then at most the order of a, so
   there are never more branches than the degree. Where a branch would go on for many levels
   without parting, as it does at a repeated factor, Newton's method finds all their digits at once.
*/
#ifndef ECTERM_CONGRUENCE_ROOT_DESCENT_H
#define ECTERM_CONGRUENCE_ROOT_DESCENT_H

#include "base/job.h"
#include "steps/step.h"

/* x ≡ residue (mod p^exponent). */
typedef struct {
    mpz_srcptr residue, modulus;
    int64_t exponent;
} root_class;

typedef struct {
    mpz_srcptr p;
    int64_t k;
    mpz_srcptr count;
    /* The largest classes that consist of roots, by rising modulus and then by residue. */
    LIST(root_class) classes;
} local_roots;

/* f is listed from the constant on, and may be empty. The caller sets `p` and `k` >= 1 of `out`.
   The count alone is quicker than the classes. Steps are recorded only with those. */
bool root_descent(local_roots *out, pool *into, integer_list f, bool wants_classes, step_log *why,
                  job *j);

#endif
