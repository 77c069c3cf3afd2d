#include "support.h"

#include <string.h>

#include "arith/valuation.h"
#include "congruence/descend.h"
#include "congruence/recurrence.h"
#include "count/methods.h"
#include "curve/local.h"
#include "lift/lift.h"
#include "lift/series.h"
#include "lift/stretches.h"

static const int64_t primes[] = {2, 3, 2, 3, 5, 7};

static void init_current(curve *E)
{
    mpz_srcptr a[CURVE_COEFFICIENTS];
    number_view views[CURVE_COEFFICIENTS];
    for (size_t i = 0; i < CURVE_COEFFICIENTS; i++)
        a[i] = value_integer(calculator.symbols[i].value, &views[i]);
    curve_init(E, a);
}

/* Straight from the definition, for small moduli. */
static int64_t count_pairs(const curve *E, int64_t n)
{
    int64_t a[CURVE_COEFFICIENTS];
    int64_t count = 0;
    for (size_t i = 0; i < CURVE_COEFFICIENTS; i++)
        a[i] = (int64_t)mpz_fdiv_ui(E->a[i], (uint64_t)n);
    for (int64_t x = 0; x < n; x++)
        for (int64_t y = 0; y < n; y++)
            count += ((y + a[0] * x + a[2]) * y - ((x + a[1]) * x + a[3]) * x - a[4]) % n == 0;
    return count;
}

START_TEST(enumeration_counts_every_pair)
{
    for (int64_t n = 1; n <= 200; n++) {
        const phrase typed = draw_curve(primes[n % 6], false);
        curve E;
        init_current(&E);
        REQUIRE(VALUE("count mod %ld by brute", n) == count_pairs(&E, n), "%s mod %ld", typed.text,
                n);
        REQUIRE(VALUE("points mod %ld", n) == count_pairs(&E, n), "%s mod %ld", typed.text, n);
        curve_clear(&E);
    }
}
END_TEST

static void require_agreement(request *r, method first, const phrase *typed)
{
    mpz_t expected, value;
    mpz_inits(expected, value, NULL);
    r->method = METHOD_BRUTE;
    REQUIRE(method_run(expected, r, NULL, &work), "%s", work.failure.message);
    for (r->method = first; r->method <= METHOD_FORMULA; r->method++)
        REQUIRE((r->method != METHOD_FORMULA && term_for(r) == NULL) ||
                    (method_run(value, r, NULL, &work) && mpz_cmp(value, expected) == 0),
                "%s: question %d, n = %s, k = %ld by %s", typed->text, r->question,
                brief(r->n).text, r->k, method_names[r->method]);
    mpz_clears(expected, value, NULL);
}

START_TEST(long_equations_agree_with_enumeration)
{
    static const int64_t deepest[] = {[2] = 14, [3] = 9, [5] = 6, [7] = 5};
    mpz_t n;
    mpz_init(n);
    for (int round = 0; round < 4000; round++) {
        const int64_t p = primes[round % 6];
        const phrase typed = draw_curve(p, round % 5 == 0);
        curve E;
        init_current(&E);
        request r = {.question = round % 7 == 0   ? QUESTION_RING
                                 : round % 7 == 1 ? QUESTION_FIELD
                                                  : QUESTION_LIFT,
                     .curve = &E,
                     .n = n};
        r.k = r.question == QUESTION_RING
                  ? 1
                  : draw(1, deepest[p] * (r.question == QUESTION_FIELD ? 2 : 3) / 3);
        mpz_set_si(n, r.question == QUESTION_RING ? draw(1, 5000) : p);
        require_agreement(&r, METHOD_FORMULA, &typed);
        curve_clear(&E);
    }
    mpz_clear(n);
}
END_TEST

