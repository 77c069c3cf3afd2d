#include "support.h"

#include "arith/word.h"
#include "brute/brute.h"
#include "group/field_group.h"
#include "trace/bsgs.h"
#include "trace/cornacchia.h"
#include "trace/deuring.h"
#include "trace/trace.h"
#include "trace/word_group.h"

enum { MOST_PRIMES = 400 };

/* j = 0 and 1728, two with large torsion, an ordinary one, and j = 0 and 1728 in long form. */
static const long curves[][CURVE_COEFFICIENTS] = {
    {0, 0, 0, 0, 1}, {0, 0, 0, -1, 0}, {1, 0, 0, -1070, 7812}, {1, -1, 1, -122, 1721},
    {0, 0, 0, 2, 7}, {0, 0, 1, 0, -7}, {0, 3, 0, 5, 3}};

static void init_curve(curve *E, const long *a)
{
    mpz_t c[CURVE_COEFFICIENTS];
    for (size_t i = 0; i < CURVE_COEFFICIENTS; i++)
        mpz_init_set_si(c[i], a[i]);
    curve_init(E, (const mpz_srcptr[]){c[0], c[1], c[2], c[3], c[4]});
    mpz_clears(c[0], c[1], c[2], c[3], c[4], NULL);
}

static void list_primes(prime_trace *entries, uint64_t from)
{
    for (size_t i = 0; i < MOST_PRIMES; from++)
        if (word_is_prime(from))
            entries[i++].p = from;
}

START_TEST(every_kernel_agrees_with_enumeration)
{
    prime_trace entries[MOST_PRIMES];
    curve E;
    init_curve(&E, curves[_i]);
    list_primes(entries, 2);
    for (kernel_kind kernel = KERNEL_PORTABLE; kernel < KERNEL_COUNT; kernel++) {
        if (!kernel_is_available(kernel))
            continue;
        trace_many(entries, MOST_PRIMES, &E, kernel);
        for (const prime_trace *entry = entries; entry < entries + MOST_PRIMES; entry++) {
            uint64_t count = 0;
            REQUIRE(brute_ring(&count, &E, entry->p, &work) &&
                        entry->trace == (int64_t)(entry->p - count),
                    "%s at %lu", kernel_name(kernel), entry->p);
        }
    }
    curve_clear(&E);
}
END_TEST

/* The lanes change their arithmetic, or end, at most of these powers. */
START_TEST(lanes_agree_with_words_across_powers_of_two)
{
    static const int powers[] = {13, 19, 25, 27, 32, 41, 45, 51};
    prime_trace entries[MOST_PRIMES];
    int64_t wanted[MOST_PRIMES];
    curve E;
    init_curve(&E, curves[_i]);
    for (size_t n = 0; n < LENGTH_OF(powers); n++) {
        const size_t count = powers[n] <= 32 ? MOST_PRIMES : powers[n] <= 45 ? 140 : 40;
        list_primes(entries, (UINT64_C(1) << powers[n]) - count * (size_t)powers[n] * 3 / 8);
        for (size_t i = 0; i < count; i++)
            wanted[i] = bsgs_trace(mpz_fdiv_ui(E.A, entries[i].p), mpz_fdiv_ui(E.B, entries[i].p),
                                   entries[i].p);
        for (kernel_kind kernel = KERNEL_PORTABLE; kernel < KERNEL_COUNT; kernel++) {
            if (!kernel_is_available(kernel))
                continue;
            trace_many(entries, count, &E, kernel);
            for (size_t i = 0; i < count; i++)
                REQUIRE(entries[i].trace == wanted[i], "%s at %lu", kernel_name(kernel),
                        entries[i].p);
        }
    }
    curve_clear(&E);
}
END_TEST

/* The two share only the arithmetic of words. */
START_TEST(cornacchia_agrees_with_the_search)
{
    mpz_t A, B, prime;
    mpz_inits(A, B, prime, NULL);
    for (int round = 0; round < 3000; round++) {
        const int bits = round < 128 ? 64 - round / 4 : (int)draw(10, 32);
        uint64_t p = (UINT64_MAX >> (64 - bits)) - (uint64_t)draw(0, 500);
        while (!word_is_prime(p))
            p--;
        const uint64_t c = round % 5 == 0 ? 1 : 1 + random_below(&seed, p - 1);
        const uint64_t a = round % 2 == 0 ? c : 0, b = c - a;
        mpz_set_ui(A, a);
        mpz_set_ui(B, b);
        mpz_set_ui(prime, p);
        cornacchia wide;
        cornacchia_init(&wide, A, B, prime);
        const int64_t trace = bsgs_trace(a, b, p);
        REQUIRE(cornacchia_word_trace(a, b, p) == trace && mpz_cmp_si(wide.trace, trace) == 0,
                "%lu %lu mod %lu", a, b, p);
        cornacchia_clear(&wide);
    }
    mpz_clears(A, B, prime, NULL);
}
END_TEST

