#include "support.h"

#include "count/packed.h"
#include "term/evaluate.h"
#include "term/native.h"

/* Natural numbers, the five operations, the remainder, earlier names, and terms. */
static void require_term(const expr *n, const term *t, size_t visible)
{
    const char *name = t->definition.name;
    REQUIRE(n->kind != EXPR_NEGATE && mpz_sgn(n->number) >= 0, "%s has a sign", name);
    REQUIRE(n->kind != EXPR_NAME || definition_find(&t->definition, n->name) < visible,
            "%s uses %s", name, n->name);
    if (n->kind == EXPR_CALL) {
        const native *function = native_find(n->name);
        const phrase callee = brief_format(function != NULL ? "%s_term" : "%s", n->name);
        REQUIRE(term_check_call(&calculator.terms, n, &work.failure) &&
                    term_find(&calculator.terms, callee.text) != NULL,
                "%s calls %s", name, n->name);
    }
    for (const expr *child = n->first; child != NULL; child = child->next) {
        REQUIRE(child->joint != OP_SUBTRACT && child->joint != OP_DIVIDE, "%s has - or /", name);
        require_term(child, t, visible);
    }
}

START_TEST(every_built_in_term_is_an_arithmetic_term)
{
    ck_assert_uint_ge(calculator.terms.count, 17);
    for (size_t i = 0; i < calculator.terms.count; i++) {
        const term *t = term_find(&calculator.terms, calculator.terms.entries[i].name);
        const definition *d = &t->definition;
        for (size_t k = d->arity; k < d->count; k++)
            require_term(d->bindings[k].value, t, k);
        require_term(d->result.value, t, d->count);
    }
}
END_TEST

START_TEST(progressions_are_their_sums)
{
    for (int r = 0; r <= 6; r++) {
        for (int64_t q = 2; q <= 5; q++) {
            for (int64_t t = 0, sum = 0; t <= 9; t++) {
                sum += power_of(t, r) * power_of(q, t);
                REQUIRE(VALUE("G%d(%ld, %ld)", r, q, t) == sum, "G%d(%ld, %ld)", r, q, t);
            }
        }
    }
}
END_TEST

START_TEST(expansions_agree_with_the_native_functions)
{
    for (int n = 1; n <= 40; n++) {
        const int m = n % 9 + 1;
        REQUIRE(VALUE("gcd_term(%d, %d) - gcd(%d, %d)", n % 13 + 1, m, n % 13 + 1, m) == 0,
                "gcd %d", n);
        REQUIRE(VALUE("binomial_term(%d, %d) - binomial(%d, %d)", n, m, n, m) == 0, "binomial %d",
                n);
        REQUIRE(VALUE("nu2_term(%d)", n) == __builtin_ctz((unsigned)n), "nu2 %d", n);
        REQUIRE(VALUE("hw_term(%d)", n) == __builtin_popcount((unsigned)n), "hw %d", n);
        REQUIRE(VALUE("bits_term(%d)", n) == 32 - __builtin_clz((unsigned)n), "bits %d", n);
    }
}
END_TEST

START_TEST(slabs_are_the_products_and_the_cells_bit_for_bit)
{
    static const uint64_t moduli[] = {1, 2, 3, 6, 7, 12, 17, 23};
    mpz_t n, A, B, cells, other;
    mpz_inits(n, A, B, cells, other, NULL);
    for (size_t i = 0; i < LENGTH_OF(moduli); i++) {
        mpz_set_ui(n, moduli[i]);
        mpz_set_si(A, draw(-50, 50));
        mpz_set_si(B, draw(-50, 50));
        curve E;
        curve_init_short(&E, A, B);
        const request r = {.curve = &E, .terms = &calculator.terms, .n = n, .k = 1};
        packed_by_cells(cells, &r);
        ck_assert(packed_by_products(other, &r, &work) && mpz_cmp(cells, other) == 0);
        for (work.kernel = KERNEL_PORTABLE; work.kernel < KERNEL_COUNT; work.kernel++)
            if (kernel_is_available(work.kernel))
                REQUIRE(packed_by_slabs(other, &r, &work) && mpz_cmp(cells, other) == 0,
                        "%s at %lu", kernel_name(work.kernel), moduli[i]);
        work.kernel = KERNEL_AUTO;
        curve_clear(&E);
    }
    mpz_clears(n, A, B, cells, other, NULL);
}
END_TEST

