#include "curve/plane.h"

#include "curve/curve.h"

const plane_curve *plane_keep(pool *into, const plane_curve *C)
{
    return C != NULL ? plane_of_sides(into, C->left, C->right, C->denominator) : NULL;
}

const plane_curve *plane_of_sides(pool *into, polynomial left, polynomial right,
                                  const mpz_t denominator)
{
    polynomial_grid f;
    grid_init_set(&f, left, polynomial_degree_in_x(right) + 1, polynomial_degree_in_y(right) + 1);
    EACH (polynomial_term, t, right)
        mpz_sub(grid_at(&f, t->i, t->j), grid_at(&f, t->i, t->j), t->c);
    const plane_curve *C =
        POOL_COPY(into, plane_curve, grid_keep(into, &f), polynomial_keep(into, left),
                  polynomial_keep(into, right), pool_integer(into, denominator));
    grid_clear(&f);
    return C;
}

const plane_curve *plane_of_edwards(pool *into, const standard_edwards *row)
{
    mpz_t a, d, one;
    mpz_init_set_str(a, row->a, 0);
    mpz_init_set_str(d, row->d, 0);
    mpz_init_set_ui(one, 1);
    const plane_curve *C =
        plane_of_sides(into, (polynomial){(polynomial_term[]){{2, 0, a}, {0, 2, one}}, 2},
                       (polynomial){(polynomial_term[]){{2, 2, d}, {0, 0, one}}, 2}, one);
    mpz_clears(a, d, one, NULL);
    return C;
}

polynomial plane_polynomial_of(pool *into, integer_list coefficients)
{
    polynomial_grid f;
    grid_init(&f, 4, 3);
    mpz_set_si(grid_at(&f, 0, 2), 1);
    mpz_set_si(grid_at(&f, 3, 0), -1);
    mpz_set(grid_at(&f, 1, 1), coefficients.items[CURVE_A1]);
    mpz_set(grid_at(&f, 0, 1), coefficients.items[CURVE_A3]);
    mpz_neg(grid_at(&f, 2, 0), coefficients.items[CURVE_A2]);
    mpz_neg(grid_at(&f, 1, 0), coefficients.items[CURVE_A4]);
    mpz_neg(grid_at(&f, 0, 0), coefficients.items[CURVE_A6]);
    const polynomial kept = grid_keep(into, &f);
    grid_clear(&f);
    return kept;
}
