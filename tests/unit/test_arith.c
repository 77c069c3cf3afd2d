#include "support.h"

#include "arith/divisor.h"
#include "arith/factor.h"
#include "arith/factored.h"
#include "arith/roots.h"
#include "arith/sieve.h"
#include "arith/word.h"

static bool gmp_finds_prime(uint64_t n)
{
    mpz_t z;
    mpz_init_set_ui(z, n);
    const bool is_prime = mpz_probab_prime_p(z, 25) != 0;
    mpz_clear(z);
    return is_prime;
}

START_TEST(the_sieve_and_the_word_test_agree_with_gmp)
{
    static const uint64_t starts[] = {0, 3215031000, UINT64_C(1) << 32,
                                      UINT64_C(65537) * 65537 - 2000, UINT64_MAX - 4000};
    static uint64_t primes[SIEVE_SPAN / 4];
    for (size_t i = 0; i < LENGTH_OF(starts); i++) {
        sieve s;
        sieve_init(&s, starts[i] + 4000);
        const size_t count = sieve_primes(primes, &s, starts[i], starts[i] + 4000);
        size_t seen = 0;
        for (uint64_t n = starts[i]; n - starts[i] <= 4000; n++) {
            REQUIRE(word_is_prime(n) == gmp_finds_prime(n), "%lu", n);
            REQUIRE(!gmp_finds_prime(n) || (seen < count && primes[seen++] == n), "%lu", n);
        }
        ck_assert_uint_eq(seen, count);
        sieve_clear(&s);
    }
}
END_TEST

/* Each interval is around the square of a prime, which the sieve must have or make up for. They are
   the last and first primes on each side of its depths. */
START_TEST(a_sieve_for_a_range_agrees_with_gmp)
{
    static const uint64_t roots[] = {65521, 65537, 131071, 131101, 2097143, 2097169};
    static uint64_t primes[SIEVE_SPAN / 4];
    for (size_t i = 0; i < 2 * LENGTH_OF(roots); i++) {
        const uint64_t high = roots[i / 2] * roots[i / 2], low = high - 4096;
        sieve s;
        sieve_init_range(&s, i % 2 == 0 ? low : 0, high);
        const size_t count = sieve_primes(primes, &s, low, high);
        size_t seen = 0;
        for (uint64_t n = low; n <= high; n++)
            REQUIRE(!gmp_finds_prime(n) || (seen < count && primes[seen++] == n), "%lu", n);
        ck_assert_uint_eq(seen, count);
        sieve_clear(&s);
    }
}
END_TEST

/* The least composites that pass the Miller-Rabin test to the first 1, 2, … 11 primes (Jaeschke;
   Jiang and Deng). */
START_TEST(strong_pseudoprimes_are_composite)
{
    static const uint64_t liars[] = {
        2047,          1373653,       25326001,        3215031751,
        2152302898747, 3474749660383, 341550071728321, 3825123056546413051};
    for (size_t i = 0; i < LENGTH_OF(liars); i++)
        REQUIRE(!word_is_prime(liars[i]), "%lu", liars[i]);
}
END_TEST

/* A product p·(k(p − 1) + 1) of primes often passes to the base 2, and is left to the Lucas test.
   So are two squares. The last four pass the Lucas test alone. */
START_TEST(each_half_of_the_primality_test_is_needed)
{
    static const uint64_t liars[] = {1194649, 12327121, 3239, 5777, 10877, 27971};
    for (size_t i = 0; i < LENGTH_OF(liars); i++)
        REQUIRE(!word_is_prime(liars[i]), "%lu", liars[i]);
    for (int round = 0; round < 60000; round++) {
        const uint64_t p = (uint64_t)draw(41, INT64_C(1) << draw(7, 30)) | 1;
        const uint64_t n = p * ((uint64_t)draw(2, 5) * (p - 1) + 1);
        REQUIRE(!word_is_prime(n), "%lu", n);
        REQUIRE(word_is_prime(n + 2) == gmp_finds_prime(n + 2), "%lu", n + 2);
    }
}
END_TEST

/* It is the first composite that the sieving primes miss, and here it ends the interval. */
START_TEST(the_sieve_knows_its_bound)
{
    static uint64_t primes[SIEVE_SPAN / 4];
    const uint64_t square = UINT64_C(65537) * 65537;
    sieve s;
    sieve_init(&s, square);
    ck_assert_uint_eq(sieve_primes(primes, &s, square, square), 0);
    sieve_clear(&s);
}
END_TEST

