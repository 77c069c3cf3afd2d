/* Polynomials in x and y over the integers. They live in a pool, and never change. */
#ifndef ECTERM_ARITH_POLYNOMIAL_H
#define ECTERM_ARITH_POLYNOMIAL_H

#include <stdbool.h>

#include "base/pool.h"

/* c·x^i·y^j, with c != 0. */
typedef struct {
    int64_t i, j;
    mpz_srcptr c;
} polynomial_term;

/* By falling degree, and then by falling power of x. The zero polynomial has no term. */
typedef LIST(polynomial_term) polynomial;

/* A copy in another pool. */
polynomial polynomial_keep(pool *into, polynomial f);

/* Each is 0 for the zero polynomial. */
int64_t polynomial_degree(polynomial f);
int64_t polynomial_degree_in_x(polynomial f);
int64_t polynomial_degree_in_y(polynomial f);

/* The length of its longest coefficient. */
size_t polynomial_bits(polynomial f);

/* NULL if it is 0. */
mpz_srcptr polynomial_coefficient(polynomial f, int64_t i, int64_t j);

bool polynomial_equal(polynomial f, polynomial g);

/* A polynomial while it is being computed: room for x^i·y^j with i < width and j < height. */
typedef struct {
    int64_t width, height;
    mpz_t *c;
} polynomial_grid;

/* To zero; and to f, with room for these powers at least. */
void grid_init(polynomial_grid *g, int64_t width, int64_t height);
void grid_init_set(polynomial_grid *g, polynomial f, int64_t width, int64_t height);
void grid_clear(polynomial_grid *g);

static inline mpz_ptr grid_at(const polynomial_grid *g, int64_t i, int64_t j)
{
    return g->c[j * g->width + i];
}

polynomial grid_keep(pool *into, const polynomial_grid *g);

#endif
