/* Values, lists and clauses, against GMP and plain loops. */
#include "support.h"

#include <string.h>

#include "arith/word.h"

/* Near the edges of a word, where the quick arithmetic must give way. */
static void draw_number(text *out, mpq_t q)
{
    static const char *const edges[] = {"9223372036854775807", "9223372036854775808", "4294967296",
                                        "3037000500", "18446744073709551616"};
    if (draw(0, 2) == 0)
        mpq_set_str(q, edges[draw(0, LENGTH_OF(edges) - 1)], 10);
    else
        mpq_set_ui(q, (uint64_t)draw(0, 12), 1);
    const bool is_negative = draw(0, 1);
    text_add(out, is_negative ? "(-" : "(");
    text_add_mpz(out, mpq_numref(q), 10);
    text_add(out, ")");
    if (is_negative)
        mpq_neg(q, q);
}

static void draw_fraction(text *out, mpq_t q, int depth)
{
    static const char *const symbols[] = {"+", "-", "-.", "*", "/", "//"};
    void (*const apply[])(mpq_ptr, mpq_srcptr, mpq_srcptr) = {mpq_add, mpq_sub, mpq_sub,
                                                              mpq_mul, mpq_div, mpq_div};
    if (depth == 0) {
        draw_number(out, q);
        return;
    }
    mpq_t right;
    text operand = {0};
    mpq_init(right);
    text_add(out, "(");
    draw_fraction(out, q, depth - 1);
    draw_fraction(&operand, right, (int)draw(0, depth - 1));
    const int64_t op = draw(0, mpq_sgn(right) != 0 ? 5 : 3);
    text_addf(out, " %s %s)", symbols[op], text_view(&operand));
    apply[op](q, q, right);
    if (op == 2 && mpq_sgn(q) < 0)
        mpq_set_ui(q, 0, 1);
    if (op == 5) {
        mpz_fdiv_q(mpq_numref(q), mpq_numref(q), mpq_denref(q));
        mpz_set_ui(mpq_denref(q), 1);
    }
    mpq_clear(right);
    text_clear(&operand);
}

/* In a list the evaluator of values does all the work. Alone, that of terms starts it. */
START_TEST(both_evaluators_do_the_arithmetic_of_fractions)
{
    mpq_t expected;
    mpq_init(expected);
    for (int round = 0; round < 4000; round++) {
        text expression = {0};
        number_view view;
        draw_fraction(&expression, expected, (int)draw(1, 4));
        run("%s%s%s", round % 4 ? "[" : "", expression.bytes, round % 4 ? "][1]" : "");
        REQUIRE(mpq_equal(value_fraction(calculator.symbols[SYMBOL_ANS].value, &view), expected),
                "%s", expression.bytes);
        text_clear(&expression);
    }
    mpq_clear(expected);
}
END_TEST

START_TEST(remainders_and_powers_of_words_are_gmps)
{
    mpq_t x, y;
    mpq_inits(x, y, NULL);
    for (int round = 0; round < 2000; round++) {
        text expression = {0};
        draw_number(&expression, x);
        if (round % 2 == 0) {
            const int64_t exponent = draw(0, 70);
            text_addf(&expression, "^%ld", exponent);
            mpz_pow_ui(mpq_numref(x), mpq_numref(x), (uint64_t)exponent);
        } else {
            text_add(&expression, " % (");
            draw_number(&expression, y);
            text_add(&expression, mpq_sgn(y) == 0 ? " + 7)" : ")");
            mpz_add_ui(mpq_numref(y), mpq_numref(y), mpq_sgn(y) == 0 ? 7 : 0);
            mpz_fdiv_r(mpq_numref(x), mpq_numref(x), mpq_numref(y));
        }
        run("[%s][1]", expression.bytes);
        REQUIRE(mpz_cmp(last_integer(), mpq_numref(x)) == 0, "%s", expression.bytes);
        text_clear(&expression);
    }
    mpq_clears(x, y, NULL);
}
END_TEST

