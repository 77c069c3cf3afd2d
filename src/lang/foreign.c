#include "lang/foreign.h"

#include <string.h>

#include "base/memory.h"
#include "base/text.h"

/* Spaces separate the names. pasting.test runs whatever follows "as in". */
/* clang-format off */
static const struct {
    const char *functions, *members, *advice;
} rows[] = {
    {"ellinit", "", "a curve is set by a statement of its own, as in E = ellinit([1, 1])"},
    {"ellap ellak", "an", "an gives a coefficient of the L-series, as in an(7)"},
    {"ellan", "anlist aplist", "an gives a coefficient of the L-series, as in [an(n) for n in 1..10]"},
    {"ellcard", "", "order counts the group, as in order(7)"},
    {"ellgroup", "", "group gives the cyclic factors, as in group(7)"},
    {"ellgenerators", "gen gens", "there are generators mod a prime only, as in generators(7)"},
    {"ellglobalred", "", "conductor and tamagawa give its parts, as in conductor()"},
    {"elltamagawa", "tamagawa_number tamagawa_product", "tamagawa takes one prime, as in prod(tamagawa(p) for p in badprimes())"},
    {"elllocalred", "local_data kodaira_symbol", "local runs Tate's algorithm, as in local 11"},
    {"ellminimalmodel", "minimal_model", "local shows a model that is minimal at one prime, as in local 2"},
    {"elltwist", "quadratic_twist", "twist gives the quadratic twist, as in twist(-3)"},
    {"ellissupersingular", "is_supersingular", "ask whether p divides the trace, as in trace(19) % 19 == 0"},
    {"ellisoncurve ellordinate", "lift_x", "a point off the curve is an error, and points lists those on it, as in points(7)"},
    {"elladd ellsub ellneg ellmul", "", "points take the operators, as in (5, 5) + 2*(16, 60)"},
    {"ellorder", "", "order takes a point alone, as in order((5, 5))"},
    {"elllog", "", "log takes two points alone, as in log((16, 60), (5, 5))"},
    {"", "a1 a2 a3 a4 a6 ainvs a_invariants", "the current curve's coefficients are variables, as in [a1, a2, a3, A, B]"},
    {"ffgen ffinit", "", "a field is named by its size, as in count over GF(5^2)"},
    {"polrootsmod polrootspadic", "", "roots solves one congruence, as in roots x^2 + 1 mod 5^3"},
    {"Mod", "", "a residue is an integer, as in 1/3 mod 7"},
    {"kronecker jacobi", "", "legendre is that symbol at an odd prime, as in legendre(5, 7)"},
    {"valuation", "", "it is called vp, as in vp(48, 2)"},
    {"sqrtint", "", "it is called isqrt, as in isqrt(17)"},
    {"issquare", "", "compare with the whole square root, as in isqrt(49)^2 == 49"},
    {"floor", "", "// rounds down, as in 7 // 2"},
    {"lcm", "", "divide by the gcd, as in 4*6 / gcd(4, 6)"},
    {"ispseudoprime is_prime", "", "it is called isprime, as in isprime(2^61 - 1)"},
    {"prime", "", "take an item of primes, as in primes(2..100)[10]"},
    {"primepi", "", "count the primes of a range, as in len(primes(2..100))"},
    {"precprime", "", "take the last prime of a range, as in max(primes(2..100))"},
    {"divisors fordiv", "", "a clause may have a condition, as in [d for d in 1..12 if 12 % d == 0]"},
    {"length", "", "it is called len, as in len([4, 5])"},
    {"vecsum vecprod vecmin vecmax vecsort", "", "leave out the vec, as in sum([4, 5])"},
    {"vector apply select", "", "a clause builds a list, as in [n^2 for n in 1..9 if n != 5]"},
    {"forprime", "", "a loop begins with a clause, as in for p in primes(2..30): trace p"},
    {"foreach forstep while until", "", "a loop begins with a clause, as in for n in 1..9: n^2"},
    {"print print1 printf", "", "a value prints itself, and so does a table, as in trace(p) for p in primes(2..30)"},
    {"default", "", "set changes a setting, as in set memory 1G"},
};
/* clang-format on */

static const char OF_A_CURVE[] =
    "help invariants and help groups list what ecterm knows of a curve";

const char *foreign_function(const char *name)
{
    for (size_t i = 0; i < LENGTH_OF(rows); i++)
        if (lists_word(rows[i].functions, name, strlen(name)))
            return rows[i].advice;
    return starts_with(name, "ell") ? OF_A_CURVE : NULL;
}

const char *foreign_member(const char *name)
{
    for (size_t i = 0; i < LENGTH_OF(rows); i++)
        if (lists_word(rows[i].members, name, strlen(name)))
            return rows[i].advice;
    return OF_A_CURVE;
}
