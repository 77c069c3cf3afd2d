#include "support.h"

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
        const record *report = run("%s", expression.bytes);
        REQUIRE(mpz_cmp(record_big(report, "value"), expected) == 0, "%s", expression.bytes);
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
        run("%s", record_text(run("def f() = %s; show f", expression.bytes), "text"));
        REQUIRE(mpz_cmp(record_big(run("f()"), "value"), expected) == 0, "%s", expression.bytes);
        text_clear(&expression);
    }
    mpz_clear(expected);
}
END_TEST

static const record *size_named(const record *sizes, const char *owner, const char *name)
{
    RECORD_EACH (size, sizes)
        if (record_is(size, "name", name) && record_is(size, "term", owner))
            return size;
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
        record *predicted = record_copy(record_get(run("sizes %s", statements[i]), "sizes"), NULL);
        size_t compared = 0;
        RECORD_EACH (guess, predicted)
            REQUIRE(record_is(guess, "source", "predicted"), "%s", statements[i]);
        RECORD_EACH (size, record_get(run("%s", statements[i]), "sizes")) {
            const record *guess =
                size_named(predicted, record_text(size, "term"), record_text(size, "name"));
            const long error =
                mpz_get_si(record_big(guess, "bits")) - mpz_get_si(record_big(size, "bits"));
            REQUIRE(guess != NULL && error >= -1 && (error <= 1 || record_flag(guess, "at_most")),
                    "%s: %s", statements[i], record_text(size, "name"));
            compared += record_is(size, "source", "measured");
        }
        ck_assert_uint_gt(compared, 1);
        record_free(predicted);
    }
}
END_TEST

/* The figures are those of Remark 1. */
START_TEST(only_what_was_formed_is_measured)
{
    const record *sizes = record_get(run("curve 2 3; count mod 6 by term"), "sizes");
    ck_assert_str_eq(brief(record_big(size_named(sizes, "all_moduli", "M"), "bits")).text, "55728");
    ck_assert(record_is(size_named(sizes, "all_moduli", "M"), "source", "measured"));
    ck_assert(record_is(size_named(sizes, "all_moduli", "S_plus"), "source", "predicted"));
    ck_assert_str_eq(
        brief_rounded(record_big(size_named(sizes, "Remark 1", "general"), "bits")).text, "54 G");
    RECORD_EACH (size, record_get(run("count mod 6 by formula"), "sizes"))
        ck_assert(record_is(size, "source", "predicted"));
}
END_TEST

void add_evaluator_tests(TCase *tests)
{
    tcase_add_test(tests, shifted_arithmetic_is_plain_arithmetic);
    tcase_add_test(tests, a_printed_definition_reads_back_the_same);
    tcase_add_test(tests, predictions_meet_measurements);
    tcase_add_test(tests, only_what_was_formed_is_measured);
}
