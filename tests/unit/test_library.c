/* The published interface, through ecterm.h alone. */
#include <pthread.h>
#include <string.h>

#include "arith/pari_bridge.h"
#include "public/ecterm.h"
#include "support.h"

static mpz_srcptr Z(int64_t word)
{
    return pool_word(results, word);
}

static mpz_srcptr decimal(const char *digits)
{
    mpz_t z;
    mpz_init_set_str(z, digits, 10);
    mpz_srcptr kept = pool_integer(results, z);
    mpz_clear(z);
    return kept;
}

static ecterm_curve *long_curve(const int64_t *a)
{
    return ecterm_curve_new_long(Z(a[0]), Z(a[1]), Z(a[2]), Z(a[3]), Z(a[4]));
}

static int64_t count_pairs(const int64_t *a, int64_t n)
{
    int64_t count = 0;
    for (int64_t x = 0; x < n; x++)
        for (int64_t y = 0; y < n; y++)
            count += ((y + a[0] * x + a[2]) * y - ((x + a[1]) * x + a[3]) * x - a[4]) % n == 0;
    return count;
}

START_TEST(every_method_agrees_with_trying_each_pair)
{
    static const int64_t primes[] = {2, 3, 5, 7, 17, 19};
    ecterm_context *c = ecterm_context_new();
    mpz_t z;
    mpz_init(z);
    for (int round = 0; round < 80; round++) {
        const ecterm_method how = (ecterm_method)(round % 4);
        const int64_t is_long = draw(0, 1);
        const int64_t a[] = {is_long * draw(-2, 2), is_long * draw(-2, 2), is_long * draw(-2, 2),
                             draw(-9, 9), draw(-9, 9)};
        const int64_t n = draw(1, 14), p = primes[draw(0, 5)],
                      k = draw(0, p == 2   ? 3
                                  : p == 3 ? 2
                                           : 1);
        ecterm_curve *E = is_long ? long_curve(a) : ecterm_curve_new(Z(a[3]), Z(a[4]));
        const int64_t mod_p = count_pairs(a, p);
        REQUIRE(
            ecterm_count(z, E, Z(n), how, c) == ECTERM_OK &&
                mpz_cmp_si(z, count_pairs(a, n)) == 0 &&
                ecterm_lift(z, E, Z(p), (uint64_t)k, how, c) == ECTERM_OK &&
                mpz_cmp_si(z, count_pairs(a, power_of(p, k))) == 0 &&
                ecterm_trace(z, E, Z(p), how, c) == ECTERM_OK && mpz_cmp_si(z, p - mod_p) == 0 &&
                ecterm_count_field(z, E, Z(p), 1, how, c) == ECTERM_OK && mpz_cmp_si(z, mod_p) == 0,
            "round %d: %s", round, ecterm_message(c));
        ecterm_curve_free(E);
    }
    mpz_clear(z);
    ecterm_context_free(c);
}
END_TEST

