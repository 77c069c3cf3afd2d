#include "support.h"

#include <inttypes.h>
#include <string.h>

#include "brute/brute.h"
#include "curve/standard.h"
#include "group/order.h"

/* A small equation through the point (x, y). */
typedef struct {
    int64_t a[CURVE_COEFFICIENTS];
    int64_t x, y;
} sample_curve;

/* The homogeneous equation, and then its three derivatives. */
static void evaluate_cubic(int64_t out[4], const int64_t *a, int64_t x, int64_t y, int64_t z)
{
    out[0] =
        y * z * (y + a[0] * x + a[2] * z) - x * x * (x + a[1] * z) - z * z * (a[3] * x + a[4] * z);
    out[1] = a[0] * y * z - 3 * x * x - 2 * a[1] * x * z - a[3] * z * z;
    out[2] = z * (2 * y + a[0] * x + a[2] * z);
    out[3] = y * (y + a[0] * x + 2 * a[2] * z) - a[1] * x * x - z * (2 * a[3] * x + 3 * a[4] * z);
}

static int64_t common_divisor(int64_t a, int64_t b)
{
    return b == 0 ? llabs(a) : common_divisor(b, a % b);
}

static bool is_smooth_point(const int64_t *a, int64_t x, int64_t y, int64_t z, int64_t n)
{
    int64_t F[4];
    evaluate_cubic(F, a, x, y, z);
    return F[0] % n == 0 &&
           common_divisor(common_divisor(F[1], F[2]), common_divisor(F[3], n)) == 1;
}

static sample_curve draw_sample(bool is_short)
{
    sample_curve s = {.x = draw(-2, 2), .y = draw(-2, 2)};
    for (size_t i = is_short ? CURVE_A4 : 0; i < CURVE_A6; i++)
        s.a[i] = draw(-3, 3);
    int64_t F[4];
    evaluate_cubic(F, s.a, s.x, s.y, 1);
    s.a[CURVE_A6] = F[0];
    return F[1] != 0 || F[2] != 0 ? s : draw_sample(is_short);
}

static phrase name_of(const sample_curve *s, int64_t n)
{
    return brief_format("(%" PRId64 ", %" PRId64 ") on [%" PRId64 ",%" PRId64 ",%" PRId64
                        ",%" PRId64 ",%" PRId64 "] mod %" PRId64,
                        s->x, s->y, s->a[0], s->a[1], s->a[2], s->a[3], s->a[4], n);
}

/* These objects last as long as the test. */
static mpz_srcptr word(int64_t n)
{
    return pool_word(results, n);
}

static mpq_srcptr fraction(mpz_srcptr z)
{
    mpq_ptr q = pool_take(results, 1, sizeof *q);
    *mpq_numref(q) = *z;
    *mpq_denref(q) = *word(1);
    return q;
}

static void release_law(void *G)
{
    law_clear(G);
}

static void release_point(void *P)
{
    group_point_clear(P);
}

static const group_law *law_of(const mpz_srcptr a[CURVE_COEFFICIENTS], mpz_srcptr n)
{
    mpq_srcptr fractions[CURVE_COEFFICIENTS];
    for (size_t i = 0; i < CURVE_COEFFICIENTS; i++)
        fractions[i] = fraction(a[i]);
    group_law *G = pool_take(results, 1, sizeof *G);
    law_init(G, fractions, n);
    pool_defer(results, release_law, G);
    return G;
}

#define WORDS(a)                                                                                   \
    ((const mpz_srcptr[]){word((a)[0]), word((a)[1]), word((a)[2]), word((a)[3]), word((a)[4])})

static group_point *infinity(void)
{
    group_point *P = pool_take(results, 1, sizeof *P);
    group_point_init(P);
    pool_defer(results, release_point, P);
    return P;
}

/* NULL if it is not in the group. */
static const group_point *point_of(const group_law *G, mpq_srcptr x, mpq_srcptr y)
{
    group_point *P = infinity();
    failure ignored;
    return law_point(P, G, x, y, &ignored) ? P : NULL;
}

static const group_point *point_at(const group_law *G, int64_t x, int64_t y)
{
    return point_of(G, fraction(word(x)), fraction(word(y)));
}

static const group_point *sum(const group_law *G, const group_point *P, const group_point *Q)
{
    group_point *R = infinity();
    REQUIRE(law_add(R, G, P, Q, &work), "%s", work.failure.message);
    return R;
}

