#include "congruence/census.h"

#include <stdlib.h>

#include "arith/word.h"
#include "base/bounds.h"
#include "congruence/character_sum.h"
#include "congruence/every_x.h"
#include "congruence/singular.h"

/* A cubic without a zero in so many columns is left to the sweep. */
enum { COLUMNS_TRIED = 100 };

typedef enum { NOT_THIS_SHAPE, COUNTED, FAILED } attempt;

static attempt outcome_of(bool ok)
{
    return ok ? COUNTED : FAILED;
}

/* Adds `weight` for each root of g, which is every residue if g = 0. */
static bool add_roots(mpz_t out, const mpz_t weight, modulo m, univariate g, job *j)
{
    integer_list roots;
    if (!univariate_roots(&roots, m, g, j))
        return false;
    mpz_addmul(out, weight, g.degree < 0 ? m.p : pool_word(m.pool, (int64_t)roots.count));
    return true;
}

/* a·y² + b·y + c has 1 + χ(b² − 4ac) roots, and a·y + b has one. Where a vanishes there is one
   fewer than that, or p of them if everything does. */
static bool count_quadratic(mpz_t out, modulo m, bivariate f, job *j)
{
    mpz_set_ui(out, 0);
    if (f.in_y == 2) {
        const univariate square = univariate_product(m, f.row[1], f.row[1]);
        if (!character_sum(out, m, univariate_add_product(m, square, -4, f.row[2], f.row[0]), j))
            return false;
    }
    if (f.in_y > 0) {
        mpz_add(out, out, m.p);
        if (!add_roots(out, pool_word(m.pool, -1), m, f.row[f.in_y], j))
            return false;
    }
    return add_roots(out, m.p, m, bivariate_content(m, f), j);
}

/* If the exponents of f lie on a line, it is a monomial times g(x^a·y^b) with a and b coprime. Off
   the axes, x^a·y^b takes each value but 0 exactly p − 1 times. */
static attempt try_one_monomial(mpz_t out, modulo m, bivariate f, job *j)
{
    const polynomial terms = bivariate_terms(m, f);
    const polynomial_term *first = terms.items, *last = first + terms.count - 1;
    const int64_t a = last->i - first->i, b = last->j - first->j;
    EACH (polynomial_term, t, terms)
        if ((t->i - first->i) * b != (t->j - first->j) * a)
            return NOT_THIS_SHAPE;
    mpz_srcptr zero = pool_word(m.pool, 0), one = pool_word(m.pool, 1);
    univariate g = {(int64_t)word_gcd((uint64_t)llabs(a), (uint64_t)llabs(b)), NULL};
    g.c = pool_take(m.pool, (size_t)g.degree + 1, sizeof(mpz_srcptr));
    for (int64_t n = 0; n <= g.degree; n++) {
        mpz_srcptr c = n == 0 ? first->c
                              : polynomial_coefficient(terms, first->i + n * a / g.degree,
                                                       first->j + n * b / g.degree);
        g.c[n] = c != NULL ? c : zero;
    }
    mpz_sub_ui(out, m.p, 1);
    mpz_srcptr units = pool_integer(m.pool, out);
    mpz_set_si(out, polynomial_coefficient(terms, 0, 0) == NULL ? -1 : 0); /* on both axes */
    return outcome_of(add_roots(out, units, m, g, j) && add_roots(out, one, m, f.row[0], j) &&
                      add_roots(out, one, m, bivariate_column(m, f, zero), j));
}

static attempt try_plain_shapes(mpz_t out, modulo m, bivariate f, job *j)
{
    if (f.in_x < f.in_y)
        f = bivariate_swapped(m, f);
    return f.in_y <= 2 ? outcome_of(count_quadratic(out, m, f, j)) : try_one_monomial(out, m, f, j);
}

/* Adds what the vertical lines of f have beyond the rest of it. */
static bool add_verticals(mpz_t out, modulo m, bivariate f, job *j)
{
    const bivariate rest = bivariate_primitive(m, f);
    integer_list xs;
    bool ok = univariate_roots(&xs, m, bivariate_content(m, f), j);
    for (size_t n = 0; ok && n < xs.count; n++) {
        mpz_add(out, out, m.p);
        ok = add_roots(out, pool_word(m.pool, -1), m, bivariate_column(m, rest, xs.items[n]), j);
    }
    return ok;
}

/* The lines of one direction are made vertical, and counted apart from the rest. */
static attempt try_lines(mpz_t out, modulo m, bivariate f, job *j)
{
    if (bivariate_content(m, f).degree > 0)
        return outcome_of(census(out, m, bivariate_primitive(m, f), j) &&
                          add_verticals(out, m, f, j));
    integer_list slopes;
    if (!univariate_roots(&slopes, m, bivariate_top(m, f), j))
        return FAILED;
    mpz_srcptr zero = pool_word(m.pool, 0);
    for (size_t n = 0; n < slopes.count; n++) {
        const bivariate g = bivariate_swapped(m, bivariate_sheared(m, f, slopes.items[n], zero));
        if (bivariate_content(m, g).degree == 0)
            continue;
        mpz_neg(out, slopes.items[n]);
        const bivariate rest =
            bivariate_sheared(m, bivariate_swapped(m, bivariate_primitive(m, g)), out, zero);
        return outcome_of(census(out, m, rest, j) && add_verticals(out, m, g, j));
    }
    return NOT_THIS_SHAPE;
}

