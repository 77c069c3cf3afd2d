#include "support.h"

#include <string.h>

#include "term/print.h"

static void draw_leaf(text *out, mpz_t value)
{
    const int64_t base = draw(0, 2) == 0 ? draw(-12, 12) : 2 * draw(-1, 1);
    const int64_t exponent = draw(0, 2) == 0 ? draw(0, 3)
                             : draw(0, 1)    ? draw(60, 70)
                                             : draw(16000, 17000);
    text_addf(out, "(%ld)^%ld", base, exponent);
    mpz_set_si(value, base);
    mpz_pow_ui(value, value, (uint64_t)exponent);
}

/* A random expression, and its value by GMP alone. */
static void draw_expression(text *out, mpz_t value, int depth)
{
    static const char *const symbols[] = {"+", "-", "-.", "*", "//", "%"};
    if (depth == 0) {
        draw_leaf(out, value);
        return;
    }
    mpz_t right;
    text operand = {0};
    mpz_init(right);
    text_add(out, "(");
    draw_expression(out, value, depth - 1);
    draw_expression(&operand, right, (int)draw(0, depth - 1));
    const int64_t op = draw(0, mpz_sgn(right) != 0 ? 5 : 3);
    text_addf(out, " %s %s)", symbols[op], text_view(&operand));
    void (*const apply[])(mpz_ptr, mpz_srcptr, mpz_srcptr) = {mpz_add, mpz_sub,    mpz_sub,
                                                              mpz_mul, mpz_fdiv_q, mpz_fdiv_r};
    apply[op](value, value, right);
    if (op == 2 && mpz_sgn(value) < 0)
        mpz_set_ui(value, 0);
    mpz_clear(right);
    text_clear(&operand);
}

START_TEST(shifted_arithmetic_is_plain_arithmetic)
{
    mpz_t expected;
    mpz_init(expected);
    for (int round = 0; round < 3000; round++) {
        text expression = {0};
        draw_expression(&expression, expected, (int)draw(1, 4));
        run("%s", expression.bytes);
        REQUIRE(mpz_cmp(last_integer(), expected) == 0, "%s", expression.bytes);
        text_clear(&expression);
    }
    mpz_clear(expected);
}
END_TEST

START_TEST(a_printed_definition_reads_back_the_same)
{
    mpz_t expected;
    mpz_init(expected);
    for (int round = 0; round < 300; round++) {
        text expression = {0};
        draw_expression(&expression, expected, 3);
        text again = {0};
        run("def f() = %s", expression.bytes);
        print_definition(&again, term_find(&calculator.terms, "f"));
        run("%s; f()", again.bytes);
        text_clear(&again);
        REQUIRE(mpz_cmp(last_integer(), expected) == 0, "%s", expression.bytes);
        text_clear(&expression);
    }
    mpz_clear(expected);
}
END_TEST

static const integer_size *size_named(size_list sizes, const char *owner, const char *name)
{
    EACH (integer_size, size, sizes)
        if (strcmp(size->name, name) == 0 && strcmp(size->term, owner) == 0)
            return size;
    ck_abort_msg("%s has no size for %s", owner, name);
    return NULL;
}

START_TEST(predictions_meet_measurements)
{
    static const char *const statements[] = {"count mod 37 by term",
                                             "trace 211 by term",
                                             "trace 211 by tight",
                                             "lift 9 at 5 by term",
                                             "count over GF(101^40) by term",
                                             "gcd_term(9, 12)",
                                             "binomial_term(300, 7)"};
    run("curve -75 875");
    for (size_t i = 0; i < LENGTH_OF(statements); i++) {
        run("sizes %s", statements[i]);
        pool *kept = pool_share(calculator.last.previewed_in);
        const size_list predicted = calculator.last.previewed->sizes;
        size_t compared = 0;
        EACH (integer_size, guess, predicted)
            REQUIRE(guess->source == SIZE_PREDICTED, "%s", statements[i]);
        run("%s", statements[i]);
        EACH (integer_size, size, calculator.last.sized->sizes) {
            const integer_size *guess = size_named(predicted, size->term, size->name);
            const long error = mpz_get_si(guess->bits) - mpz_get_si(size->bits);
            REQUIRE(error >= -1 && (error <= 1 || guess->at_most), "%s: %s", statements[i],
                    size->name);
            compared += size->source == SIZE_MEASURED;
        }
        ck_assert_uint_gt(compared, 1);
        pool_release(kept);
    }
}
END_TEST

/* The figures are those of Remark 1. */
START_TEST(only_what_was_formed_is_measured)
{
    run("curve 2 3; count mod 6 by term");
    const size_list sizes = calculator.last.sized->sizes;
    ck_assert_str_eq(brief(size_named(sizes, "all_moduli", "M")->bits).text, "55728");
    ck_assert(size_named(sizes, "all_moduli", "M")->source == SIZE_MEASURED);
    ck_assert(size_named(sizes, "all_moduli", "S_plus")->source == SIZE_PREDICTED);
    ck_assert_str_eq(brief_rounded(size_named(sizes, "Remark 1", "general")->bits).text, "54 G");
    run("count mod 6 by formula");
    EACH (integer_size, size, calculator.last.sized->sizes)
        ck_assert(size->source == SIZE_PREDICTED);
}
END_TEST

void add_evaluator_tests(TCase *tests)
{
    tcase_add_test(tests, shifted_arithmetic_is_plain_arithmetic);
    tcase_add_test(tests, a_printed_definition_reads_back_the_same);
    tcase_add_test(tests, predictions_meet_measurements);
    tcase_add_test(tests, only_what_was_formed_is_measured);
}