static const group_point *multiple(const group_law *G, mpz_srcptr n, const group_point *P)
{
    group_point *R = infinity();
    REQUIRE(law_multiply(R, G, n, P, &work), "%s", work.failure.message);
    return R;
}

static bool same(const group_point *P, const group_point *Q)
{
    return P->is_zero == Q->is_zero &&
           (P->is_zero || (mpq_equal(P->x, Q->x) && mpq_equal(P->y, Q->y)));
}

static int64_t order_of(const group_law *G, const group_point *P)
{
    mpz_t z;
    mpz_init(z);
    REQUIRE(group_point_order(z, G, P, &work), "%s", work.failure.message);
    const int64_t order = mpz_get_si(z);
    mpz_clear(z);
    return order;
}

enum { NO_LOGARITHM = -1 };

static int64_t logarithm_of(const group_law *G, const group_point *Q, const group_point *P)
{
    mpz_t z;
    mpz_init(z);
    const bool ok = group_logarithm(z, G, Q, P, &work);
    REQUIRE(ok || work.failure.kind == FAILURE_DOMAIN, "%s", work.failure.message);
    const int64_t n = ok ? mpz_get_si(z) : NO_LOGARITHM;
    work.failure.kind = FAILURE_NONE;
    mpz_clear(z);
    return n;
}

static bool obeys_axioms(const group_law *G, const group_point *P, const group_point *Q,
                         const group_point *R)
{
    const group_point *S = sum(G, P, Q);
    group_point *opposite = infinity();
    law_negate(opposite, G, P);
    const int64_t m = draw(-4, 4), n = draw(-4, 4);
    return (S->is_zero || point_of(G, S->x, S->y) != NULL) && same(S, sum(G, Q, P)) &&
           same(sum(G, S, R), sum(G, P, sum(G, Q, R))) && same(sum(G, P, infinity()), P) &&
           sum(G, P, opposite)->is_zero &&
           same(multiple(G, word(m + n), P),
                sum(G, multiple(G, word(m), P), multiple(G, word(n), P)));
}

START_TEST(the_axioms_hold_mod_primes_and_over_the_rationals)
{
    static const int64_t moduli[] = {0, 2, 3, 5, 7, 13, 31};
    for (size_t i = 0; i < 40 * LENGTH_OF(moduli); i++) {
        const int64_t n = moduli[i % LENGTH_OF(moduli)];
        const sample_curve s = draw_sample(i % 2 == 0);
        const group_law *G = law_of(WORDS(s.a), word(n));
        const int64_t side = n == 0 ? 21 : n;
        LIST(const group_point *) points = {0};
        LIST_ADD(results, points, infinity());
        for (int64_t cell = 0; cell < side * side; cell++) {
            const int64_t x = cell / side - side / 2, y = cell % side - side / 2;
            if (is_smooth_point(s.a, x, y, 1, n == 0 ? 1000003 : n))
                LIST_ADD(results, points, point_at(G, x, y));
        }
        const int64_t last = (int64_t)points.count - 1;
        for (int round = 0; round < 10; round++)
            REQUIRE(obeys_axioms(G, points.items[draw(0, last)], points.items[draw(0, last)],
                                 points.items[draw(0, last)]),
                    "%s", name_of(&s, n).text);
    }
}
END_TEST

/* A projective point is a triple up to a unit. */
static int64_t enumerate_group(const int64_t *a, int64_t n)
{
    int64_t triples = 0, units = 1;
    for (int64_t i = 0; i < n * n * n; i++)
        triples += is_smooth_point(a, i % n, i / n % n, i / n / n, n);
    for (int64_t u = 2; u < n; u++)
        units += common_divisor(u, n) == 1;
    return triples / units;
}

START_TEST(orders_count_the_smooth_projective_points)
{
    static const int64_t primes[] = {2, 3, 5, 7};
    mpz_t order;
    mpz_init(order);
    for (int64_t i = 0; i < 400; i++) {
        const sample_curve s = draw_sample(i % 3 == 0);
        const int64_t n = 1 + i % 50, p = primes[i % 4], k = draw(1, 4);
        curve E;
        curve_init(&E, WORDS(s.a));
        REQUIRE(group_order_mod(order, &E, word(n), (integer_list){0}, &work) &&
                    mpz_cmp_si(order, enumerate_group(s.a, n)) == 0,
                "%s", name_of(&s, n).text);

        /* A singular point is defined over the prime field. */
        uint64_t affine = 0, affine_mod_p = 0;
        ck_assert(brute_field(&affine, &E, (uint32_t)p, (uint32_t)k, &work) &&
                  brute_ring(&affine_mod_p, &E, (uint64_t)p, &work));
        REQUIRE(group_order_over(order, &E, word(p), k, &work) &&
                    mpz_cmp_si(order, (int64_t)(affine - affine_mod_p) + enumerate_group(s.a, p)) ==
                        0,
                "%s, degree %" PRId64, name_of(&s, p).text, k);
        curve_clear(&E);
    }
    mpz_clear(order);
}
END_TEST

