/* The count modulo a large prime for j = 0 and j = 1728, from p = u² + dv². */
#include "explain/subjects.h"
#include "trace/cornacchia.h"

enum { SHOWN_REMAINDERS = 24 };

static void clear_working(void *c)
{
    cornacchia_clear(c);
}

static const cornacchia *working_of(const speaker *w)
{
    const mpz_srcptr *reduced = equation_reduced(w, w->at.equation).items;
    cornacchia *c = pool_take(w->pool, 1, sizeof *c);
    cornacchia_init(c, reduced[X1], reduced[ONE], w->at.p);
    pool_defer(w->pool, clear_working, c);
    return c;
}

/* The coefficient that is not 0: its name, and its residue. */
static const char *letter(const speaker *w, const cornacchia *c)
{
    return pool_format(w->pool, "%s%s", c->w == 4 ? "A" : "B", marks(w));
}

static mpz_srcptr coefficient(const speaker *w, const cornacchia *c)
{
    return z_residue(w, w->at.equation.items[c->w == 4 ? X1 : ONE]);
}

static mpz_srcptr exponent(const speaker *w, const cornacchia *c)
{
    return z_divide(w, z_sub(w, w->at.p, z_of(w, 1)), (int64_t)c->w);
}

static mpz_srcptr v_of(const speaker *w, const cornacchia *c)
{
    return z_sqrt(w, z_divide(w, z_sub(w, w->at.p, z_mul(w, c->u, c->u)), (int64_t)c->d));
}

static void conclude_cubes(speaker *w)
{
    tell(w, "The prime is 2 mod 3, so $e = (2p − 1)/3$ is a whole number. By Fermat's little "
            "theorem, $(z³)^e = z^p·z^(p−1) ≡ z$ for every $z$. So cubing can be undone, and every "
            "number has exactly one cube root mod $p$.");
    conclude(w, "Euler's criterion", NULL);
    tell(w,
         "Each value of $%s$ therefore has exactly one $%s$ with $%s³ ≡ %s² − B%s$. That makes $p "
         "= %s$ solutions, and the trace is 0.",
         y_name(w), x_name(w), x_name(w), y_name(w), marks(w), the_prime(w));
    conclude_plainly(w);
}

static void conclude_opposites(speaker *w)
{
    tell(w, "The prime is 3 mod 4, so $(p − 1)/2$ is odd, and $−1$ is not a square mod $p$. Of a "
            "nonzero number and its negative, exactly one is therefore a square.");
    conclude(w, "Euler's criterion", NULL);
    const char *x = x_name(w);
    tell(w,
         "The cubic has opposite values at $%s$ and $−%s$. Either both are 0 and give one solution "
         "each, or one gives two solutions and the other none. So each such pair gives two, and "
         "$%s = 0$ gives one. That makes $p = %s$ solutions, and the trace is 0.",
         x, x, x, the_prime(w));
    conclude_plainly(w);
}

static void conclude_root(speaker *w, const cornacchia *c)
{
    mpz_t z;
    mpz_init(z);
    mpz_powm(z, c->base, exponent(w, c), w->at.p);
    tell(w,
         "First find a square root of $−%d$ mod $p$. Raise any number to the power $(p − 1)/%d = "
         "%s$, and try another if that gives 1 or $−1$. The number %s gives $z = %s$. By Fermat's "
         "little theorem, $z%s ≡ 1$. As $z²$ is not 1, ",
         (int)c->d, (int)c->w, number(w, exponent(w, c)), number(w, c->base), number(w, z),
         raised(w, (int64_t)c->w));
    mpz_clear(z);
    if (c->w == 4)
        tell(w, "it is $−1$, and the root is $r = z$.");
    else
        tell(w, "we have $z⁴ + z² + 1 ≡ 0$. So $r = 2z² + 1 ≡ %s$ has $r² ≡ −3$.",
             number(w, c->root));
    conclude(w, "Euler's criterion", NULL);
}

