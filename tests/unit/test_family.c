/* What makes a sweep over many curves quick must not change an answer. */
#include "support.h"

#include "brute/brute.h"
#include "curve/local.h"
#include "curve/minimal.h"
#include "trace/bsgs.h"
#include "trace/memo.h"
#include "trace/trace.h"

static const int64_t small_primes[] = {2, 3, 5, 7, 11, 13, 17, 19, 37, 101};

static void set_words(curve *E, const int64_t a[CURVE_COEFFICIENTS])
{
    number_view views[CURVE_COEFFICIENTS];
    mpz_srcptr z[CURVE_COEFFICIENTS];
    for (size_t i = 0; i < CURVE_COEFFICIENTS; i++)
        z[i] = value_integer(value_of_word(a[i]), &views[i]);
    curve_set(E, z);
}

START_TEST(every_curve_mod_p_agrees_with_enumeration)
{
    const int64_t p = small_primes[_i];
    mpz_srcptr prime = pool_word(results, p);
    work.traces = calculator.traces;
    mpz_t trace;
    mpz_init(trace);
    curve E;
    curve_init(&E, (const mpz_srcptr[CURVE_COEFFICIENTS]){NULL});
    for (int64_t n = 0; n < 3 * p * p; n++) {
        const int64_t A = n / p % p - p / 2, B = n % p, a1 = n / p / p / 2;
        set_words(&E, (const int64_t[]){a1, 0, -a1, A, B});
        uint64_t count = 0;
        REQUIRE(trace_at(trace, &E, prime, &work) && brute_ring(&count, &E, (uint64_t)p, &work) &&
                    mpz_cmp_si(trace, p - (int64_t)count) == 0,
                "[%ld, 0, %ld, %ld, %ld] mod %ld", a1, -a1, A, B, p);
    }
    ck_assert_uint_eq(work.traces->shelved_bytes, p < 5 ? 0 : atlas_bytes((uint64_t)p));
    curve_clear(&E);
    mpz_clear(trace);
}
END_TEST

START_TEST(an_atlas_agrees_with_the_search)
{
    static const uint64_t primes[] = {461, 463, 10007, 65537, ATLAS_PRIME_LIMIT - 9};
    for (const uint64_t *p = primes; p < primes + LENGTH_OF(primes); p++) {
        trace_atlas *atlas = atlas_new(*p);
        for (int round = 0; round < 2000; round++) {
            const uint64_t A = round < 2 ? *p - 1 : 1 + random_below(&seed, *p - 1);
            const uint64_t B = round < 1 ? *p - 1 : 1 + random_below(&seed, *p - 1);
            REQUIRE((4 * (A * A % *p) * A + 27 * B * B) % *p == 0 ||
                        atlas_trace(atlas, A, B) == bsgs_trace(A, B, *p),
                    "%lu %lu mod %lu", A, B, *p);
        }
        free(atlas);
    }
}
END_TEST

static const trace_atlas *ask(uint64_t p, int times)
{
    const trace_atlas *atlas = NULL;
    while (times-- > 0)
        REQUIRE(memo_atlas(&atlas, calculator.traces, p, &work), "%lu", p);
    return atlas;
}

START_TEST(atlases_are_earned_and_keep_to_the_memory_limit)
{
    ck_assert_ptr_null(ask(10007, 100));
    ck_assert_uint_eq(ask(10007, 100)->ring.n, 10007);
    ck_assert_ptr_null(ask(2147483647, 1000));

    /* These two share a shelf. */
    ck_assert_uint_eq(ask(37, 5)->ring.n, 37);
    ck_assert_ptr_null(ask(16421, 1));
    ck_assert_uint_eq(ask(16421, 300)->ring.n, 16421);

    work.memory = 1 << 17;
    ck_assert_ptr_null(ask(10009, 1000));
    for (uint64_t p = 5; p < 3000; p++) {
        REQUIRE(!word_is_prime(p) || ask(p, 100)->ring.n == p, "%lu", p);
        REQUIRE(calculator.traces->shelved_bytes < work.memory, "%lu", p);
    }
}
END_TEST

START_TEST(the_short_cuts_agree_with_tates_algorithm)
{
    static const int64_t weights[CURVE_COEFFICIENTS] = {1, 2, 3, 4, 6};
    const int64_t p = small_primes[_i];
    mpz_srcptr prime = pool_word(results, p);
    unsigned types = 0;
    curve E, minimal;
    curve_init(&E, (const mpz_srcptr[CURVE_COEFFICIENTS]){NULL});
    for (int round = 0; round < 5000; round++) {
        int64_t a[CURVE_COEFFICIENTS];
        for (size_t i = 0; i < CURVE_COEFFICIENTS; i++)
            a[i] = round % 3 == 0 && i < CURVE_A4
                       ? 0
                       : draw(-40, 40) * power_of(p, round % 2 * draw(0, weights[i] + 1));
        set_words(&E, a);
        if (mpz_sgn(E.discriminant) == 0)
            continue;
        minimal_init(&minimal, &E, prime, INT64_MAX);
        const special_fibre quick = local_fibre(&E, prime), full = tate(&minimal, prime);
        REQUIRE(quick.type == full.type && quick.index == full.index &&
                    quick.tamagawa == full.tamagawa &&
                    quick.conductor_exponent == full.conductor_exponent,
                "[%ld, %ld, %ld, %ld, %ld] at %ld", a[0], a[1], a[2], a[3], a[4], p);
        types |= 1U << full.type;
        curve_clear(&minimal);
    }
    ck_assert_uint_eq(types, (2U << KODAIRA_II_STAR) - 1);
    curve_clear(&E);
}
END_TEST

void add_family_tests(TCase *tests)
{
    tcase_add_loop_test(tests, every_curve_mod_p_agrees_with_enumeration, 0,
                        LENGTH_OF(small_primes));
    tcase_add_test(tests, an_atlas_agrees_with_the_search);
    tcase_add_test(tests, atlases_are_earned_and_keep_to_the_memory_limit);
    tcase_add_loop_test(tests, the_short_cuts_agree_with_tates_algorithm, 0, 5);
}