enum { WALK = 72 };

/* A point over Q is (X/d², Y/d³), and is the point at infinity mod n if n divides d. */
static bool vanishes_mod(const group_point *P, int64_t n)
{
    return P->is_zero || mpz_divisible_ui_p(mpq_denref(P->x), (uint64_t)(n * n));
}

/* The multiples mod n are those over Q, reduced. That needs no law at infinity. */
static void check_against_walk(const sample_curve *s, const group_point *const *multiples,
                               int64_t n)
{
    const group_law *G = law_of(WORDS(s->a), word(n));
    const group_point *P = point_at(G, s->x, s->y);
    int64_t *logarithms = pool_take(results, (size_t)(n * n), sizeof *logarithms);
    int64_t order = 1;
    for (; order <= WALK && !vanishes_mod(multiples[order], n); order++) {
        const group_point *Q = point_of(G, multiples[order]->x, multiples[order]->y);
        if (Q != NULL)
            logarithms[mpz_get_si(mpq_numref(Q->x)) * n + mpz_get_si(mpq_numref(Q->y))] = order;
    }
    const int64_t found = order_of(G, P);
    REQUIRE(order <= WALK ? found == order : found > WALK, "%s", name_of(s, n).text);
    for (int64_t i = 0; i < n * n; i++) {
        if (!is_smooth_point(s->a, i / n, i % n, 1, n))
            continue;
        const int64_t m = logarithm_of(G, point_at(G, i / n, i % n), P);
        REQUIRE(logarithms[i] > 0 ? m == logarithms[i]
                                  : m == NO_LOGARITHM || (m > WALK && m < found),
                "(%" PRId64 ", %" PRId64 ") to the base %s", i / n, i % n, name_of(s, n).text);
    }
}

START_TEST(orders_and_logarithms_mod_n_match_a_walk)
{
    static const int64_t moduli[] = {2,  3,  4,  5,  6,  8,  9,  12, 15, 16, 23,  25,
                                     27, 32, 35, 36, 49, 50, 64, 72, 77, 81, 125, 128};
    for (int round = 0; round < 30; round++) {
        const sample_curve s = draw_sample(round % 3 == 0);
        const group_law *G = law_of(WORDS(s.a), word(0));
        const group_point *multiples[WALK + 1] = {infinity()};
        for (size_t i = 1; i <= WALK; i++)
            multiples[i] = sum(G, multiples[i - 1], point_at(G, s.x, s.y));
        for (size_t i = 0; i < LENGTH_OF(moduli); i++)
            if (is_smooth_point(s.a, s.x, s.y, 1, moduli[i]))
                check_against_walk(&s, multiples, moduli[i]);
    }
}
END_TEST

START_TEST(logarithms_are_found_mod_high_powers)
{
    static const int64_t bases[] = {2, 3, 5, 6, 35, 1009};
    mpz_t n;
    mpz_init(n);
    for (size_t i = 0; i < 60; i++) {
        const sample_curve s = draw_sample(false);
        const int64_t base = bases[i % LENGTH_OF(bases)], m = draw(2, 40);
        const group_law *G = law_of(WORDS(s.a), word(0));
        const group_point *P = point_at(G, s.x, s.y), *Q = multiple(G, word(m), P);
        if (order_of(G, P) != 0)
            continue;
        mpz_ui_pow_ui(n, (uint64_t)base, (uint64_t)draw(30, 90));
        G = law_of(WORDS(s.a), n);
        P = point_at(G, s.x, s.y);
        Q = point_of(G, Q->x, Q->y);
        REQUIRE(P == NULL || Q == NULL || logarithm_of(G, Q, P) == m, "%s", name_of(&s, base).text);
    }
    mpz_clear(n);
}
END_TEST

