#include "arith/polynomial.h"

#include "base/memory.h"

polynomial polynomial_keep(pool *into, polynomial f)
{
    polynomial copy = {0};
    EACH (polynomial_term, t, f)
        LIST_ADD(into, copy, (polynomial_term){t->i, t->j, pool_integer(into, t->c)});
    return copy;
}

int64_t polynomial_degree(polynomial f)
{
    return f.count > 0 ? f.items[0].i + f.items[0].j : 0;
}

int64_t polynomial_degree_in_x(polynomial f)
{
    int64_t degree = 0;
    EACH (polynomial_term, t, f)
        degree = t->i > degree ? t->i : degree;
    return degree;
}

int64_t polynomial_degree_in_y(polynomial f)
{
    int64_t degree = 0;
    EACH (polynomial_term, t, f)
        degree = t->j > degree ? t->j : degree;
    return degree;
}

size_t polynomial_bits(polynomial f)
{
    size_t bits = 0;
    EACH (polynomial_term, t, f)
        bits = mpz_sizeinbase(t->c, 2) > bits ? mpz_sizeinbase(t->c, 2) : bits;
    return bits;
}

mpz_srcptr polynomial_coefficient(polynomial f, int64_t i, int64_t j)
{
    EACH (polynomial_term, t, f)
        if (t->i == i && t->j == j)
            return t->c;
    return NULL;
}

bool polynomial_equal(polynomial f, polynomial g)
{
    bool is_equal = f.count == g.count;
    for (size_t n = 0; is_equal && n < f.count; n++)
        is_equal = f.items[n].i == g.items[n].i && f.items[n].j == g.items[n].j &&
                   mpz_cmp(f.items[n].c, g.items[n].c) == 0;
    return is_equal;
}

void grid_init(polynomial_grid *g, int64_t width, int64_t height)
{
    *g = (polynomial_grid){width, height, memory_new((size_t)(width * height), sizeof(mpz_t))};
    for (int64_t n = 0; n < width * height; n++)
        mpz_init(g->c[n]);
}

void grid_init_set(polynomial_grid *g, polynomial f, int64_t width, int64_t height)
{
    const int64_t in_x = polynomial_degree_in_x(f);
    const int64_t in_y = polynomial_degree_in_y(f);
    grid_init(g, width > in_x ? width : in_x + 1, height > in_y ? height : in_y + 1);
    EACH (polynomial_term, t, f)
        mpz_set(grid_at(g, t->i, t->j), t->c);
}

void grid_clear(polynomial_grid *g)
{
    for (int64_t n = 0; n < g->width * g->height; n++)
        mpz_clear(g->c[n]);
    free(g->c);
}

polynomial grid_keep(pool *into, const polynomial_grid *g)
{
    polynomial f = {0};
    for (int64_t degree = g->width + g->height - 2; degree >= 0; degree--)
        for (int64_t i = degree < g->width ? degree : g->width - 1;
             i >= 0 && degree - i < g->height; i--)
            if (mpz_sgn(grid_at(g, i, degree - i)) != 0)
                LIST_ADD(into, f,
                         (polynomial_term){i, degree - i,
                                           pool_integer(into, grid_at(g, i, degree - i))});
    return f;
}
