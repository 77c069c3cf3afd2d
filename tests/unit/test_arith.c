#include "support.h"

#include "arith/factor.h"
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

START_TEST(factors_are_prime_and_multiply_back)
{
    mpz_t n, product, power;
    mpz_inits(n, product, power, NULL);
    for (int round = 0; round < 150; round++) {
        mpz_set_ui(n, 1);
        for (int64_t parts = draw(0, 4); parts > 0; parts--) {
            const uint64_t base = (uint64_t)draw(1, INT64_C(1) << draw(1, 26));
            mpz_ui_pow_ui(power, base, (uint64_t)draw(1, 3));
            mpz_mul(n, n, power);
        }
        factorization f;
        factorization_init(&f, n);
        REQUIRE(factor_fully(&f, (integer_list){0}, &work), "%s", brief(n).text);
        mpz_set_ui(product, 1);
        for (size_t i = 0; i < f.count; i++) {
            REQUIRE(mpz_probab_prime_p(f.factors[i].prime, 25), "%s", brief(n).text);
            mpz_pow_ui(power, f.factors[i].prime, (uint64_t)f.factors[i].exponent);
            mpz_mul(product, product, power);
        }
        REQUIRE(mpz_cmp(product, n) == 0, "%s", brief(n).text);
        factorization_clear(&f);
    }
    mpz_clears(n, product, power, NULL);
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

void add_arith_tests(TCase *tests)
{
    tcase_add_test(tests, the_sieve_and_the_word_test_agree_with_gmp);
    tcase_add_test(tests, factors_are_prime_and_multiply_back);
    tcase_add_test(tests, roots_are_those_that_trial_finds);
}