/* Cremona's 11a1 has a_2 = −2, a_3 = −1, and the split fibre I5 at 11; 24a1 has I1* at 2. */
START_TEST(orders_and_local_data_are_those_of_the_tables)
{
    ecterm_context *c = ecterm_context_new();
    ecterm_curve *E = long_curve((const int64_t[]){0, -1, 1, -10, -20});
    ecterm_curve *F = long_curve((const int64_t[]){0, -1, 0, -4, 4});
    ecterm_reduction_type type = ECTERM_CUSP;
    ecterm_local_data d;
    mpz_t z;
    mpz_init(z);
    ck_assert(ecterm_order(z, E, Z(132), c) == ECTERM_OK); /* (2·5)·5·10 */
    ck_assert_int_eq(mpz_get_si(z), 500);
    ck_assert(ecterm_order_field(z, E, Z(3), 2, c) == ECTERM_OK); /* 9 + 1 − (1 − 2·3) */
    ck_assert_int_eq(mpz_get_si(z), 15);
    ck_assert(ecterm_count_field(z, E, Z(3), 2, ECTERM_BY_BRUTE, c) == ECTERM_OK);
    ck_assert_int_eq(mpz_get_si(z), 14);
    ck_assert(ecterm_reduction(&type, E, Z(11), c) == ECTERM_OK && type == ECTERM_SPLIT_NODE);
    ck_assert(ecterm_reduction(&type, E, Z(7), c) == ECTERM_OK && type == ECTERM_GOOD);
    ck_assert(ecterm_local(&d, E, Z(11), c) == ECTERM_OK && d.kodaira == ECTERM_KODAIRA_I &&
              d.index == 5 && d.tamagawa == 5 && d.conductor_exponent == 1);
    ck_assert(ecterm_local(&d, F, Z(2), c) == ECTERM_OK && d.kodaira == ECTERM_KODAIRA_I_STAR &&
              d.index == 1 && d.tamagawa == 4 && d.conductor_exponent == 3);
    mpz_clear(z);
    ecterm_curve_free(E);
    ecterm_curve_free(F);
    ecterm_context_free(c);
}
END_TEST

