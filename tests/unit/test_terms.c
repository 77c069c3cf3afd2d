#include "support.h"

#include <string.h>

#include "arith/sparse.h"
#include "count/methods.h"
#include "count/packed.h"
#include "term/compile.h"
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

/* On both sides of each threshold, with and without a remainder. */
START_TEST(sparse_products_and_quotients_are_those_of_gmp)
{
    gmp_randstate_t state;
    gmp_randinit_default(state);
    mpz_t x, y, part, expected, found;
    mpz_inits(x, y, part, expected, found, NULL);
    for (int trial = 0; trial < 600; trial++) {
        mpz_rrandomb(y, state, (mp_bitcnt_t)draw(3900, 6000));
        mpz_set_ui(x, 0);
        const int64_t gap = INT64_C(1) << draw(8, 14);
        for (int64_t left = draw(5000, 90000); left > 0; left -= gap / 2) {
            mpz_mul_2exp(x, x, (mp_bitcnt_t)draw(0, gap));
            mpz_rrandomb(part, state, (mp_bitcnt_t)draw(0, 200));
            mpz_add(x, x, part);
        }
        mpz_mul_si(x, x, trial % 10 == 0 ? -1 : 1);
        mpz_mul(expected, x, y);
        sparse_multiply(found, trial % 2 == 0 ? x : y, trial % 2 == 0 ? y : x);
        REQUIRE(mpz_cmp(found, expected) == 0, "product %d", trial);
        mpz_urandomm(part, state, y);
        mpz_addmul_ui(found, part, trial % 3 != 0);
        sparse_floor(found, found, y);
        REQUIRE(mpz_cmp(found, x) == 0, "quotient %d", trial);
    }
    mpz_clears(x, y, part, expected, found, NULL);
    gmp_randclear(state);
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

/* Past n = 36 no slab coefficient is formed whole. */
START_TEST(long_slabs_are_the_cells_bit_for_bit)
{
    pool *scratch = pool_new();
    mpz_t cells, slabs;
    mpz_inits(cells, slabs, NULL);
    curve E;
    curve_init_short(&E, pool_word(scratch, draw(1, 36)), pool_word(scratch, draw(1, 36)));
    const request r = {
        .curve = &E, .terms = &calculator.terms, .n = pool_word(scratch, 37), .k = 1};
    packed_by_cells(cells, &r);
    ck_assert(packed_by_slabs(slabs, &r, &work) && mpz_cmp(cells, slabs) == 0);
    curve_clear(&E);
    mpz_clears(cells, slabs, NULL);
    pool_release(scratch);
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

START_TEST(past_all_moduli_a_prime_power_has_its_short_term)
{
    static const char *const cases[][3] = {
        {"1009", "term", "prime_field"},        {"1013", "tight", "prime_field_tight"},
        {"17^3", "term", "prime_power"},        {"5^5", "term", "prime_power"},
        {"13^3", "tight", "prime_power_tight"}, {"37^2", "term", "prime_power"},
        {"7^2", "term", "all_moduli"}};
    static const char *const curves[] = {"2 3", "-75 875", "0 0", "-3 2", "[1, -1, 1, -7, 5]"};
    for (size_t i = 0; i < LENGTH_OF(cases); i++) {
        const char *const *row = cases[i];
        for (size_t k = 0; k < (i == 0 ? 1 : LENGTH_OF(curves)); k++) {
            const int64_t expected = VALUE("curve %s; count mod %s by brute", curves[k], row[0]);
            const char *json = run("count mod %s by %s", row[0], row[1]);
            ck_assert_str_eq(key_of(json, "term").text, row[2]);
            ck_assert_int_eq(small_value(json), expected);
        }
    }
    run("curve 2 3");
    ck_assert_ptr_null(strstr(run("compare count mod 17^3"), "skipped"));
    ck_assert_str_eq(key_of(run("count mod 1031^400 by tight"), "term").text, "prime_power_tight");
    static const char *const refused[] = {"2^10", "3^7", "5*17^3", "35^2", "990..1009"};
    for (size_t i = 0; i < LENGTH_OF(refused); i++)
        ck_assert_ptr_nonnull(strstr(
            refusal(brief_format("count mod %s by term", refused[i]).text).message, "up to 1000"));
}
END_TEST

static size_source source_of(const char *name)
{
    EACH (integer_size, size, calculator.last.sized->sizes)
        if (strcmp(size->name, name) == 0)
            return size->source;
    ck_abort_msg("%s is not listed", name);
}

START_TEST(a_shift_is_not_measured)
{
    run("def copy = prime_field with w = p^2; copy(0, 0, 1000003)");
    ck_assert(source_of("power") == SIZE_PREDICTED && source_of("w") == SIZE_MEASURED);
    run("def f(n) = u // 2^n + v where u = 3*2^n, v = 2^99; f(5) + f(10^15) + f(7)");
    ck_assert(source_of("u") == SIZE_PREDICTED && source_of("v") == SIZE_MEASURED);
    run("def g(n) = 2^n; g(200000)");
    ck_assert(source_of("g") == SIZE_MEASURED);
    run("curve 2 3; count mod 36 by term");
    ck_assert(source_of("C0") == SIZE_MEASURED && source_of("G4_y") == SIZE_MEASURED);
    run("count mod 38 by term");
    ck_assert(source_of("C0") == SIZE_PREDICTED && source_of("G4_y") == SIZE_PREDICTED);
    ck_assert(source_of("G6_x") == SIZE_MEASURED && source_of("M") == SIZE_MEASURED);
    run("curve -1 0; trace 211 by tight");
    ck_assert(source_of("power") == SIZE_MEASURED);
}
END_TEST

/* Half have a singular origin, and many coefficients share 2 or 3. */
static const plane_curve *draw_plane(pool *into, int64_t degree)
{
    static const int64_t scales[] = {1, 1, 1, 2, 3, 4, 6, 1000003};
    const int64_t least = degree > 1 ? draw(0, 1) * 2 : 0;
    const int64_t content = scales[draw(0, 6)];
    polynomial_grid g;
    grid_init(&g, degree + 1, degree + 1);
    for (int64_t left = draw(1, 8); left >= 0; left--) {
        const int64_t total = left == 0 ? degree : draw(least, degree);
        const int64_t i = draw(0, total);
        mpz_set_si(grid_at(&g, i, total - i),
                   (2 * draw(0, 1) - 1) * draw(1, 3) * scales[draw(0, 7)] * content);
    }
    const polynomial f = grid_keep(into, &g);
    grid_clear(&g);
    return plane_of_sides(into, f, (polynomial){0}, pool_word(into, 1));
}

START_TEST(compiled_terms_agree_with_enumeration_and_the_descent)
{
    static const method methods[] = {METHOD_TERM, METHOD_BRUTE, METHOD_FORMULA};
    mpz_t counts[3];
    mpz_inits(counts[0], counts[1], counts[2], NULL);
    for (int64_t trial = 0; trial < 300; trial++) {
        pool *scratch = pool_new();
        const int64_t degree = 1 + trial % 6;
        request r = {.terms = &calculator.terms,
                     .n = pool_word(scratch, draw(1, degree > 3 ? 9 : 18)),
                     .k = 1,
                     .plane = draw_plane(scratch, degree)};
        for (size_t i = 0; i < 3; i++) {
            r.method = methods[i];
            REQUIRE(method_run(counts[i], &r, NULL, &work) && mpz_cmp(counts[i], counts[0]) == 0,
                    "trial %ld by %s", trial, method_names[r.method]);
        }
        pool_release(scratch);
    }
    mpz_clears(counts[0], counts[1], counts[2], NULL);
}
END_TEST

START_TEST(compiled_slabs_are_the_text_bit_for_bit)
{
    mpz_t literal, slabs;
    mpz_inits(literal, slabs, NULL);
    for (int64_t trial = 0; trial < 94; trial++) {
        pool *scratch = pool_new();
        const bool has_long_slabs = trial >= 90;
        const int64_t degree = has_long_slabs ? 1 : 1 + trial % 6;
        const int64_t n = has_long_slabs ? draw(40, 44) : draw(1, degree > 2 ? 4 : 12);
        const request r = {.terms = &calculator.terms,
                           .n = pool_word(scratch, n),
                           .k = 1,
                           .plane = draw_plane(scratch, degree)};
        REQUIRE(packed_by_products(literal, &r, &work), "trial %ld", trial);
        for (work.kernel = KERNEL_PORTABLE; work.kernel < KERNEL_COUNT; work.kernel++)
            if (kernel_is_available(work.kernel))
                REQUIRE(packed_by_slabs(slabs, &r, &work) && mpz_cmp(slabs, literal) == 0,
                        "%s in trial %ld", kernel_name(work.kernel), trial);
        work.kernel = KERNEL_AUTO;
        pool_release(scratch);
    }
    mpz_clears(literal, slabs, NULL);
}
END_TEST

/* The square of x³² + x³¹ + ... + 1 − y has every power of x up to 64. */
START_TEST(generated_progressions_are_their_sums)
{
    pool *scratch = pool_new();
    polynomial_grid g;
    grid_init(&g, 33, 2);
    for (int64_t i = 0; i <= 32; i++)
        mpz_set_si(grid_at(&g, i, 0), 1);
    mpz_set_si(grid_at(&g, 0, 1), -1);
    const map *terms = &compile_term(scratch, grid_keep(scratch, &g), &calculator.terms)->terms;
    mpz_t sum, power, closed;
    mpz_inits(sum, power, closed, NULL);
    for (uint64_t r = 7; r <= 64; r++) {
        const int64_t q = draw(2, 9), t = draw(0, 12);
        mpz_set_ui(sum, 0);
        for (uint64_t j = 0; j <= (uint64_t)t; j++) {
            mpz_ui_pow_ui(power, j, r);
            mpz_addmul_ui(sum, power, (uint64_t)power_of(q, (int64_t)j));
        }
        evaluation e = {.scope = {.terms = terms}, .job = &work};
        const mpz_srcptr arguments[] = {pool_word(scratch, q), pool_word(scratch, t), NULL};
        REQUIRE(term_evaluate_call(closed, brief_format("G%lu", r).text, arguments, &e) &&
                    mpz_cmp(closed, sum) == 0,
                "G%lu(%ld, %ld)", r, q, t);
        sizes_clear(&e.sizes);
    }
    mpz_clears(sum, power, closed, NULL);
    grid_clear(&g);
    pool_release(scratch);
}
END_TEST

void add_term_tests(TCase *tests)
{
    tcase_add_test(tests, every_built_in_term_is_an_arithmetic_term);
    tcase_add_test(tests, progressions_are_their_sums);
    tcase_add_test(tests, expansions_agree_with_the_native_functions);
    tcase_add_test(tests, sparse_products_and_quotients_are_those_of_gmp);
    tcase_add_test(tests, slabs_are_the_products_and_the_cells_bit_for_bit);
    tcase_add_test(tests, long_slabs_are_the_cells_bit_for_bit);
    tcase_add_test(tests, every_slab_kernel_counts_on_any_number_of_threads);
    tcase_add_test(tests, a_spread_power_is_the_papers_integer);
    tcase_add_test(tests, the_prime_power_term_is_one_formula_for_every_case);
    tcase_add_test(tests, the_prime_field_term_fails_at_each_small_prime);
    tcase_add_test(tests, past_all_moduli_a_prime_power_has_its_short_term);
    tcase_add_test(tests, a_shift_is_not_measured);
    tcase_add_test(tests, compiled_terms_agree_with_enumeration_and_the_descent);
    tcase_add_test(tests, compiled_slabs_are_the_text_bit_for_bit);
    tcase_add_test(tests, generated_progressions_are_their_sums);
}
