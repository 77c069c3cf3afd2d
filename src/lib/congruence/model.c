#include "congruence/model.h"

#include "trace/extension.h"

enum { QUARTIC = 4, MOST_BITS = 1 << 16 };

/* A row of the grid is a coefficient of y. */
static void add_product(polynomial_grid *D, const polynomial_grid *f, int64_t first, int64_t second,
                        int64_t times)
{
    mpz_t product;
    mpz_init(product);
    for (int64_t m = 0; m < f->width; m++) {
        for (int64_t n = 0; mpz_sgn(grid_at(f, m, first)) != 0 && n < f->width; n++) {
            mpz_mul_si(product, grid_at(f, m, first), times);
            mpz_addmul(grid_at(D, m + n, 0), product, grid_at(f, n, second));
        }
    }
    mpz_clear(product);
}

/* For D = e₄x⁴ + … + e₀ it is Y² = X³ + e₂X² + (e₃e₁ − 4e₄e₀)X + e₃²e₀ + e₄(e₁² − 4e₂e₀). */
static integer_list jacobian(pool *into, mpz_t *e)
{
    integer_list a = {0};
    mpz_t four_e0, z, part;
    mpz_inits(four_e0, z, part, NULL);
    mpz_mul_2exp(four_e0, e[0], 2);
    LIST_ADD(into, a, pool_word(into, 0));
    LIST_ADD(into, a, pool_integer(into, e[2]));
    LIST_ADD(into, a, pool_word(into, 0));
    mpz_mul(z, e[3], e[1]);
    mpz_submul(z, e[4], four_e0);
    LIST_ADD(into, a, pool_integer(into, z));
    mpz_mul(part, e[1], e[1]);
    mpz_submul(part, e[2], four_e0);
    mpz_mul(z, e[3], e[3]);
    mpz_mul(z, z, e[0]);
    mpz_addmul(z, e[4], part);
    LIST_ADD(into, a, pool_integer(into, z));
    mpz_clears(four_e0, z, part, NULL);
    return a;
}

/* The model's discriminant, which is even, times the common factor of a. */
static mpz_srcptr bad_primes(pool *into, const weierstrass_model *model)
{
    curve E;
    curve_init(&E, model->coefficients.items);
    mpz_t bad;
    mpz_init(bad);
    EACH (polynomial_term, t, model->a)
        mpz_gcd(bad, bad, t->c);
    mpz_mul(bad, bad, E.discriminant);
    mpz_srcptr kept = pool_integer(into, bad);
    mpz_clear(bad);
    curve_clear(&E);
    return kept;
}

static const weierstrass_model *find_in_y(pool *into, polynomial f, bool is_transposed)
{
    if (polynomial_degree_in_y(f) != 2)
        return NULL;
    weierstrass_model model = {.is_transposed = is_transposed};
    bool has_b = false;
    EACH (polynomial_term, t, f) {
        has_b |= t->j == 1;
        if (t->j == 2)
            LIST_ADD(into, model.a, (polynomial_term){t->i, 0, pool_integer(into, t->c)});
    }
    polynomial_grid rows, D;
    grid_init_set(&rows, f, QUARTIC, 0);
    grid_init(&D, 2 * rows.width, 1);
    add_product(&D, &rows, 1, 1, 1);
    add_product(&D, &rows, 2, 0, has_b ? -4 : -1);
    model.D = grid_keep(into, &D);
    const int64_t degree = polynomial_degree(model.D);
    if (degree >= 3 && degree <= QUARTIC && polynomial_degree(model.a) <= 2) {
        model.coefficients = jacobian(into, D.c);
        model.bad = bad_primes(into, &model);
    }
    grid_clear(&rows);
    grid_clear(&D);
    return model.bad != NULL && mpz_sgn(model.bad) != 0 ? pool_copy(into, &model, sizeof model)
                                                        : NULL;
}

const weierstrass_model *model_find(pool *into, polynomial f)
{
    if (polynomial_bits(f) > MOST_BITS)
        return NULL;
    const weierstrass_model *model = find_in_y(into, f, false);
    if (model != NULL || polynomial_degree_in_x(f) != 2)
        return model;
    polynomial_grid transposed;
    grid_init(&transposed, polynomial_degree_in_y(f) + 1, 3);
    EACH (polynomial_term, t, f)
        mpz_set(grid_at(&transposed, t->j, t->i), t->c);
    model = find_in_y(into, grid_keep(into, &transposed), true);
    grid_clear(&transposed);
    return model;
}

bool model_serves(const weierstrass_model *model, const mpz_t n)
{
    mpz_t common;
    mpz_init(common);
    mpz_gcd(common, model->bad, n);
    const bool serves = mpz_cmp_ui(common, 1) == 0;
    mpz_clear(common);
    return serves;
}

/* How many square roots z has in GF(p^k), in which all of GF(p) is a square for even k. */
static int64_t square_roots(const mpz_t z, const mpz_t p, int64_t k)
{
    const int character = mpz_jacobi(z, p);
    return 1 + (k % 2 == 0 ? character * character : character);
}

static int64_t count_poles(polynomial a, const mpz_t p, int64_t k)
{
    polynomial_grid g;
    grid_init_set(&g, a, 3, 1);
    int64_t poles = !mpz_divisible_p(g.c[1], p);
    if (!mpz_divisible_p(g.c[2], p)) {
        mpz_mul(g.c[1], g.c[1], g.c[1]);
        mpz_mul_2exp(g.c[0], g.c[0], 2);
        mpz_submul(g.c[1], g.c[0], g.c[2]);
        poles = square_roots(g.c[1], p, k);
    }
    grid_clear(&g);
    return poles;
}

bool model_count_over(model_count *out, pool *into, const weierstrass_model *model, const mpz_t p,
                      int64_t k, job *j)
{
    curve E;
    curve_init(&E, model->coefficients.items);
    mpz_t n;
    mpz_init(n);
    const bool ok = extension_count(n, &E, p, k, NULL, j);
    if (ok) {
        mpz_srcptr leading = polynomial_coefficient(model->D, QUARTIC, 0);
        mpz_add_ui(n, n, 1);
        *out = (model_count){.order = pool_integer(into, n),
                             .at_infinity = leading != NULL ? square_roots(leading, p, k) : 1,
                             .poles = count_poles(model->a, p, k)};
        mpz_sub_ui(n, n, (uint64_t)(out->at_infinity + out->poles));
        out->count = pool_integer(into, n);
    }
    mpz_clear(n);
    curve_clear(&E);
    return ok;
}