START_TEST(all_four_methods_agree)
{
    static const int64_t small_primes[] = {2, 3, 5, 7, 11, 13, 17, 19, 23, 29, 31};
    mpz_t n;
    mpz_init(n);
    for (int round = 0; round < 600; round++) {
        const int64_t p = small_primes[round % 11];
        const phrase typed = draw_curve(p, round % 3 != 0);
        curve E;
        init_current(&E);
        request r = {.question = (question)draw(0, 3),
                     .curve = &E,
                     .terms = &calculator.terms,
                     .n = n,
                     .k = 1};
        if (r.question == QUESTION_FIELD || r.question == QUESTION_LIFT)
            r.k = draw(1, p <= 7 ? 3 : 2);
        mpz_set_si(n, r.question == QUESTION_RING ? draw(1, 30) : p);
        require_agreement(&r, METHOD_TERM, &typed);
        curve_clear(&E);
    }
    mpz_clear(n);
}
END_TEST

static local_data analyse_current(int64_t p)
{
    curve E;
    local_data found;
    init_current(&E);
    local_analyse(&found, results, &E, pool_word(results, p), VALUATION_INFINITE);
    curve_clear(&E);
    return found;
}

START_TEST(rows_have_their_kodaira_symbols)
{
    static const char *const symbols[] = {[1] = "II", "III", "IV", NULL, "IV*", "III*", "II*"};
    bool seen[9] = {false};
    for (int round = 0; round < 1500; round++) {
        const phrase typed = draw_curve(round % 2 ? 5 : 11, round % 3 != 0);
        const local_data local = analyse_current(round % 2 ? 5 : 11);
        const int64_t row = local.row;
        seen[row] = true;
        if (row == 0 || !local.has_fibre)
            continue;
        const phrase starred = brief_format("I%ld*", local.v_disc - 6);
        REQUIRE((row == 8) == (local.scalings > 0), "%s", typed.text);
        REQUIRE(row == 8 || strcmp(kodaira_symbol(&local.fibre).text,
                                   row == 4 ? starred.text : symbols[row]) == 0,
                "%s", typed.text);
    }
    ck_assert_ptr_null(memchr(seen, false, sizeof seen));
}
END_TEST

/* N_k = p^(k−1)·(p^t·c·s − 1) for k > v(Δ), where s counts the minimal model's smooth points. */
START_TEST(deep_counts_show_the_tamagawa_number)
{
    for (int round = 0; round < 1500; round++) {
        const phrase typed = draw_curve(primes[round % 6], round % 5 == 0);
        const local_data local = analyse_current(primes[round % 6]);
        const mpz_srcptr *a = local.minimal_model.items;
        if (local.has_fibre) {
            run("lift %ld by formula; deep = ans", local.v_disc + draw(1, 3));
            run("curve %s %s %s %s %s; count mod p by brute", brief(a[0]).text, brief(a[1]).text,
                brief(a[2]).text, brief(a[3]).text, brief(a[4]).text);
            REQUIRE(VALUE("min(1, (deep - p^(k-1)*(p^%ld*%ld*(ans + %d) - 1))^2)", local.scalings,
                          local.fibre.tamagawa, local.minimal_reduction == REDUCTION_GOOD) == 0,
                    "%s", typed.text);
        }
    }
}
END_TEST

static void require_expansion(const poincare_series *series, const curve *E, const phrase *typed)
{
    enum { DEPTH = 60 };
    mpz_t N[DEPTH + 1], lifted;
    mpz_init(lifted);
    for (int64_t k = 0; k <= DEPTH; k++) {

        mpz_init(N[k]);
        if (k < (int64_t)series->numerator.count)
            mpz_set(N[k], series->numerator.items[k]);
        for (int64_t i = 1; i <= k && i < (int64_t)series->denominator.count; i++)
            mpz_submul(N[k], series->denominator.items[i], N[k - i]);
        REQUIRE(lift_value(lifted, E, series->p, k, &work) && mpz_cmp(lifted, N[k]) == 0,
                "%s, k = %ld", typed->text, k);
    }
    for (size_t k = 0; k <= DEPTH; k++)
        mpz_clear(N[k]);
    mpz_clear(lifted);
}