/* D, and j as a factor times a cube. */
static const int64_t multiplications[][3] = {
    {7, 1, -15},   {8, 1, 20},   {11, 1, -32},  {12, 2, 30},    {16, 1, 66},      {19, 1, -96},
    {27, 3, -160}, {28, 1, 255}, {43, 1, -960}, {67, 1, -5280}, {163, 1, -640320}};

/* y² = x³ + 3j(1728 − j)x + 2j(1728 − j)² has the invariant j. */
START_TEST(deuring_agrees_with_the_search)
{
    const int64_t D = multiplications[_i][0], root = multiplications[_i][2];
    mpz_t j, A, B;
    mpz_init_set_si(j, multiplications[_i][1] * root * root * root);
    mpz_inits(A, B, NULL);
    mpz_ui_sub(B, 1728, j);
    mpz_mul(A, B, j);
    mpz_mul(B, B, A);
    mpz_mul_ui(A, A, 3);
    mpz_mul_ui(B, B, 2);
    curve E;
    curve_init_short(&E, A, B);
    ck_assert_int_eq(deuring_discriminant(&E), D);
    for (uint64_t round = 0, p = BSGS_LEAST_PRIME; round < 400; round++) {
        p = round < 300 ? p + 1 : (UINT64_MAX >> (round < 304 ? 0 : draw(10, 50))) - 100 * round;
        while (!word_is_prime(p) || mpz_divisible_ui_p(E.discriminant, p))
            p++;
        const uint64_t a = mpz_fdiv_ui(A, p), b = mpz_fdiv_ui(B, p);
        REQUIRE(deuring_trace(a, b, p, (uint32_t)D) == bsgs_trace(a, b, p), "%ld at %lu", D, p);
    }
    curve_clear(&E);

    /* A curve that is the same modulo 2^31 − 1 has another j. */
    mpz_add_ui(B, B, INT32_MAX);
    curve_init_short(&E, A, B);
    ck_assert_int_eq(deuring_discriminant(&E), 0);
    curve_clear(&E);
    mpz_clears(j, A, B, NULL);
}
END_TEST

/* The coefficient is chosen to put (2, y) on the curve. */
START_TEST(a_huge_special_order_kills_a_point)
{
    mpz_t A, B, p, order;
    group_point P;
    mpz_inits(A, B, p, order, NULL);
    group_point_init(&P);
    P.is_zero = false;
    mpq_set_ui(P.x, 2, 1);
    for (int round = 0; round < 50; round++) {
        if (round % 2 == 0) {
            mpz_ui_pow_ui(p, 2, round == 0 ? 1100 : (uint64_t)draw(64, 300));
            mpz_nextprime(p, p);
        }
        const int64_t y = 2 * draw(2, 1000);
        mpq_set_si(P.y, y, 1);
        mpz_set_si(A, round % 2 == 0 ? y * y / 2 - 4 : 0);
        mpz_set_si(B, round % 2 == 0 ? 0 : y * y - 8);
        curve E;
        curve_init_short(&E, A, B);
        REQUIRE(trace_at(order, &E, p, &work), "%s", brief(p).text);
        mpz_sub(order, p, order);
        mpz_add_ui(order, order, 1);
        field_group F;
        field_group_init_at(&F, &E, p);
        REQUIRE(field_kills(&F, order, &P), "y = %ld mod %s", y, brief(p).text);
        field_group_clear(&F);
        curve_clear(&E);
    }
    group_point_clear(&P);
    mpz_clears(A, B, p, order, NULL);
}
END_TEST