/* Short ranges are stepped through, and long ones are sieved in pieces. */
START_TEST(the_primes_of_a_range_are_those_that_pass_the_test)
{
    static const int64_t lengths[] = {-1, 0, 30, 1999, 2001, 65535, 65536, 140000};
    for (int round = 0; round < 24; round++) {
        const int64_t low = round < 8 ? draw(-5, 3) : draw(0, INT64_C(1) << (round + 12));
        const int64_t high = low + lengths[round % 8];
        int64_t sum = 0;
        for (int64_t n = low < 2 ? 2 : low; n <= high; n++)
            sum += word_is_prime((uint64_t)n) ? n : 0;
        REQUIRE(VALUE("sum(p for p in primes(%ld..%ld))", low, high) == sum, "%ld..%ld", low, high);
    }
}
END_TEST

START_TEST(a_clause_is_nested_loops)
{
    for (int round = 0; round < 50; round++) {
        const int64_t n = draw(0, 12);
        const int64_t step = draw(1, 4);
        int64_t digest = 0;
        for (int64_t i = -2; i <= n; i++)
            for (int64_t k = i; k <= 5; k++)
                if ((i + k) % step == 0)
                    digest = (31 * digest + 7 * i + k + 100) % 1000003;
        const phrase clause =
            brief_format("for i in -2..%ld, j in i..5 if (i + j) %% %ld == 0", n, step);
        run("L = [7*i + j + 100 %s]", clause.text);
        REQUIRE(VALUE("sum(L[i]*31^(len(L) - i) for i in 1..len(L)) %% 1000003") == digest, "%s",
                clause.text);
    }
}
END_TEST

START_TEST(a_long_product_is_a_factorial)
{
    mpz_t expected;
    mpz_init(expected);
    mpz_fac_ui(expected, 20000);
    run("prod(1..20000)");
    ck_assert(mpz_cmp(last_integer(), expected) == 0);
    mpz_clear(expected);
}
END_TEST

/* A declined statement is one that goes on in a worker, and the main process must forget it. */
static bool decline(void *context, const char *activity)
{
    (void)context, (void)activity;
    return false;
}

START_TEST(many_light_cases_are_long_work_and_leave_the_variables)
{
    run("curve 2 3; i = 5");
    calculator.budget.watcher.permit = decline;
    ck_assert_int_eq(VALUE("count(7)"), 5);
    ck_assert_int_eq(refusal("sum(count(7) for i in 1..10^9, A in [1], j in [1])").kind,
                     FAILURE_DECLINED);
    ck_assert_int_eq(refusal("sum(i for i in 1..10^12)").kind, FAILURE_DECLINED);
    ck_assert_int_eq(VALUE("10*i + A"), 52);
    ck_assert(!state_has_variable(&calculator, "j"));
}
END_TEST

/* Here no worker ends the threads, so what they made ahead of a hit or an error must be freed. */
START_TEST(threads_leave_no_value_behind)
{
    calculator.budget.threads = 4;
    run("def f(i) = [2^70 + i, 1/i, count([1/2, 2^64 + i], 7), if(i %% 500 == 1, hw(3^(3*10^6)), "
        "0)]; 0");
    const double before = value_total_bytes();
    ck_assert_int_eq(VALUE("len([f(i) for i in 1..999])"), 999);
    ck_assert_int_eq(VALUE("(find f(i - 2^64)[2] < 1/499 for i in 2^64 + 1..2^65)[1] - 2^64"), 500);
    ck_assert_int_eq(refusal("f(i), 1/(i - 500) for i in 1..10^9").kind, FAILURE_DOMAIN);
    REQUIRE(value_total_bytes() == before, "%g bytes are left", value_total_bytes() - before);
}
END_TEST

void add_value_tests(TCase *tests)
{
    tcase_add_test(tests, threads_leave_no_value_behind);
    tcase_add_test(tests, both_evaluators_do_the_arithmetic_of_fractions);
    tcase_add_test(tests, remainders_and_powers_of_words_are_gmps);
    tcase_add_test(tests, the_primes_of_a_range_are_those_that_pass_the_test);
    tcase_add_test(tests, a_clause_is_nested_loops);
    tcase_add_test(tests, a_long_product_is_a_factorial);
    tcase_add_test(tests, many_light_cases_are_long_work_and_leave_the_variables);
}