#define FAILS(call, status, part)                                                                  \
    REQUIRE((call) == (status) && strstr(ecterm_message(c), part) != NULL &&                       \
                mpz_cmp_ui(z, 91) == 0,                                                            \
            "%s: %s", #call, ecterm_message(c))

START_TEST(a_failure_has_a_status_and_a_cause_and_leaves_the_result)
{
    ecterm_context *c = ecterm_context_new();
    ecterm_curve *E = ecterm_curve_new(Z(2), Z(3)), *cusp = ecterm_curve_new(Z(0), Z(0));
    ecterm_curve *L = long_curve((const int64_t[]){1, 0, 1, 4, -6});
    const ecterm_method usual = ECTERM_BY_FORMULA;
    ecterm_local_data d;
    mpz_t z;
    mpz_init_set_ui(z, 91);
    FAILS(ecterm_count(z, E, Z(-5), usual, c), ECTERM_DOMAIN, "at least 1");
    FAILS(ecterm_order(z, E, Z(0), c), ECTERM_DOMAIN, "at least 1");
    FAILS(ecterm_trace(z, E, z, usual, c), ECTERM_DOMAIN, "91 = 7·13 is not prime");
    FAILS(ecterm_lift(z, E, Z(-7), 2, usual, c), ECTERM_DOMAIN, "not prime");
    FAILS(ecterm_count_field(z, E, Z(7), 0, usual, c), ECTERM_DOMAIN, "k ≥ 1");
    FAILS(ecterm_order_field(z, E, Z(1), 2, c), ECTERM_DOMAIN, "not prime");
    FAILS(ecterm_count(z, E, z, (ecterm_method)9, c), ECTERM_DOMAIN, "no method");
    FAILS(ecterm_local(&d, cusp, Z(5), c), ECTERM_DOMAIN, "discriminant is 0");
    FAILS(ecterm_lift(z, E, Z(7), UINT64_MAX, usual, c), ECTERM_LIMIT, "bits");
    FAILS(ecterm_count_field(z, E, Z(7), UINT64_MAX, usual, c), ECTERM_LIMIT, "bits");
    FAILS(ecterm_count(z, E, Z(1002), ECTERM_BY_TERM, c), ECTERM_LIMIT, "1000");
    FAILS(ecterm_count_field(z, L, Z(2), 3, ECTERM_BY_TERM, c), ECTERM_LIMIT, "no term applies");
    ecterm_set_memory(c, 1 << 20);
    FAILS(ecterm_trace(z, E, Z(401), ECTERM_BY_TERM, c), ECTERM_LIMIT, "1 MiB");
    FAILS(ecterm_count(z, E, Z(1000000), ECTERM_BY_BRUTE, c), ECTERM_LIMIT, "1 MiB");
    FAILS(ecterm_lift(z, E, Z(7), 10000000, usual, c), ECTERM_LIMIT, "1 MiB");

    ck_assert(ecterm_count(z, E, z, usual, c) == ECTERM_OK && mpz_cmp_ui(z, 85) == 0);
    ck_assert_str_eq(ecterm_message(c), "");
    mpz_clear(z);
    ecterm_curve_free(E);
    ecterm_curve_free(L);
    ecterm_curve_free(cusp);
    ecterm_context_free(c);
}
END_TEST

typedef struct {
    int left; /* calls before the one that cancels */
    pthread_t caller;
} patience;

static bool wait_a_little(void *data, const char *activity, double fraction)
{
    patience *p = data;
    REQUIRE(p->left >= 0 && fraction <= 1 && pthread_equal(p->caller, pthread_self()), "%s",
            activity);
    return p->left-- > 0;
}

/* The callback fails the test if the work goes on to call it again. */
START_TEST(the_callback_cancels_each_kind_of_long_work)
{
    mpz_t z, p, q;
    mpz_init_set_ui(z, 91);
    mpz_inits(p, q, NULL);
    mpz_ui_pow_ui(p, 2, 521);
    mpz_sub_ui(p, p, 1);
    mpz_ui_pow_ui(q, 2, 607);
    mpz_sub_ui(q, q, 1);
    mpz_mul(q, q, p);
    const struct {
        mpz_srcptr n;
        ecterm_method how;
        bool needs_pari;
    } cases[] = {
        {Z(200), ECTERM_BY_TERM, false},
        {p, ECTERM_BY_FORMULA, true},
        {q, ECTERM_BY_FORMULA, false},
        {decimal("27606985387162255149739023449107931668458716142620601169954803000803329"),
         ECTERM_BY_FORMULA, false}, /* (2^107 − 1)(2^127 − 1) */
        {Z(20000000), ECTERM_BY_BRUTE, false},
    };
    ecterm_context *c = ecterm_context_new();
    ecterm_curve *E = ecterm_curve_new(Z(2), Z(3));
    ecterm_set_threads(c, 2);
    for (size_t i = 0; i < LENGTH_OF(cases); i++) {
        for (int calls = 0; calls < 9 && (pari_is_linked() || !cases[i].needs_pari); calls += 4) {
            ecterm_set_progress(c, wait_a_little, &(patience){calls, pthread_self()});
            FAILS(ecterm_count(z, E, cases[i].n, cases[i].how, c), ECTERM_CANCELLED, "cancelled");
        }
    }
    ecterm_set_progress(c, wait_a_little, &(patience){3, pthread_self()});
    FAILS(ecterm_trace(z, E, Z(409), ECTERM_BY_TERM, c), ECTERM_CANCELLED, "cancelled");
    ecterm_set_progress(c, NULL, NULL);
    ck_assert(ecterm_count(z, E, z, ECTERM_BY_TERM, c) == ECTERM_OK && mpz_cmp_ui(z, 85) == 0);
    mpz_clears(z, p, q, NULL);
    ecterm_curve_free(E);
    ecterm_context_free(c);
}
END_TEST

typedef struct {
    const ecterm_curve *E;
    mpz_srcptr n, count;
    ecterm_method how;
} errand;

/* Each round has a new context, so that no trace is remembered. Returns NULL if one went wrong. */
static void *run_errands(void *errands)
{
    bool ok = true;
    mpz_t z;
    mpz_init(z);
    for (int round = 0; round < 3; round++) {
        ecterm_context *c = ecterm_context_new();
        ecterm_set_memory(c, round == 1 ? UINT64_MAX : 0);
        for (const errand *e = errands; e->E != NULL; e++)
            ok = ok && ecterm_count(z, e->E, e->n, e->how, c) == ECTERM_OK &&
                 mpz_cmp(z, e->count) == 0;
        ecterm_context_free(c);
    }
    mpz_clear(z);
    return ok ? errands : NULL;
}

/* The large curve is secp112r1, with the order that SEC 2 gives it. */
START_TEST(threads_with_a_context_each_count_at_once)
{
    static const int64_t a[] = {0, 0, 0, 2, 3};
    ecterm_curve *E = long_curve(a);
    ecterm_curve *large = ecterm_curve_new(Z(-3), decimal("2061118396808653202902996166388514"));
    errand errands[] = {{E, Z(30), Z(count_pairs(a, 30)), ECTERM_BY_TERM},
                        {E, Z(1009), Z(count_pairs(a, 1009)), ECTERM_BY_TIGHT},
                        {E, Z(2200), Z(count_pairs(a, 2200)), ECTERM_BY_FORMULA},
                        {pari_is_linked() ? large : NULL,
                         decimal("4451685225093714772084598273548427"),
                         decimal("4451685225093714776491891542548932"), ECTERM_BY_FORMULA},
                        {0}};
    pthread_t threads[3];
    for (size_t i = 0; i < LENGTH_OF(threads); i++)
        ck_assert(pthread_create(&threads[i], NULL, run_errands, errands) == 0);
    for (size_t i = 0; i < LENGTH_OF(threads); i++) {
        void *result = NULL;
        ck_assert(pthread_join(threads[i], &result) == 0 && result == errands);
    }
    ecterm_curve_free(E);
    ecterm_curve_free(large);
}
END_TEST

typedef struct {
    const ecterm_curve *E;
    mpz_srcptr p;
    int calls;
    ecterm_status status;
} rival;

static bool refuse_to_wait(void *data, const char *activity, double fraction)
{
    (void)data, (void)fraction;
    return strstr(activity, "waiting") == NULL;
}

static void *count_as_rival(void *data)
{
    rival *r = data;
    ecterm_context *c = ecterm_context_new();
    mpz_t z;
    mpz_init(z);
    ecterm_set_progress(c, refuse_to_wait, NULL);
    r->status = ecterm_trace(z, r->E, r->p, ECTERM_BY_FORMULA, c);
    mpz_clear(z);
    ecterm_context_free(c);
    return NULL;
}

/* By its eighth call the work is within libpari, and it stays there until the rival is done. */
static bool hold_libpari(void *data, const char *activity, double fraction)
{
    (void)activity, (void)fraction;
    rival *r = data;
    pthread_t thread;
    if (++r->calls == 8)
        ck_assert(pthread_create(&thread, NULL, count_as_rival, r) == 0 &&
                  pthread_join(thread, NULL) == 0);
    return r->calls < 8;
}

/* The rival gets its answer if libpari has thread-local storage, and otherwise gives up. */
START_TEST(a_thread_is_not_held_up_by_another_in_libpari)
{
    if (!pari_is_linked())
        return;
    ecterm_context *c = ecterm_context_new();
    ecterm_curve *E = ecterm_curve_new(Z(2), Z(3));
    rival r = {E, decimal("4451685225093714772084598273548427"), 0, ECTERM_INTERNAL};
    mpz_t z;
    mpz_init(z);
    ecterm_set_progress(c, hold_libpari, &r);
    ck_assert(ecterm_trace(z, E, r.p, ECTERM_BY_FORMULA, c) == ECTERM_CANCELLED);
    ck_assert(r.status == ECTERM_OK || r.status == ECTERM_CANCELLED);
    mpz_clear(z);
    ecterm_curve_free(E);
    ecterm_context_free(c);
}
END_TEST

void add_library_tests(TCase *tests)
{
    tcase_add_test(tests, every_method_agrees_with_trying_each_pair);
    tcase_add_test(tests, orders_and_local_data_are_those_of_the_tables);
    tcase_add_test(tests, a_failure_has_a_status_and_a_cause_and_leaves_the_result);
    tcase_add_test(tests, the_callback_cancels_each_kind_of_long_work);
    tcase_add_test(tests, threads_with_a_context_each_count_at_once);
    tcase_add_test(tests, a_thread_is_not_held_up_by_another_in_libpari);
}
