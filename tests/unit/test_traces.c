#include "support.h"

#include "arith/word.h"
#include "brute/brute.h"
#include "trace/trace.h"

enum { MOST_PRIMES = 400 };

/* Two with complex multiplication, two with large torsion, and an ordinary one. */
static const long curves[][CURVE_COEFFICIENTS] = {{0, 0, 0, 0, 1},
                                                  {0, 0, 0, -1, 0},
                                                  {1, 0, 0, -1070, 7812},
                                                  {1, -1, 1, -122, 1721},
                                                  {0, 0, 0, 2, 7}};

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

START_TEST(lanes_agree_with_words_across_powers_of_two)
{
    prime_trace scalar[MOST_PRIMES];
    prime_trace lanes[MOST_PRIMES];
    curve E;
    init_curve(&E, curves[_i]);
    for (int bits = 13; bits <= 31; bits += 3) {
        list_primes(scalar, (UINT64_C(1) << bits) - 3000);
        list_primes(lanes, scalar[0].p);
        trace_many(scalar, MOST_PRIMES, &E, KERNEL_PORTABLE);
        for (kernel_kind kernel = KERNEL_AVX2; kernel < KERNEL_COUNT; kernel++) {
            trace_many(lanes, MOST_PRIMES, &E, kernel_is_available(kernel) ? kernel : KERNEL_AUTO);
            for (size_t i = 0; i < MOST_PRIMES; i++)
                REQUIRE(lanes[i].trace == scalar[i].trace, "%s at %lu", kernel_name(kernel),
                        lanes[i].p);
        }
    }
    curve_clear(&E);
}
END_TEST

/* For y² = x³ − x, a_p = 0 if p ≡ 3 mod 4, and otherwise p − (a_p/2)² is a square (Gauss). */
START_TEST(large_traces_obey_complex_multiplication)
{
    run("curve -1 0");
    for (int bits = 33; bits <= 64; bits++) {
        const int64_t trace = VALUE("trace nextprime(2^%d - 2000)", bits);
        const uint64_t p = mpz_get_ui(last_prime());
        const uint64_t rest = p - (uint64_t)(trace / 2) * (uint64_t)(trace / 2);
        REQUIRE(p % 4 == 3 ? trace == 0
                           : trace % 4 != 0 && word_sqrt(rest) * word_sqrt(rest) == rest,
                "%lu", p);
    }
}
END_TEST

void add_trace_tests(TCase *tests)
{
    tcase_add_loop_test(tests, every_kernel_agrees_with_enumeration, 0, LENGTH_OF(curves));
    tcase_add_loop_test(tests, lanes_agree_with_words_across_powers_of_two, 0, LENGTH_OF(curves));
    tcase_add_test(tests, large_traces_obey_complex_multiplication);
}