static void check_factors(const mpz_t n)
{
    factorization f;
    mpz_t product, power;
    factorization_init(&f, n);
    REQUIRE(factor_fully(&f, (integer_list){0}, &work), "%s", brief(n).text);
    mpz_init_set_ui(product, 1);
    mpz_init(power);
    for (size_t i = 0; i < f.count; i++) {
        const prime_factor *factor = &f.factors[i];
        REQUIRE(mpz_probab_prime_p(factor->prime, 25) && factor->exponent > 0 &&
                    (i == 0 || mpz_cmp(factor[-1].prime, factor->prime) < 0),
                "%s", brief(n).text);
        mpz_pow_ui(power, factor->prime, (uint64_t)factor->exponent);
        mpz_mul(product, product, power);
    }
    REQUIRE(mpz_cmp(product, n) == 0, "%s", brief(n).text);
    mpz_clears(product, power, NULL);
    factorization_clear(&f);
}

/* A product of powers of random numbers. */
static void draw_product(mpz_t n, int64_t parts, int64_t most_bits, int64_t most_exponent)
{
    mpz_t power;
    mpz_init(power);
    mpz_set_ui(n, 1);
    for (; parts > 0; parts--) {
        const uint64_t base = (uint64_t)draw(1, INT64_C(1) << draw(1, most_bits));
        mpz_ui_pow_ui(power, base, (uint64_t)draw(1, most_exponent));
        mpz_mul(n, n, power);
    }
    mpz_clear(power);
}

START_TEST(factors_are_prime_and_multiply_back)
{
    mpz_t n;
    mpz_init(n);
    for (int round = 0; round < 150; round++) {
        draw_product(n, draw(0, 4), 26, 3);
        check_factors(n);
    }
    for (uint64_t word = 1; word < 1100; word++) { /* past the last trial divisor */
        mpz_set_ui(n, word * word * (word + 2));
        check_factors(n);
    }
    mpz_clear(n);
}
END_TEST

START_TEST(small_primes_are_found_at_any_length)
{
    static const int64_t kinds[][3] = {{3000, 20, 1}, {300, 18, 40}, {6, 21, 3000}, {40, 27, 6}};
    mpz_t n;
    mpz_init(n);
    for (size_t round = 0; round < 2 * LENGTH_OF(kinds); round++) {
        const int64_t *kind = kinds[round % LENGTH_OF(kinds)];
        draw_product(n, kind[0], kind[1], kind[2]);
        check_factors(n);
    }
    /* The last two primes below the bound, in a number too long for any other search. */
    mpz_ui_pow_ui(n, 16777213, 12000);
    mpz_mul_ui(n, n, 16777199);
    check_factors(n);
    mpz_clear(n);
}
END_TEST

/* Each takes about twenty curves, and several times as many without the second stage. */
START_TEST(curves_find_primes_of_twelve_digits)
{
    mpz_t p, n, divisor;
    mpz_inits(p, n, divisor, NULL);
    uint64_t curves = 0;
    for (int round = 0; round < 30; round++) {
        mpz_set_si(p, draw(100000000000, 999999999999));
        mpz_nextprime(p, p);
        mpz_mul_2exp(n, p, 127);
        mpz_sub(n, n, p);
        REQUIRE(divisor_by_curves(divisor, n, 1e7, &curves, &work) && mpz_cmp(divisor, p) == 0,
                "%s", brief(p).text);
    }
    ck_assert_uint_lt(curves, 900);
    mpz_clears(p, n, divisor, NULL);
}
END_TEST

/* Of `small` times the Mersenne numbers with these exponents. */
static const char *written(uint64_t small, uint64_t first, uint64_t second)
{
    mpz_t n, shifted;
    mpz_init_set_ui(n, small);
    mpz_init(shifted);
    for (int i = 0; i < 2; i++) {
        mpz_mul_2exp(shifted, n, i == 0 ? first : second);
        mpz_sub(n, shifted, n);
    }
    const factored f = factored_quickly(results, n);
    text out = {0};
    factored_write(&out, &f);
    const char *kept = pool_text(results, text_view(&out), out.length);
    text_clear(&out);
    mpz_clears(n, shifted, NULL);
    return kept;
}

START_TEST(only_a_proved_composite_is_marked_as_one)
{
    ck_assert_str_eq(written(1, 1, 1), "1");
    ck_assert_str_eq(written(12, 61, 1), "2²·3·2305843009213693951");
    ck_assert_str_eq(written(12, 61, 89),
                     "2²·3·1427247692705959880439315947500961989719490561 (composite)");
    ck_assert_str_eq(written(1, 521, 607), "3646154850…3899186177 (340 digits, composite)");
    ck_assert_str_eq(written(65521, 1279, 1279), "65521·1040793219…3168729087 (386 digits)²");
    ck_assert_str_eq(written(65521, 4253, 1),
                     "65521·1907970075…5350484991 (1,281 digits, not factored)");
    ck_assert_str_eq(written(1, 4253, 4253), "3640349808…8916270081 (2,561 digits, composite)");
}
END_TEST

