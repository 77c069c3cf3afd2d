#include "explain/polynomials.h"

enum { END_TERMS = 4 };

bool is_plane(const speaker *w)
{
    return w->at.f.count > 0;
}

polynomial polynomial_reduced(const speaker *w, polynomial f, mpz_srcptr n)
{
    polynomial reduced = {0};
    mpz_t c;
    mpz_t other;
    mpz_inits(c, other, NULL);
    EACH (polynomial_term, t, f) {
        mpz_tdiv_r(c, t->c, n);
        (mpz_sgn(c) > 0 ? mpz_sub : mpz_add)(other, c, n);
        if (mpz_sgn(c) != 0)
            LIST_ADD(w->pool, reduced,
                     (polynomial_term){
                         t->i, t->j, pool_integer(w->pool, mpz_cmpabs(other, c) < 0 ? other : c)});
    }
    mpz_clears(c, other, NULL);
    return reduced;
}

polynomial polynomial_by_x(const speaker *w, polynomial f)
{
    polynomial derivative = {0};
    EACH (polynomial_term, t, f)
        if (t->i > 0)
            LIST_ADD(w->pool, derivative,
                     (polynomial_term){t->i - 1, t->j, z_scale(w, t->c, t->i)});
    return derivative;
}

polynomial polynomial_by_y(const speaker *w, polynomial f)
{
    polynomial derivative = {0};
    EACH (polynomial_term, t, f)
        if (t->j > 0)
            LIST_ADD(w->pool, derivative,
                     (polynomial_term){t->i, t->j - 1, z_scale(w, t->c, t->j)});
    return derivative;
}

/* The value of f, or of its derivative by x or by y. */
static mpz_srcptr value_at(const speaker *w, polynomial f, mpz_srcptr x, mpz_srcptr y, bool by_x,
                           bool by_y)
{
    mpz_t sum;
    mpz_t part;
    mpz_t factor;
    mpz_inits(sum, part, factor, NULL);
    EACH (polynomial_term, t, f) {
        const int64_t times = by_x ? t->i : by_y ? t->j : 1;
        if (times == 0)
            continue;
        mpz_pow_ui(part, x, (uint64_t)(t->i - by_x));
        mpz_pow_ui(factor, y, (uint64_t)(t->j - by_y));
        mpz_mul(part, part, factor);
        mpz_mul_si(part, part, times);
        mpz_addmul(sum, part, t->c);
    }
    mpz_srcptr kept = pool_integer(w->pool, sum);
    mpz_clears(sum, part, factor, NULL);
    return kept;
}

jet polynomial_jet(const speaker *w, polynomial f, mpz_srcptr x, mpz_srcptr y)
{
    return (jet){value_at(w, f, x, y, false, false), value_at(w, f, x, y, true, false),
                 value_at(w, f, x, y, false, true)};
}

static int64_t term_mod(mpz_srcptr c, int64_t base, int64_t e, int64_t n)
{
    int64_t product = (int64_t)mpz_fdiv_ui(c, (uint64_t)n);
    for (; e > 0; e /= 2, base = base * base % n)
        product = e % 2 != 0 ? product * base % n : product;
    return product;
}

polynomial polynomial_in_y(const speaker *w, int64_t x, int64_t n)
{
    const int64_t degree = polynomial_degree_in_y(w->at.f);
    int64_t *c = pool_take(w->pool, (size_t)degree + 1, sizeof *c);
    EACH (polynomial_term, t, w->at.f)
        c[t->j] += term_mod(t->c, x, t->i, n);
    polynomial in_y = {0};
    for (int64_t j = degree; j >= 0; j--)
        if (c[j] % n != 0)
            LIST_ADD(w->pool, in_y, (polynomial_term){0, j, z_of(w, c[j] % n)});
    return polynomial_reduced(w, in_y, z_of(w, n));
}

integer_list roots_by_trial(const speaker *w, polynomial in_y, int64_t n)
{
    integer_list roots = {0};
    for (int64_t y = 0; y < n; y++) {
        int64_t sum = 0;
        EACH (polynomial_term, t, in_y)
            sum += term_mod(t->c, y, t->j, n);
        if (sum % n == 0)
            LIST_ADD(w->pool, roots, z_of(w, y));
    }
    return roots;
}

const char *plane_text(const speaker *w, polynomial f)
{
    const char letters[] = {*x_name(w), *y_name(w), '\0'};
    if (f.count <= READABLE_TERMS)
        return bivariate_text(w, f, letters, SENTENCE_DIGITS);
    polynomial_term last = f.items[f.count - 1];
    const bool is_negative = mpz_sgn(last.c) < 0;
    last.c = z_scale(w, last.c, is_negative ? -1 : 1);
    return pool_format(
        w->pool, "%s + … %s %s",
        bivariate_text(w, (polynomial){f.items, END_TERMS}, letters, SENTENCE_DIGITS),
        is_negative ? "−" : "+",
        bivariate_text(w, (polynomial){&last, 1}, letters, SENTENCE_DIGITS));
}

const char *vanishing_text(const speaker *w, polynomial f, int64_t k)
{
    return pool_format(w->pool, "%s ≡ 0  (mod %s)", plane_text(w, f), power(w, k));
}
