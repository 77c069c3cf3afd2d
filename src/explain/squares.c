/* Whether a number is a square modulo an odd prime: by its root, by the list of all squares, or by
   Euler's criterion. */
#include "arith/roots.h"
#include "explain/subjects.h"

enum { LISTED_PRIME = 31, TABLED_BITS = 32 };

static void conclude_root(speaker *w, mpz_srcptr n)
{
    root_set roots;
    roots_init(&roots, NULL, z_of(w, 1), NULL, z_scale(w, n, -1), w->at.p);
    tell(w,
         "We have $%s² = %s ≡ %s$ mod %s. So %s is a square. Its roots are %s and %s, and modulo a "
         "prime a number has no more than two.",
         number(w, roots.root[0]), number(w, z_mul(w, roots.root[0], roots.root[0])), number(w, n),
         the_prime(w), number(w, n), number(w, roots.root[0]), number(w, roots.root[1]));
    roots_clear(&roots);
    conclude_plainly(w);
}

static void conclude_list(speaker *w, mpz_srcptr n)
{
    const int64_t p = mpz_get_si(w->at.p);
    tell(w,
         "A number and its negative have the same square. So these are all the nonzero squares mod "
         "%s:\n|number",
         the_prime(w));
    for (int64_t y = 1; 2 * y < p; y++)
        tell(w, "|%s", small(w, y));
    tell(w, "\n|square");
    for (int64_t y = 1; 2 * y < p; y++)
        tell(w, "|%s", small(w, y * y % p));
    tell(w, "\nThe number %s is not among them.", number(w, n));
    conclude_plainly(w);
}

static void conclude_euler(speaker *w, mpz_srcptr n)
{
    mpz_srcptr half = z_divide(w, z_sub(w, w->at.p, z_of(w, 1)), 2);
    const size_t bits = mpz_sizeinbase(half, 2);
    tell(w,
         "If %s were a square $z²$ mod $p$, its power to the exponent $(p − 1)/2 = %s$ would be "
         "$z^(p−1)$, which is 1 by Fermat's little theorem.",
         number(w, n), number(w, half));
    conclude(w, "Euler's criterion", NULL);

    tell(w,
         "Find that power by squaring again and again, with one more factor %s whenever the "
         "exponent is to be odd",
         number(w, n));
    tell(w, bits <= TABLED_BITS ? ":\n|exponent|power mod %s" : ", always mod %s.", the_prime(w));
    mpz_srcptr exponent = z_of(w, 0);
    mpz_srcptr reached = z_of(w, 1);
    for (size_t bit = bits; bit-- > 0;) {
        const bool is_odd = mpz_tstbit(half, bit) != 0;
        exponent = z_add(w, z_scale(w, exponent, 2), z_of(w, is_odd));
        reached = z_residue(w, z_mul(w, z_mul(w, reached, reached), is_odd ? n : z_of(w, 1)));
        if (bits <= TABLED_BITS)
            tell(w, "\n|%s|%s", number(w, exponent), number(w, reached));
    }
    tell(w, "%sThe result is %s, which is $−1$ and not 1. So %s is not a square.",
         bits <= TABLED_BITS ? "\n" : " ", number(w, reached), number(w, n));
    conclude_plainly(w);
}

void open_character(speaker *w)
{
    mpz_srcptr n = z_residue(w, w->at.n);
    if (mpz_cmp(n, w->at.n) != 0) {
        tell(w, "First reduce it: $%s ≡ %s$ mod %s.", number(w, w->at.n), number(w, n),
             the_prime(w));
        conclude_plainly(w);
    }
    if (mpz_jacobi(n, w->at.p) > 0)
        conclude_root(w, n);
    else if (mpz_cmp_ui(w->at.p, LISTED_PRIME) <= 0)
        conclude_list(w, n);
    else
        conclude_euler(w, n);
}

void conclude_character(speaker *w, mpz_srcptr n)
{
    tell(w, "The number %s is %s square mod %s.", number(w, n),
         mpz_jacobi(n, w->at.p) > 0 ? "a" : "not a", the_prime(w));
    const bool needs_euler = mpz_jacobi(n, w->at.p) < 0 && mpz_cmp_ui(w->at.p, LISTED_PRIME) > 0;
    conclude(w, needs_euler ? "Euler's criterion" : "Arithmetic", open_character)->at.n = n;
}