START_TEST(series_expand_to_the_lifts)
{
    for (int round = 0; round < 500; round++) {
        const phrase typed = draw_curve(primes[round % 6], round % 5 == 0);
        curve E;
        init_current(&E);
        poincare_series series;
        REQUIRE(series_find(&series, results, &E, pool_word(results, primes[round % 6]), &work),
                "%s", typed.text);
        require_expansion(&series, &E, &typed);
        curve_clear(&E);
    }
}
END_TEST

/* Changing B by p^k keeps the count and makes Δ nonzero, so the descent must walk every level. */
START_TEST(an_endless_descent_is_summed_rightly)
{
    for (int round = 0; round < 200; round++) {
        const int64_t a1 = draw(0, 8);
        const int64_t a2 = draw(-20, 20);
        run("p = %d; k = %ld; curve %ld %ld 0 0 0; lift by formula; summed = ans", 2 + round % 2,
            draw(240, 260), a1, a2);
        REQUIRE(VALUE("B = p^k; lift by formula; min(1, (ans - summed)^2)") == 0, "%ld %ld", a1,
                a2);
    }
}
END_TEST

/* Close to a node or a twist of one, at a point with endless digits, and now and then scaled. */
static phrase draw_deep_curve(int64_t p, int64_t depth)
{
    const int64_t scalings = draw(0, 1) * draw(0, 4);
    const phrase typed = brief_format("p = %ld; u = p^%ld; b = %ld*u; c = %ld*p^%ld*u^2; r = 7^90 "
                                      "+ %ld; t = 11^80; d = %ld*p^%ld",
                                      p, scalings, draw(0, 1) * draw(0, 4), draw(-9, 9), draw(0, 2),
                                      draw(0, 99), draw(-9, 9), depth);
    run("%s; a1 = b; a2 = c + 3*r; a3 = b*r + 2*t; A = 3*r^2 + 2*c*r - b*t; "
        "B = r^3 + c*r^2 - b*r*t - t^2 + d",
        typed.text);
    return typed;
}

static const step *find_rest(step_list steps)
{
    EACH (step, s, steps)
        if (s->kind == STEP_DESCENT_REST)
            return s;
    return NULL;
}

START_TEST(skipped_levels_are_those_that_a_walk_finds)
{
    int64_t deep = 0;
    for (int round = 0; round < 1000; round++) {
        const phrase typed = draw_deep_curve(2 + round % 2, draw(30, 160));
        curve E;
        init_current(&E);
        amount count;
        amount_init(&count);
        step_log skipping = {.pool = results}, walking = {.pool = results};
        REQUIRE(lift_count(&count, &E, last_prime(), draw(30, 190), &skipping, &work), "%s",
                typed.text);
        const step *rest = find_rest(skipping.list);
        if (rest != NULL) {
            const step_congruence *last = rest[-1].congruence;
            lift_descend_from(&walking, last->coefficients, last_prime(), rest->k, AT_EVERY_POINT);
            int64_t levels = 0;
            mpz_t found, share;
            mpz_inits(found, share, NULL);
            valuation_shift(found, last->solutions.coefficient, last_prime(),
                            last->solutions.exponent);
            EACH (step, s, walking.list) {
                levels += s->kind == STEP_DESCENT_REST
                              ? s->as.rest.levels
                              : s->kind == STEP_LEVEL || s->kind == STEP_EXHAUSTED;
                if (s->share != NULL) {
                    valuation_shift(share, s->share->adds.coefficient, last_prime(),
                                    s->share->adds.exponent);
                    mpz_sub(found, found, share);
                }
            }
            REQUIRE(levels == rest->as.rest.levels && mpz_sgn(found) == 0, "%s", typed.text);
            deep += levels > 40;
            mpz_clears(found, share, NULL);
        }
        amount_clear(&count);
        curve_clear(&E);
    }
    ck_assert_int_gt(deep, 200);
}
END_TEST

