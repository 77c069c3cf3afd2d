#include "congruence/bivariate.h"

#include <math.h>

static int64_t larger(int64_t a, int64_t b)
{
    return a > b ? a : b;
}

static univariate *new_rows(modulo m, int64_t count)
{
    return pool_take(m.pool, (size_t)count, sizeof(univariate));
}

static bivariate of_rows(univariate *row, int64_t count)
{
    bivariate f = {-1, -1, -1, row};
    for (int64_t j = 0; j < count; j++)
        if (row[j].degree >= 0)
            f = (bivariate){larger(f.degree, row[j].degree + j), larger(f.in_x, row[j].degree), j,
                            row};
    return f;
}

static bivariate finish(modulo m, polynomial_grid *g)
{
    univariate *row = new_rows(m, g->height);
    for (int64_t j = 0; j < g->height; j++)
        row[j] = univariate_keep(m, g->c + j * g->width, g->width);
    const bivariate f = of_rows(row, g->height);
    grid_clear(g);
    return f;
}

/* With room for every term up to the degree of f. */
static polynomial_grid square_grid(bivariate f)
{
    polynomial_grid g;
    grid_init(&g, larger(f.degree, 0) + 1, larger(f.degree, 0) + 1);
    return g;
}

static polynomial_grid grid_of(bivariate f)
{
    polynomial_grid g = square_grid(f);
    for (int64_t j = 0; j <= f.in_y; j++)
        for (int64_t i = 0; i <= f.row[j].degree; i++)
            mpz_set(grid_at(&g, i, j), f.row[j].c[i]);
    return g;
}

bivariate bivariate_of(modulo m, polynomial f)
{
    polynomial_grid g;
    grid_init_set(&g, f, 0, 0);
    return finish(m, &g);
}

polynomial bivariate_terms(modulo m, bivariate f)
{
    polynomial_grid g = grid_of(f);
    const polynomial terms = grid_keep(m.pool, &g);
    grid_clear(&g);
    return terms;
}

bivariate bivariate_swapped(modulo m, bivariate f)
{
    polynomial_grid g = square_grid(f);
    for (int64_t j = 0; j <= f.in_y; j++)
        for (int64_t i = 0; i <= f.row[j].degree; i++)
            mpz_set(grid_at(&g, j, i), f.row[j].c[i]);
    return finish(m, &g);
}

/* Horner's rule, once for each power of y. */
bivariate bivariate_sheared(modulo m, bivariate f, const mpz_t slope, const mpz_t y0)
{
    polynomial_grid g = grid_of(f);
    for (int64_t done = 0; done < f.in_y; done++) {
        for (int64_t j = f.in_y - 1; j >= done; j--) {
            for (int64_t i = 0; i + j < f.degree; i++) {
                mpz_mod(grid_at(&g, i, j + 1), grid_at(&g, i, j + 1), m.p);
                mpz_addmul(grid_at(&g, i, j), grid_at(&g, i, j + 1), y0);
                mpz_addmul(grid_at(&g, i + 1, j), grid_at(&g, i, j + 1), slope);
            }
        }
    }
    return finish(m, &g);
}

bivariate bivariate_moved(modulo m, bivariate f, const mpz_t x0, const mpz_t y0)
{
    mpz_srcptr level = pool_word(m.pool, 0);
    f = bivariate_swapped(m, bivariate_sheared(m, f, level, y0));
    return bivariate_swapped(m, bivariate_sheared(m, f, level, x0));
}

bivariate bivariate_blown_up(modulo m, bivariate f, int64_t order)
{
    polynomial_grid g = square_grid(f);
    for (int64_t j = 0; j <= f.in_y; j++)
        for (int64_t i = larger(order - j, 0); i <= f.row[j].degree; i++)
            mpz_set(grid_at(&g, i + j - order, j), f.row[j].c[i]);
    return finish(m, &g);
}

bivariate bivariate_by_x(modulo m, bivariate f)
{
    univariate *row = new_rows(m, f.in_y + 1);
    for (int64_t j = 0; j <= f.in_y; j++)
        row[j] = univariate_derivative(m, f.row[j]);
    return of_rows(row, f.in_y + 1);
}

univariate bivariate_column(modulo m, bivariate f, const mpz_t x0)
{
    polynomial_grid g;
    grid_init(&g, larger(f.in_y, 0) + 1, 1);
    for (int64_t j = 0; j <= f.in_y; j++)
        univariate_value(g.c[j], f.row[j], x0, m.p);
    return finish(m, &g).row[0];
}

univariate bivariate_top(modulo m, bivariate f)
{
    polynomial_grid g;
    grid_init(&g, larger(f.in_y, 0) + 1, 1);
    for (int64_t j = 0; j <= f.in_y; j++)
        if (f.row[j].degree == f.degree - j)
            mpz_set(g.c[j], f.row[j].c[f.degree - j]);
    return finish(m, &g).row[0];
}

univariate bivariate_content(modulo m, bivariate f)
{
    univariate common = {.degree = -1};
    for (int64_t j = f.in_y; j >= 0 && common.degree != 0; j--)
        common = univariate_gcd(m, common, f.row[j]);
    return common;
}