START_TEST(roots_are_those_that_trial_finds)
{
    static const int64_t primes[] = {2, 3, 5, 7, 101, 1009};
    mpz_t c[4], p;
    mpz_inits(c[0], c[1], c[2], c[3], p, NULL);
    for (int round = 0; round < 1200; round++) {
        const int64_t q = primes[round % 6];
        int64_t a[4] = {draw(0, 1)};
        for (size_t i = 0; i < 4; i++) {
            a[i] = i == 0 ? a[0] : i == 1 && a[0] == 0 ? 1 : draw(-q, q);
            mpz_set_si(c[i], a[i]);
        }
        mpz_set_si(p, q);
        root_set roots;
        roots_init(&roots, c[0], c[1], c[2], c[3], p);
        size_t found = 0;
        for (int64_t x = 0; x < q; x++) {
            if ((((a[0] * x + a[1]) * x + a[2]) * x + a[3]) % q != 0)
                continue;
            const bool repeated = ((3 * a[0] * x + 2 * a[1]) * x + a[2]) % q == 0;
            REQUIRE(found < roots.count && mpz_cmp_si(roots.root[found], x) == 0 &&
                        repeated == (roots.repeated == roots.root[found]),
                    "%ld %ld %ld %ld mod %ld", a[0], a[1], a[2], a[3], q);
            found++;
        }
        REQUIRE(found == roots.count, "%ld %ld %ld %ld mod %ld", a[0], a[1], a[2], a[3], q);
        roots_clear(&roots);
    }
    mpz_clears(c[0], c[1], c[2], c[3], p, NULL);
}
END_TEST

/* Each factor x − r may come twice, and x² + 1 has no root, as these primes are 3 mod 4. */
START_TEST(planted_roots_are_found_at_any_degree)
{
    enum { DEGREE = 14 };
    static const char *const primes[] = {"3", "43", "251", "1000003",
                                         "170141183460469231731687303715884105727"};
    mpz_t c[DEGREE + 1], root[DEGREE], p;
    mpz_srcptr given[DEGREE + 1];
    for (size_t i = 0; i <= DEGREE; i++) {
        mpz_init(i < DEGREE ? root[i] : p);
        mpz_init(c[i]);
        given[i] = c[i];
    }
    for (int round = 0; round < 200; round++) {
        mpz_set_str(p, primes[round % 5], 10);
        for (size_t i = 0; i <= DEGREE; i++)
            mpz_set_ui(c[i], i == 0 || i == 2 ? 5 : 0);
        bool is_planted[20] = {false};
        for (int64_t left = draw(0, DEGREE - 2); left > 0; left--) {
            const int64_t r = draw(0, round % 5 == 0 ? 2 : 19);
            is_planted[r] = true;
            for (size_t i = DEGREE + 1; i-- > 0;) {
                mpz_mul_si(c[i], c[i], -r);
                if (i > 0)
                    mpz_add(c[i], c[i], c[i - 1]);
            }
        }
        const size_t count = roots_find(root, given, DEGREE, p);
        size_t found = 0;
        for (size_t r = 0; r < LENGTH_OF(is_planted); r++)
            REQUIRE(!is_planted[r] || (found < count && mpz_cmp_ui(root[found++], r) == 0),
                    "round %d lacks %zu", round, r);
        REQUIRE(found == count, "round %d has too many", round);
    }
    for (size_t i = 0; i <= DEGREE; i++)
        mpz_clears(c[i], i < DEGREE ? root[i] : p, NULL);
}
END_TEST

void add_arith_tests(TCase *tests)
{
    tcase_add_test(tests, the_sieve_and_the_word_test_agree_with_gmp);
    tcase_add_test(tests, factors_are_prime_and_multiply_back);
    tcase_add_test(tests, strong_pseudoprimes_are_composite);
    tcase_add_test(tests, each_half_of_the_primality_test_is_needed);
    tcase_add_test(tests, a_sieve_for_a_range_agrees_with_gmp);
    tcase_add_test(tests, the_sieve_knows_its_bound);
    tcase_add_test(tests, small_primes_are_found_at_any_length);
    tcase_add_test(tests, curves_find_primes_of_twelve_digits);
    tcase_add_test(tests, only_a_proved_composite_is_marked_as_one);
    tcase_add_test(tests, roots_are_those_that_trial_finds);
    tcase_add_test(tests, planted_roots_are_found_at_any_degree);
}
