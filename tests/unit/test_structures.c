#include "support.h"

#include "group/field_group.h"
#include "group/prime_field.h"
#include "group/structure.h"

enum { LARGEST = 127, CURVES = 60 };

static int64_t count_smooth_points(const int64_t *a, int64_t p)
{
    int64_t count = 1;
    for (int64_t x = 0; x < p; x++)
        for (int64_t y = 0; y < p; y++)
            count += ((y + a[0] * x + a[2]) * y - ((x + a[1]) * x + a[3]) * x - a[4]) % p == 0 &&
                     ((2 * y + a[0] * x + a[2]) % p != 0 ||
                      ((3 * x + 2 * a[1]) * x + a[3] - a[0] * y) % p != 0);
    return count;
}

/* Marks the multiples of P plus Q, and returns how many were new. */
static int64_t mark_coset(bool seen[][LARGEST], const field_group *F, const group_point *P,
                          int64_t order, const group_point *Q)
{
    group_point R;
    group_point_init(&R);
    group_point_set(&R, Q);
    int64_t fresh = 0;
    for (int64_t i = 0; i < order; i++, field_add(&R, F, &R, P)) {
        bool *at = R.is_zero ? seen[LARGEST]
                             : &seen[mpz_get_ui(mpq_numref(R.x))][mpz_get_ui(mpq_numref(R.y))];
        fresh += !*at;
        *at = true;
    }
    group_point_clear(&R);
    return fresh;
}

static void check_group(const curve *E, const mpz_t p, int64_t size)
{
    field_group F;
    field_group_init_at(&F, E, p);
    group_structure s;
    structure_init(&s);
    REQUIRE(structure_find(&s, E, p, STRUCTURE_WITH_GENERATORS, &work), "no structure");
    const group_point *P = &s.generators[0], *Q = &s.generators[1];
    const int64_t m = mpz_get_si(s.orders[0]), n = mpz_get_si(s.orders[1]);
    REQUIRE(s.status == GENERATORS_PROVED && m * n == size && m % n == 0, "the orders are wrong");
    REQUIRE(field_kills(&F, s.orders[0], P) && field_kills(&F, s.orders[1], Q), "not killed");

    bool seen[LARGEST + 1][LARGEST] = {{false}};
    group_point R;
    group_point_init(&R);
    for (int64_t i = 0; i < n; i++, field_add(&R, &F, &R, Q))
        REQUIRE(mark_coset(seen, &F, P, m, &R) == m, "the sum is not direct");

    mpz_t found;
    mpz_init(found);
    const int64_t k = draw(0, m - 1);
    field_multiply(&R, &F, pool_word(results, k), P);
    REQUIRE(prime_field_point_order(found, &F.law, P, &work) && mpz_cmp_si(found, m) == 0, "order");
    REQUIRE(prime_field_logarithm(found, &F.law, &R, P, &work) && mpz_cmp_si(found, k) == 0, "log");
    field_add(&R, &F, &R, Q);
    REQUIRE(prime_field_logarithm(found, &F.law, &R, P, &work) == (n == 1), "a logarithm outside");
    mpz_clear(found);
    group_point_clear(&R);
    structure_clear(&s);
    field_group_clear(&F);
}

static const int64_t primes[] = {2, 3, 5, 7, 13, 17, 37, 73, 101, LARGEST};

/* A third of the curves are singular at the origin, and half of those have a cusp. */
START_TEST(generators_span_the_enumerated_group)
{
    const int64_t p = primes[_i];
    for (int i = 0; i < CURVES; i++) {
        int64_t a[CURVE_COEFFICIENTS];
        mpz_srcptr coefficients[CURVE_COEFFICIENTS];
        for (size_t k = 0; k < CURVE_COEFFICIENTS; k++) {
            a[k] = i % 6 == 0 || (i % 3 == 0 && k >= CURVE_A3) ? 0 : draw(0, p - 1);
            coefficients[k] = pool_word(results, a[k]);
        }
        curve E;
        curve_init(&E, coefficients);
        check_group(&E, pool_word(results, p), count_smooth_points(a, p));
        curve_clear(&E);
    }
}
END_TEST

void add_structure_tests(TCase *tests)
{
    tcase_add_loop_test(tests, generators_span_the_enumerated_group, 0, LENGTH_OF(primes));
}