/* Along an asymptote the degree falls. */
static attempt try_asymptotes(mpz_t out, modulo m, bivariate f, job *j)
{
    univariate top = bivariate_top(m, f);
    for (int64_t order = 1; order < f.degree - 2; order++)
        top = univariate_repeated(m, top);
    integer_list slopes;
    if (!univariate_roots(&slopes, m, top, j))
        return FAILED;
    attempt a = NOT_THIS_SHAPE;
    for (size_t n = 0; a == NOT_THIS_SHAPE && n < slopes.count; n++)
        a = try_plain_shapes(out, m, bivariate_sheared(m, f, slopes.items[n], pool_word(m.pool, 0)),
                             j);
    return a;
}

/* Moves a zero to the origin. If the lines y = tx meet the curve at most twice more, the pairs
   (x, t) are counted instead, which differ from the zeros only where x = 0. */
static attempt try_point(mpz_t out, modulo m, bivariate f, const mpz_t x, const mpz_t y, job *j)
{
    f = bivariate_moved(m, f, x, y);
    const attempt a = try_one_monomial(out, m, f, j);
    const polynomial terms = bivariate_terms(m, f);
    const int64_t order = terms.items[terms.count - 1].i + terms.items[terms.count - 1].j;
    if (a != NOT_THIS_SHAPE || f.degree - order > 2)
        return a;
    const bivariate g = bivariate_blown_up(m, f, order);
    mpz_srcptr zero = pool_word(m.pool, 0);
    return outcome_of(count_quadratic(out, m, bivariate_swapped(m, g), j) &&
                      add_roots(out, pool_word(m.pool, -1), m, bivariate_column(m, g, zero), j) &&
                      add_roots(out, pool_word(m.pool, 1), m, bivariate_column(m, f, zero), j));
}

static attempt try_column(mpz_t out, modulo m, bivariate f, const mpz_t x, univariate in_y, job *j)
{
    integer_list ys;
    if (!univariate_roots(&ys, m, in_y, j))
        return FAILED;
    attempt a = NOT_THIS_SHAPE;
    for (size_t n = 0; a == NOT_THIS_SHAPE && n < ys.count; n++)
        a = try_point(out, m, f, x, ys.items[n], j);
    return a;
}

static attempt try_singular_points(mpz_t out, modulo m, bivariate f, job *j)
{
    integer_list xs;
    if (!singular_columns(&xs, m, f, j))
        return FAILED;
    const bivariate by_x = bivariate_by_x(m, f);
    attempt a = NOT_THIS_SHAPE;
    for (size_t n = 0; a == NOT_THIS_SHAPE && n < xs.count; n++) {
        const modulo scratch = {pool_new(), m.p};
        a = try_column(out, scratch, f, xs.items[n],
                       singular_in_column(scratch, f, by_x, xs.items[n]), j);
        pool_release(scratch.pool);
    }
    return a;
}

/* Any zero of a cubic serves. */
static attempt try_cubic(mpz_t out, modulo m, bivariate f, job *j)
{
    attempt a = NOT_THIS_SHAPE;
    for (int64_t n = 0; a == NOT_THIS_SHAPE && n < COLUMNS_TRIED; n++) {
        mpz_srcptr x = pool_word(m.pool, n);
        a = try_column(out, m, f, x, bivariate_column(m, f, x), j);
    }
    return a;
}

/* The shapes that show only without repeated factors, or in other coordinates. */
static attempt try_hidden_shapes(mpz_t out, modulo m, bivariate f, job *j)
{
    attempt a = try_asymptotes(out, m, f, j);
    if (a == NOT_THIS_SHAPE)
        a = try_singular_points(out, m, f, j);
    if (a == NOT_THIS_SHAPE)
        a = try_lines(out, m, f, j);
    return a == NOT_THIS_SHAPE && f.degree == 3 ? try_cubic(out, m, f, j) : a;
}

static bool is_worth_algebra(bivariate f, const mpz_t p, const job *j)
{
    const double blinks = bivariate_blinks(f, p);
    return mpz_cmp_si(p, bivariate_columns_needed(f) + COLUMNS_TRIED) > 0 &&
           blinks <= BOUND_SINGULAR_BLINKS && 4 * blinks < every_x_blinks(f, p, j);
}

bool census(mpz_t out, modulo m, bivariate f, job *j)
{
    if (f.in_x < f.in_y)
        f = bivariate_swapped(m, f);
    attempt a = try_plain_shapes(out, m, f, j);
    if (a == NOT_THIS_SHAPE && is_worth_algebra(f, m.p, j)) {
        if (!singular_admit(f, m.p, j))
            return false;
        const bivariate radical = bivariate_radical(m, f);
        if (radical.degree < f.degree)
            return census(out, m, radical, j);
        a = try_hidden_shapes(out, m, f, j);
    }
    return a == NOT_THIS_SHAPE ? every_x_zeros(out, m, f, j) : a == COUNTED;
}