/* In so small a group, the multiples pass through zero, equal points and opposite ones. */
START_TEST(multiples_and_spreads_agree_with_repeated_addition)
{
    enum { MULTIPLES = 64, REACH = 6 };
    for (int round = 0; round < 300; round++) {
        word_curve E = {word_ring_of(round % 2 == 0 ? 13 : 101), (uint64_t)draw(0, 12)};
        const word_ring *r = &E.ring;
        const word_point P = {(uint64_t)draw(0, 12), (uint64_t)draw(1, 12)};
        word_point sums[MULTIPLES] = {word_point_add(&E, P, word_point_negate(r, P))};
        for (size_t n = 1; n < MULTIPLES; n++) {
            sums[n] = word_point_add(&E, sums[n - 1], P);
            const word_point R = word_point_multiply(&E, P, n);
            REQUIRE(R.x == sums[n].x && R.y == sums[n].y, "%zu times in round %d", n, round);
        }
        for (size_t n = REACH; n + REACH < MULTIPLES; n++) {
            uint64_t x[2 * REACH + 1];
            word_point_spread(x, &E, sums[n], sums + 1, REACH);
            for (size_t i = 0; i < LENGTH_OF(x); i++)
                REQUIRE(x[i] == sums[n - REACH + i].x, "around %zu in round %d", n, round);
        }
    }
}
END_TEST

/* The walks come in blocks from about 2^31 or 2^33, and the blocks stop growing near 2^64. The law
   that checks the order works on GMP's integers. */
START_TEST(a_searched_order_kills_a_point)
{
    mpz_t A, B, p, order;
    group_point P;
    mpz_inits(A, B, p, order, NULL);
    group_point_init(&P);
    P.is_zero = false;
    for (int round = 0; round < 400; round++) {
        const int bits = round < 60 ? 64 - round / 2 : (int)draw(29, 35);
        uint64_t prime = (UINT64_MAX - random_below(&seed, UINT64_MAX / 2)) >> (64 - bits);
        while (!word_is_prime(prime))
            prime--;
        const int64_t a = draw(1, 1000), y = draw(100, 1000);
        mpq_set_si(P.y, y, 1);
        mpz_set_si(A, a);
        mpz_set_si(B, y * y);
        mpz_set_ui(p, prime);
        curve E;
        curve_init_short(&E, A, B);
        mpz_set_si(order, 1 - bsgs_trace((uint64_t)a, (uint64_t)(y * y), prime));
        mpz_add(order, order, p);
        field_group F;
        field_group_init_at(&F, &E, p);
        REQUIRE(field_kills(&F, order, &P), "%ld %ld mod %lu", a, y * y, prime);
        field_group_clear(&F);
        curve_clear(&E);
    }
    group_point_clear(&P);
    mpz_clears(A, B, p, order, NULL);
}
END_TEST

/* At these primes 2√p passes 2·⌊√p⌋ + 1, and some curves have that trace. */
START_TEST(the_search_reaches_the_ends_of_the_hasse_interval)
{
    static const struct {
        uint64_t p;
        int64_t radius;
    } ends[] = {{463, 43}, {467, 43}, {479, 43}};
    for (size_t i = 0; i < LENGTH_OF(ends); i++) {
        const uint64_t p = ends[i].p;
        ck_assert_int_eq(bsgs_search(1, 1, p).radius, ends[i].radius);
        size_t at_an_end = 0;
        for (uint64_t n = 1; n < 8 * p; n++) {
            const uint64_t a = n / p, b = n % p;
            if ((4 * a * a * a + 27 * b * b) % p == 0)
                continue;
            int64_t trace = 0;
            for (uint64_t x = 0; x < p; x++)
                trace -= word_jacobi(x * x * x + a * x + b, p);
            if (labs(trace) < ends[i].radius)
                continue;
            at_an_end++;
            REQUIRE(bsgs_trace(a, b, p) == trace, "%lu %lu mod %lu", a, b, p);
        }
        ck_assert_uint_gt(at_an_end, 0);
    }
}
END_TEST

void add_trace_tests(TCase *tests)
{
    tcase_add_loop_test(tests, every_kernel_agrees_with_enumeration, 0, LENGTH_OF(curves));
    tcase_add_loop_test(tests, lanes_agree_with_words_across_powers_of_two, 0, LENGTH_OF(curves));
    tcase_add_test(tests, cornacchia_agrees_with_the_search);
    tcase_add_loop_test(tests, deuring_agrees_with_the_search, 0, LENGTH_OF(multiplications));
    tcase_add_test(tests, a_huge_special_order_kills_a_point);
    tcase_add_test(tests, multiples_and_spreads_agree_with_repeated_addition);
    tcase_add_test(tests, a_searched_order_kills_a_point);
    tcase_add_test(tests, the_search_reaches_the_ends_of_the_hasse_interval);
}
