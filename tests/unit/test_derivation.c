#include "support.h"

#include <string.h>

#include "explain/explain.h"

enum { MOST_MODULUS = 260 };

static bool kinds_seen[STEP_KIND_COUNT];

static void add_amount(mpz_t sum, const amount_form *a)
{
    mpz_t power;
    mpz_init(power);
    mpz_pow_ui(power, a->p, (uint64_t)a->exponent);
    mpz_addmul(sum, power, a->coefficient);
    mpz_clear(power);
}

/* Returns whether the congruence was small enough to try every pair. */
static bool check_congruence(const step *s, const phrase *typed)
{
    if (s->congruence == NULL)
        return false;
    const int64_t k = s->k;
    const int64_t n = k <= 8 ? power_of(mpz_get_si(s->p), k) : INT64_MAX;
    if (n > MOST_MODULUS)
        return false;
    int64_t c[7];
    int64_t count = 0;
    for (size_t i = 0; i < LENGTH_OF(c); i++)
        c[i] = (int64_t)mpz_fdiv_ui(s->congruence->coefficients.items[i], (uint64_t)n);
    for (int64_t x = 0; x < n; x++)
        for (int64_t y = 0; y < n; y++)
            count +=
                ((c[0] * y + c[1] * x + c[2]) * y - ((c[3] * x + c[4]) * x + c[5]) * x - c[6]) %
                    n ==
                0;
    mpz_t stated;
    mpz_init(stated);
    add_amount(stated, &s->congruence->solutions);
    REQUIRE(mpz_cmp_si(stated, count) == 0, "%s: the congruence mod %ld has %ld solutions",
            typed->text, n, count);
    mpz_clear(stated);
    return true;
}

static step_list last_steps(void)
{
    return explain_outline(results, explain_steps(results, calculator.last.explained));
}

/* At every level. Dollar signs come in pairs, and only a valuation may be infinite. */
static void check_wording(const phrase *typed)
{
    told_list steps;
    failure f = {0};
    pool *scratch = pool_new();
    REQUIRE(explain_every_level(&steps, scratch, calculator.last.explained, &f), "%s: %s",
            typed->text, f.message);
    EACH (told, t, steps) {
        const char *words = t->wording;
        size_t dollars = 0;
        for (const char *at = words; *at != '\0'; at++)
            dollars += *at == '$';
        if (t->step != NULL)
            kinds_seen[t->step->kind] = true;
        REQUIRE(strlen(words) > 10 && dollars % 2 == 0 && strpbrk(words, "{}[]") == NULL &&
                    strstr(words, "(null)") == NULL,
                "%s: %s", typed->text, words);
        REQUIRE(t->opens == (explain_open(scratch, t).count > 0), "%s: %s", typed->text, words);
        for (const char *at = words; (at = strstr(at, "∞")) != NULL; at++)
            REQUIRE(starts_with(at - 4, ") = ") || starts_with(at - 4, "m = "), "%s: %s",
                    typed->text, words);
    }
    pool_release(scratch);
}

static size_t check_lifts(void)
{
    static const int64_t primes[] = {2, 3, 5, 5, 7};
    size_t congruences = 0;
    mpz_t sum;
    mpz_init(sum);
    for (int round = 0; round < 2000; round++) {
        phrase typed = draw_curve(primes[round % 5], round % 3 != 0);
        typed =
            brief_format("%s; lift %ld", typed.text, round % 20 < 2 ? draw(40, 260) : draw(0, 15));
        run("%s by formula", typed.text);
        const step_list steps = last_steps();
        mpz_set_ui(sum, 0);
        EACH (step, s, steps) {
            if (s->share != NULL)
                add_amount(sum, &s->share->adds);
            congruences += check_congruence(s, &typed);
        }
        REQUIRE(mpz_cmp(sum, last_integer()) == 0, "%s", typed.text);
        if (round % 20 != 0)
            check_wording(&typed);
    }
    mpz_clear(sum);
    return congruences;
}

START_TEST(parts_add_up_and_congruences_have_their_counts)
{
    static const char *const others[] = {"count mod 12 by term",
                                         "count mod 12 by brute",
                                         "trace 17 by term",
                                         "trace 31 by term",
                                         "trace 1009",
                                         "lift 2 at 17 by term",
                                         "count over GF(7^3)",
                                         "count over GF(11^2)",
                                         "count over GF(7^3) by term",
                                         "count over GF(11^2) by term",
                                         "roots 2(x^2 - 1)^2*(x + 2) mod 2^20*3^9",
                                         "roots x^100 = 1 mod 101^2",
                                         "curve x^3*y + y^3 = 1; count over GF(5^2) by formula",
                                         "curve x*y = 0; series 3",
                                         "curve y^2 = x^5; series 3",
                                         "curve -75 875; local 5",
                                         "curve -75 875; series 5",
                                         "curve 0 0; lift 230 at 2",
                                         "curve y^2 = x^5; lift 60 at 7",
                                         "curve y^2 = x^5; lift 5000 at 7",
                                         "curve 4x^2 + 4y^2 = 0; count mod 2^7*3",
                                         "curve x*y = 0; lift 2 at 3",
                                         "curve 4x^2 + 4y^2 = 0; count mod 4",
                                         "curve (x^2 - y)^2 = 0; lift 5 at 3",
                                         "curve y^2 = x^4 + x + 1; lift 2 at 1009"};
    ck_assert_uint_gt(check_lifts(), 500);
    for (size_t i = 0; i < LENGTH_OF(others); i++) {
        run("curve 2 3; %s", others[i]);
        check_wording(&(phrase){""});
    }
    for (step_kind kind = 0; kind < STEP_KIND_COUNT; kind++)
        REQUIRE(kinds_seen[kind] || kind == STEP_FACTOR, "no derivation had a step of kind %d",
                kind);
}
END_TEST

START_TEST(a_deep_lift_takes_no_more_steps)
{
    run("curve 0 0; lift 12 at 5 by formula");
    const size_t shallow = last_steps().count;
    run("lift 6000 by formula");
    ck_assert_uint_eq(last_steps().count, shallow);
}
END_TEST

START_TEST(a_descent_follows_the_paper_even_after_a_term)
{
    text moves = {0};
    ck_assert_str_eq(key_of(run("curve 5^4 5^6; lift 8 at 5"), "method").text, "term");
    const step_list steps = last_steps();
    EACH (step, s, steps)
        if (s->congruence != NULL)
            text_addf(&moves, "%ld%ld%ld ", s->congruence->whole.a, s->congruence->whole.b,
                      s->congruence->whole.c);
    ck_assert_str_eq(text_view(&moves), "112 123 224 235 236 ");
    text_clear(&moves);
}
END_TEST

void add_derivation_tests(TCase *tests)
{
    tcase_add_test(tests, parts_add_up_and_congruences_have_their_counts);
    tcase_add_test(tests, a_deep_lift_takes_no_more_steps);
    tcase_add_test(tests, a_descent_follows_the_paper_even_after_a_term);
}