static void check_over_rationals(const sample_curve *s)
{
    const group_law *G = law_of(WORDS(s->a), word(0));
    const group_point *P = point_at(G, s->x, s->y), *Q = infinity();
    int64_t order = 0;
    for (int64_t m = 0; order == 0 && m < 20; m++) {
        REQUIRE(logarithm_of(G, Q, P) == m, "%" PRId64 " times %s", m, name_of(s, 0).text);
        Q = sum(G, Q, P);
        order = Q->is_zero ? m + 1 : 0;
    }
    REQUIRE(order_of(G, P) == order, "%s", name_of(s, 0).text);
    if (order != 0)
        return;
    REQUIRE(logarithm_of(G, P, Q) == NO_LOGARITHM, "%s", name_of(s, 0).text);
    REQUIRE(logarithm_of(G, multiple(G, word(-7), P), P) == NO_LOGARITHM &&
                strstr(work.failure.message, "7 times") != NULL,
            "%s", name_of(s, 0).text);
}

START_TEST(orders_and_logarithms_over_the_rationals_match_a_walk)
{
    static const sample_curve chosen[] = {
        {{1, -1, 1, -122, 1721}, -9, 49}, /* order 12 */
        {{1, -1, 1, -3, 3}, 1, 0},        /* order 7 */
        {{0, 0, 0, 0, 0}, 4, 8},          /* a cusp */
        {{2, 2, 0, 3, 1}, 0, 1},          /* y² + 2xy = (x + 1)³ − x², another */
        {{0, 1, 0, 0, 0}, 3, 6},          /* a split node */
        {{0, -3, 0, 0, 0}, 12, 36},       /* order 6 on a non-split node */
    };
    for (size_t i = 0; i < LENGTH_OF(chosen) + 40; i++) {
        const sample_curve s = i < LENGTH_OF(chosen) ? chosen[i] : draw_sample(i % 2 == 0);
        check_over_rationals(&s);
    }

    /* Independent points on the curve 389a1, and a multiple plus a point of order 2. */
    const group_law *G = law_of(WORDS(((int64_t[]){0, 1, 1, -2, 0})), word(0));
    ck_assert_int_eq(logarithm_of(G, point_at(G, 0, 0), point_at(G, 1, 0)), NO_LOGARITHM);
    G = law_of(WORDS(((int64_t[]){0, 0, 0, -25, 0})), word(0));
    const group_point *P = point_at(G, -4, 6), *T = point_at(G, 5, 0);
    ck_assert_int_eq(logarithm_of(G, sum(G, multiple(G, word(9), P), T), P), NO_LOGARITHM);
    ck_assert_int_eq(logarithm_of(G, T, P), NO_LOGARITHM);
    ck_assert_int_eq(logarithm_of(G, P, T), NO_LOGARITHM);
}
END_TEST

static mpz_srcptr parsed(const char *digits)
{
    mpz_t z;
    ck_assert_int_eq(mpz_init_set_str(z, digits, 0), 0);
    mpz_srcptr kept = pool_integer(results, z);
    mpz_clear(z);
    return kept;
}

/* The initiator's keys in section 8.1 of RFC 5903. */
START_TEST(a_multiple_on_p256_has_its_published_value)
{
    const standard_curve *row = standard_curve_named("P-256", strlen("P-256"));
    mpz_srcptr a[CURVE_COEFFICIENTS];
    for (size_t i = 0; i < CURVE_COEFFICIENTS; i++)
        a[i] = parsed(row->a[i]);
    const group_law *G = law_of(a, parsed(row->p));
    const group_point *P = point_of(G, fraction(parsed(row->x)), fraction(parsed(row->y)));
    mpz_srcptr key = parsed("0xC88F01F510D9AC3F70A292DAA2316DE544E9AAB8AFE84049C62A9C57862D1433");
    mpz_srcptr x = parsed("0xDAD0B65394221CF9B051E1FECA5787D098DFE637FC90B9EF945D0C3772581180");
    mpz_srcptr y = parsed("0x5271A0461CDB8252D61F1C456FA3E59AB1F45B33ACCF5F58389E0577B8990BB3");
    ck_assert(same(multiple(G, key, P), point_of(G, fraction(x), fraction(y))));
    ck_assert(multiple(G, parsed(row->order), P)->is_zero);
}
END_TEST

void add_group_tests(TCase *tests)
{
    tcase_add_test(tests, the_axioms_hold_mod_primes_and_over_the_rationals);
    tcase_add_test(tests, orders_count_the_smooth_projective_points);
    tcase_add_test(tests, orders_and_logarithms_mod_n_match_a_walk);
    tcase_add_test(tests, logarithms_are_found_mod_high_powers);
    tcase_add_test(tests, orders_and_logarithms_over_the_rationals_match_a_walk);
    tcase_add_test(tests, a_multiple_on_p256_has_its_published_value);
}