/* f(x, x^width) */
static univariate flattened(modulo m, bivariate f, int64_t width)
{
    polynomial_grid g;
    grid_init(&g, width * (f.in_y + 1), 1);
    for (int64_t j = 0; j <= f.in_y; j++)
        for (int64_t i = 0; i <= f.row[j].degree; i++)
            mpz_set(g.c[j * width + i], f.row[j].c[i]);
    return finish(m, &g).row[0];
}

/* Kronecker's substitution. */
bivariate bivariate_quotient(modulo m, bivariate f, bivariate g)
{
    const int64_t width = f.in_x + 1;
    const univariate flat = univariate_quotient(m, flattened(m, f, width), flattened(m, g, width));
    polynomial_grid quotient;
    grid_init(&quotient, width, f.in_y + 1);
    for (int64_t n = 0; n <= flat.degree; n++)
        mpz_set(quotient.c[n], flat.c[n]);
    return finish(m, &quotient);
}

/* No subresultant of f and ∂f/∂y has a degree above (2·in_y − 1)·in_x, the leading row has at most
   in_x roots, and in_x + 1 good columns determine a factor of f. */
int64_t bivariate_columns_needed(bivariate f)
{
    return larger((2 * f.in_y + 1) * f.in_x, f.degree) + 1;
}

double bivariate_blinks(bivariate f, const mpz_t p)
{
    const double columns = (double)bivariate_columns_needed(f);
    const double products = columns * ((double)(f.in_y + 1) * (double)(f.in_y + 24) + columns / 2);
    return products * (40 + 8 * pow((double)mpz_size(p), 1.6)) * 1e-9 / BLINK_SECONDS;
}

bivariate bivariate_primitive(modulo m, bivariate f)
{
    univariate content = bivariate_content(m, f);
    return content.degree == 0 ? f : bivariate_quotient(m, f, of_rows(&content, 1));
}

/* The number of distinct roots of a column in an algebraic closure, or −1 if its degree falls. */
static int64_t distinct_roots(bivariate f, const mpz_t x, const mpz_t p)
{
    const modulo scratch = {pool_new(), p};
    const univariate column = bivariate_column(scratch, f, x);
    const int64_t count =
        column.degree < f.in_y ? -1 : f.in_y - univariate_repeated(scratch, column).degree;
    pool_release(scratch.pool);
    return count;
}

/* The radicals of the columns with the most distinct roots are the columns of the radical, times
   a polynomial in x (Brown's method for a gcd). */
static bivariate radical_of_primitive(modulo m, bivariate f)
{
    integer_list nodes = {0};
    int64_t most = 0;
    for (int64_t n = 0; n < bivariate_columns_needed(f); n++) {
        mpz_srcptr x = pool_word(m.pool, n);
        const int64_t count = distinct_roots(f, x, m.p);
        if (count == f.in_y)
            return f;
        if (count > most) {
            most = count;
            nodes = (integer_list){0};
        }
        if (count == most && (int64_t)nodes.count <= f.in_x)
            LIST_ADD(m.pool, nodes, x);
    }
    integer_list *values = pool_take(m.pool, (size_t)most + 1, sizeof *values);
    for (size_t n = 0; n < nodes.count; n++) {
        const univariate column = univariate_radical(m, bivariate_column(m, f, nodes.items[n]));
        for (int64_t j = 0; j <= most; j++)
            LIST_ADD(m.pool, values[j], column.c[j]);
    }
    univariate *row = new_rows(m, most + 1);
    for (int64_t j = 0; j <= most; j++)
        row[j] = univariate_through(m, nodes, values[j].items);
    return bivariate_primitive(m, of_rows(row, most + 1));
}

bivariate bivariate_radical(modulo m, bivariate f)
{
    const univariate content = univariate_radical(m, bivariate_content(m, f));
    const bivariate rest = radical_of_primitive(m, bivariate_primitive(m, f));
    if (content.degree + rest.degree == f.degree)
        return f;
    univariate *row = new_rows(m, rest.in_y + 1);
    for (int64_t j = 0; j <= rest.in_y; j++)
        row[j] = univariate_product(m, content, rest.row[j]);
    return of_rows(row, rest.in_y + 1);
}

univariate bivariate_discriminant(modulo m, bivariate f)
{
    const int64_t by_rows = (2 * f.in_y - 1) * f.in_x;
    const int64_t by_bezout = f.degree * (f.degree - 1);
    const int64_t degree = by_rows < by_bezout ? by_rows : by_bezout;
    integer_list nodes = {0}, values = {0};
    for (int64_t n = 0; (int64_t)nodes.count <= degree; n++) {
        const modulo scratch = {pool_new(), m.p};
        mpz_srcptr x = pool_word(m.pool, n);
        const univariate column = bivariate_column(scratch, f, x);
        if (column.degree == f.in_y) {
            LIST_ADD(m.pool, nodes, x);
            LIST_ADD(m.pool, values,
                     univariate_resultant(m, column, univariate_derivative(scratch, column)));
        }
        pool_release(scratch.pool);
    }
    return univariate_through(m, nodes, values.items);
}