typedef struct {
    const curve *E;
    const phrase *typed;
    int64_t k;
} row_check;

static bool check_row(void *context, int64_t k, const amount *count)
{
    row_check *c = context;
    mpz_t row, single;
    mpz_inits(row, single, NULL);
    amount_value(row, count, last_prime());
    REQUIRE(k == c->k++ && lift_value(single, c->E, last_prime(), k, &work) &&
                mpz_cmp(row, single) == 0,
            "%s: k = %ld", c->typed->text, k);
    mpz_clears(row, single, NULL);
    return true;
}

START_TEST(a_range_of_lifts_has_the_single_counts)
{
    for (int round = 0; round < 400; round++) {
        const int64_t p = primes[draw(0, 5)];
        const phrase typed =
            round % 2 == 0 ? draw_deep_curve(p, draw(0, 60)) : draw_curve(p, round % 4 == 1);
        curve E;
        init_current(&E);
        row_check c = {&E, &typed, draw(0, 1) * draw(0, 40)};
        const amount_rows rows = {c.k, c.k + draw(0, 80), &c, check_row};
        REQUIRE(lift_range(&rows, &E, last_prime(), &work) && c.k == rows.high + 1, "%s",
                typed.text);
        curve_clear(&E);
    }
}
END_TEST

typedef struct {
    congruence_network net;
    const phrase *typed;
    int64_t k;
} walk_check;

static bool check_by_walk(void *context, int64_t k, const amount *count)
{
    walk_check *c = context;
    amount difference;
    amount_init(&difference);
    mpz_neg(difference.coefficient, count->coefficient);
    difference.exponent = count->exponent;
    REQUIRE(k == c->k++ && count->exponent >= 0 && descend(&difference, &c->net, k, NULL, &work) &&
                mpz_sgn(difference.coefficient) == 0,
            "%s: k = %ld", c->typed->text, k);
    amount_clear(&difference);
    return true;
}

START_TEST(a_recurrence_has_the_counts_of_the_descent)
{
    int64_t summed = 0;
    for (int round = 0; round < 120; round++) {
        const int64_t p = primes[round % 6];
        polynomial_grid g;
        grid_init(&g, 5, 5);
        for (int terms = 0; terms < 2 + round / 6 % 2; terms++)
            mpz_set_si(g.c[draw(0, 24)], (2 * draw(-3, 3) + 1) * power_of(p, draw(0, 2)));
        const polynomial f = grid_keep(results, &g);
        const phrase typed = brief_format("round %d", round);
        walk_check c = {.typed = &typed, .k = draw(0, 1) * draw(0, 90)};
        const amount_rows rows = {c.k, c.k + 12, &c, check_by_walk};
        network_init(&c.net, results, f, pool_word(results, p));
        const recurrence_result result = recurrence_range(&rows, f, c.net.p, &work);
        REQUIRE(result == RECURRENCE_NONE || (result == RECURRENCE_DONE && c.k == rows.high + 1),
                "%s", typed.text);
        summed += result == RECURRENCE_DONE;
        network_clear(&c.net);
        grid_clear(&g);
    }
    ck_assert_int_gt(summed, 80);
}
END_TEST

void add_local_tests(TCase *tests)
{
    tcase_add_test(tests, enumeration_counts_every_pair);
    tcase_add_test(tests, long_equations_agree_with_enumeration);
    tcase_add_test(tests, all_four_methods_agree);
    tcase_add_test(tests, rows_have_their_kodaira_symbols);
    tcase_add_test(tests, deep_counts_show_the_tamagawa_number);
    tcase_add_test(tests, series_expand_to_the_lifts);
    tcase_add_test(tests, an_endless_descent_is_summed_rightly);
    tcase_add_test(tests, skipped_levels_are_those_that_a_walk_finds);
    tcase_add_test(tests, a_range_of_lifts_has_the_single_counts);
    tcase_add_test(tests, a_recurrence_has_the_counts_of_the_descent);
}