static void open_euclid(speaker *w)
{
    const cornacchia *c = working_of(w);
    conclude_root(w, c);
    mpz_t before, last;
    mpz_init_set(before, w->at.p);
    mpz_init_set(last, c->root);
    mpz_srcptr bound = z_sqrt(w, w->at.p);
    tell(w,
         "Start with $p$ and $r$. Divide each number by the next and write down the remainder, as "
         "in Euclid's algorithm. Stop at the first number that is below $√p$, so at most %s%s",
         number(w, bound),
         mpz_cmp(last, bound) > 0 ? ":\n|number|divided by|leaves" : ". Here that is $r$ itself.");
    for (size_t row = 0; mpz_cmp(last, bound) > 0; row++) {
        const char *lead = row < SHOWN_REMAINDERS ? number(w, before) : NULL;
        mpz_mod(before, before, last);
        if (lead != NULL)
            tell(w, "\n|%s|%s|%s", lead, number(w, last), number(w, before));
        else if (row == SHOWN_REMAINDERS)
            tell(w, "\n|$…$||");
        mpz_swap(before, last);
    }
    conclude(w, "Cornacchia's algorithm", NULL);
    mpz_srcptr other = mpz_cmpabs(last, c->u) == 0 ? v_of(w, c) : c->u;
    tell(w, "That ends at %s, and indeed $p − %s² = %s%s²$.", number(w, last), number(w, last),
         c->d == 3 ? "3·" : "", number(w, z_scale(w, other, mpz_sgn(other))));
    conclude_plainly(w);
    mpz_clears(before, last, NULL);
}

static void open_congruence(speaker *w)
{
    const cornacchia *c = working_of(w);
    const char *x = x_name(w);
    tell(w,
         "Raise the cubic's value at $%s$ to the power $h = (p − 1)/2$. Mod $p$ that gives 1, 0 or "
         "$−1$, if that $%s$ gives two solutions, one or none. So the sum of these powers over all "
         "$%s$ "
         "is congruent to the number of solutions less $p$, which is $−a_p$.",
         x, x, x);
    conclude(w, "Euler's criterion", NULL);
    tell(w,
         "Multiply out the power. Summed over all $%s$, each power of $%s$ in it gives 0 mod $p$, "
         "except that $%s^(p−1)$ gives $−1$. So $a_p$ is congruent to the coefficient of "
         "$%s^(p−1)$. By the binomial theorem that is $%s^e$ times the number of ways to choose "
         "$e$ things out of $h$, where $e = (p − 1)/%d$.",
         x, x, x, x, letter(w, c), (int)c->w);
    conclude_plainly(w);
    tell(w, "That number of ways is $2u$ mod $p$, as %s proved.", c->w == 4 ? "Gauss" : "Jacobi");
    conclude(w, "Gauss and Jacobi", NULL);
}

void open_two_squares(speaker *w)
{
    const cornacchia *c = working_of(w);
    tell(w,
         "Write the number of solutions as $p − a_p$; then $a_p$ is called the trace. Here $%s%s ≡ "
         "0$ mod $p$, so the congruence is $%s$. For such a curve the trace needs no search.",
         c->w == 4 ? "B" : "A", marks(w),
         equation_text(w, equation_reduced(w, w->at.equation), "≡"));
    conclude(w, "Definition", NULL);
    if (mpz_sgn(c->u) == 0) {
        (c->w == 4 ? conclude_opposites : conclude_cubes)(w);
        return;
    }
    const int modulus = c->w == 4 ? 4 : 3;
    tell(w,
         "The prime is 1 mod %d, so it can be written as $u² + %sv²$, and in only one way with $u "
         "≡ 1$ mod %d and $v > 0$. Here $u = %s$ and $v = %s$.",
         modulus, c->d == 3 ? "3" : "", modulus, number(w, c->u), number(w, v_of(w, c)));
    conclude(w, "Cornacchia's algorithm", open_euclid);
    tell(w,
         "The trace is congruent to $2u·%s^e$ mod $p$, where $e = (p − 1)/%d = %s$. Squaring again "
         "and again gives $%s^e ≡ %s$. So $a_p ≡ 2·%s·%s ≡ %s$.",
         letter(w, c), (int)c->w, number(w, exponent(w, c)), number(w, coefficient(w, c)),
         number(w, c->power), bracketed(w, c->u), number(w, c->power),
         number(w, z_residue(w, c->trace)));
    conclude(w, "Gauss and Jacobi", open_congruence);
    tell(w,
         "The trace is at most $2√p$ in size, and only one such number has that remainder. So $a_p "
         "= %s$, and there are $p − a_p = %s$ solutions.",
         number(w, c->trace), number(w, w->at.n));
    conclude(w, "Hasse's theorem", NULL);
}