START_TEST(every_slab_kernel_counts_on_any_number_of_threads)
{
    for (kernel_kind kernel = KERNEL_PORTABLE; kernel < KERNEL_COUNT; kernel++) {
        for (int threads = 1; kernel_is_available(kernel) && threads <= 3; threads++) {
            const int64_t n = draw(40, 56);
            const int64_t expected = VALUE("curve %ld 5; count mod %ld by brute", draw(0, 99), n);
            run("set kernel %s; set threads %d", kernel_name(kernel), threads);
            ck_assert_int_eq(VALUE("all_moduli(A, B, %ld)", n), expected);
        }
    }
}
END_TEST

START_TEST(a_spread_power_is_the_papers_integer)
{
    static const char *const cases[][2] = {{"prime_field", "power"}, {"cubic_roots", "H"}};
    mpz_t a, b, p, value;
    mpz_inits(a, b, p, value, NULL);
    for (mpz_set_ui(p, 5); mpz_cmp_ui(p, 110) < 0; mpz_nextprime(p, p)) {
        mpz_set_si(a, draw(0, 2) * draw(0, 500));
        mpz_set_si(b, draw(0, 2) * draw(0, 500));
        for (size_t i = 0; i < LENGTH_OF(cases); i++) {
            evaluation fast = {
                .scope = {&calculator.terms}, .job = &work, .sizes = {.keeps_all = true}};
            evaluation literal = fast;
            literal.literal = true;
            const mpz_srcptr arguments[] = {a, b, p, NULL};
            ck_assert(term_evaluate_call(value, cases[i][0], arguments, &fast));
            ck_assert(term_evaluate_call(value, cases[i][0], arguments, &literal));
            REQUIRE(mpz_cmp(sizes_value(&fast.sizes, cases[i][0], cases[i][1]),
                            sizes_value(&literal.sizes, cases[i][0], cases[i][1])) == 0,
                    "%s at %s", cases[i][0], brief(p).text);
            sizes_clear(&fast.sizes);
            sizes_clear(&literal.sizes);
        }
    }
    mpz_clears(a, b, p, value, NULL);
}
END_TEST

/* A user's copy of a term is strict, so it forms every branch, even behind a zero indicator. */
START_TEST(the_prime_power_term_is_one_formula_for_every_case)
{
    static const int64_t primes[] = {5, 5, 5, 7, 7, 11, 13, 17, 19};
    run("def eager = prime_power with modulus = p^k");
    for (int round = 0; round < 900; round++) {
        const int64_t p = primes[round % 9];
        const phrase typed = draw_curve(p, true);
        const int64_t k = draw(1, round % 2 ? 8 : 30);
        run("lift %ld by %s; expected = ans", k, k <= 4 && p <= 11 ? "brute" : "formula");
        const char *name = round % 10 == 0   ? "eager"
                           : round % 10 == 1 ? "prime_power_tight"
                                             : "prime_power";
        REQUIRE(VALUE("min(1, (%s(A, B, p, k) - expected)^2)", name) == 0, "%s: %s, k = %ld", name,
                typed.text, k);
    }
}
END_TEST

START_TEST(the_prime_field_term_fails_at_each_small_prime)
{
    for (int64_t p = 5; p <= 17; p = VALUE("nextprime(%ld)", p)) {
        int64_t wrong = 0;
        for (int64_t both = 0; both < p * p; both++)
            wrong += VALUE("curve %ld %ld; count mod %ld by brute; ans - prime_field(A, B, %ld)",
                           both / p, both % p, p, p) != 0;
        REQUIRE((wrong > 0) == (p < 17), "%ld wrong values at %ld", wrong, p);
    }
}
END_TEST

void add_term_tests(TCase *tests)
{
    tcase_add_test(tests, every_built_in_term_is_an_arithmetic_term);
    tcase_add_test(tests, progressions_are_their_sums);
    tcase_add_test(tests, expansions_agree_with_the_native_functions);
    tcase_add_test(tests, slabs_are_the_products_and_the_cells_bit_for_bit);
    tcase_add_test(tests, every_slab_kernel_counts_on_any_number_of_threads);
    tcase_add_test(tests, a_spread_power_is_the_papers_integer);
    tcase_add_test(tests, the_prime_power_term_is_one_formula_for_every_case);
    tcase_add_test(tests, the_prime_field_term_fails_at_each_small_prime);
}
