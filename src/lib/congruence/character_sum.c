#include "congruence/character_sum.h"

#include "congruence/every_x.h"
#include "trace/trace.h"

/* Below this a sweep is quicker than algebra. It is above the degree of any discriminant. */
enum { SWEPT_BELOW = 1 << 10 };

/* g without its square factors. A factor has an odd exponent in g if it has an even one in
   gcd(g, g′). */
static univariate odd_part(modulo m, univariate g)
{
    if (g.degree < 2)
        return g;
    const univariate repeated = univariate_repeated(m, g);
    return univariate_quotient(m, univariate_quotient(m, g, repeated), odd_part(m, repeated));
}

/* The curve y² = ax⁴ + bx³ + cx² + dx + e has as many points as its Jacobian, which is
   y² = x³ + cx² + (bd − 4ae)x + b²e + ad² − 4ace, and 1 + χ(a) of them are at infinity. This holds
   for a = 0 too. */
static bool sum_of_quartic(mpz_t out, modulo m, univariate g, job *j)
{
    mpz_srcptr a = g.degree == 4 ? g.c[4] : pool_word(m.pool, 0);
    mpz_srcptr b = g.c[3], c = g.c[2], d = g.c[1], e = g.c[0];
    mpz_t a4, a6;
    mpz_inits(a4, a6, NULL);
    mpz_mul(a4, a, e);
    mpz_mul_si(a4, a4, -4);
    mpz_mul(a6, a4, c);
    mpz_addmul(a4, b, d);
    mpz_mul(out, b, b);
    mpz_addmul(a6, out, e);
    mpz_mul(out, d, d);
    mpz_addmul(a6, out, a);
    mpz_mod(a4, a4, m.p);
    mpz_mod(a6, a6, m.p);
    curve E;
    curve_init(&E, (const mpz_srcptr[]){NULL, c, NULL, a4, a6});
    const bool ok = trace_at(out, &E, m.p, j);
    mpz_add(out, out, pool_word(m.pool, mpz_jacobi(a, m.p)));
    mpz_neg(out, out);
    curve_clear(&E);
    mpz_clears(a4, a6, NULL);
    return ok;
}

static bool sum_of_squarefree(mpz_t out, modulo m, univariate g, job *j)
{
    if (g.degree > 4)
        return every_x_characters(out, g, m.p, j);
    if (g.degree > 2)
        return sum_of_quartic(out, m, g, j);
    mpz_mul_si(out, g.degree == 0 ? m.p : pool_word(m.pool, 1 - g.degree),
               mpz_jacobi(g.c[g.degree], m.p));
    return true;
}

bool character_sum(mpz_t out, modulo m, univariate g, job *j)
{
    mpz_set_ui(out, 0);
    if (g.degree < 0)
        return true;
    if (g.degree > 2 && mpz_cmp_ui(m.p, SWEPT_BELOW) < 0)
        return every_x_characters(out, g, m.p, j);
    const univariate odd = odd_part(m, g);
    integer_list roots;
    if (!sum_of_squarefree(out, m, odd, j) ||
        !univariate_roots(&roots, m, univariate_quotient(m, g, odd), j))
        return false;
    mpz_t value; /* The square factor changes the symbol only at its roots. */
    mpz_init(value);
    for (size_t n = 0; n < roots.count; n++) {
        univariate_value(value, odd, roots.items[n], m.p);
        mpz_sub(out, out, pool_word(m.pool, mpz_jacobi(value, m.p)));
    }
    mpz_clear(value);
    return true;
}
