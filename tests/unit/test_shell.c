#include "support.h"

#include <string.h>

#include "commands/commands.h"
#include "render/panel.h"
#include "render/wrap.h"

/* A loop is run by the front end, and so is the keeping of a result for export. */
START_TEST(every_example_in_the_help_runs)
{
    for (const command *const *c = named_commands; *c != NULL; c++) {
        if ((*c)->takes_line || strcmp((*c)->name, "export") == 0)
            continue;
        const char *json = run("curve 2 3; %s", (*c)->example);
        ck_assert_str_eq(key_of(json, "command").text, (*c)->name);
    }
    for (const function_group *const *group = calculator.vocabulary->groups; *group != NULL;
         group++)
        for (const function *f = (*group)->functions; f->name != NULL; f++)
            ck_assert_msg(strcasestr(run("help %s", f->name), f->usage) != NULL, "%s", f->name);
}
END_TEST

static bool offers(const char *line, const char *word)
{
    map words = {0};
    const bool found =
        complete_words(&words, &calculator, line, strlen(line)) && map_get(&words, word) != NULL;
    map_clear(&words, NULL);
    return found;
}

START_TEST(completion_knows_where_it_is)
{
    run("mine = 1; def yours(x) = x");
    ck_assert(offers("", "count") && offers("1; ", "mine") && offers("2*", "yours"));
    ck_assert(offers("count mod 5 by ", "tight") && !offers("count mod 5 by ", "mine"));
    ck_assert(offers("show ", "prime_power") && offers("show G0 as ", "python"));
    ck_assert(offers("demo ", "cusps") && offers("set ", "memory") && offers("?", "lift"));
    ck_assert(offers("tally ", "kodaira") && offers("tally row(5) ", "for") &&
              offers("for i ", "in"));
    ck_assert(offers("for i in 1..3: ", "curve") && offers("i for i in 1..3 ", "if"));
    ck_assert(offers("count ", "over") && !offers("count ", "gcd") && !offers("count ", "by"));
    ck_assert(offers("count mod ", "mine") && offers("count mod 7 ", "by"));
    ck_assert(offers("lift 3 ", "at") && !offers("lift 3 ", "mine"));
    ck_assert(!offers("compare ", "mod") && offers("compare count ", "mod"));
    ck_assert(!offers("2*", "curve") && !offers("load ", "mine"));
    ck_assert(offers("export a.tex ", "overwrite") && offers("save \"a b\" ", "overwrite"));
    ck_assert(offers("export session a.txt ", "overwrite") && !offers("load a ", "overwrite"));
    ck_assert(!offers("export session ", "overwrite") && !offers("save \"a ", "overwrite"));
}
END_TEST

/* The remembered trace is falsified, to see who reads it. */
START_TEST(a_costly_trace_is_reused)
{
    run("curve 1 1; trace nextprime(2^55)");
    ck_assert_uint_eq(calculator.traces->added, 1);
    mpz_set_ui(calculator.traces->entries[0].trace, 1);
    ck_assert_int_eq(VALUE("lift 2; ans/p - p"), -1);
    ck_assert_int_eq(VALUE("count over GF(p); ans - p"), -1);
    ck_assert_int_ne(VALUE("B = 2; trace"), 1);
}
END_TEST

START_TEST(auto_has_fixed_thresholds)
{
    static const char *const cases[][2] = {
        {"count mod 100", "term"},  {"count mod 101", "formula"}, {"trace 499", "term"},
        {"trace 503", "tight"},     {"trace 1201", "formula"},    {"lift 6 at 2", "term"},
        {"lift 7 at 2", "formula"}, {"lift 10^5 at 5", "formula"}};
    for (size_t i = 0; i < LENGTH_OF(cases); i++)
        ck_assert_str_eq(key_of(run("curve 2 3; %s", cases[i][0]), "method").text, cases[i][1]);
    ck_assert_str_eq(key_of(run("set memory 1M; trace 499"), "method").text, "formula");
}
END_TEST

START_TEST(the_panel_fits_any_size)
{
    static const char *const statements[] = {"count mod 30030*17*19*23",
                                             "lift 7 at 5",
                                             "trace 2^61 - 1",
                                             "curve 7^90 -5^70; local 5",
                                             "sizes 2^2^2^2^2^2",
                                             "curve (x + y + 1)^9 = 7^90; count mod 30030",
                                             "curve x^2*y^2 = 0; lift 3 at 31"};
    for (size_t i = 0; i < LENGTH_OF(statements); i++) {
        run("curve -75 875; %s", statements[i]);
        const view v = view_of_state(&calculator);
        for (style look = {.width = 30, .height = 1}; look.height < 60; look.height++) {
            text lines = {0};
            look.width = 30 + look.height % 19;
            look.ascii = look.height % 2 == 0;
            render_panel(&(canvas){&lines, &look}, &v, &(panel_moment){.forming = 0.5});
            size_t height = 0;
            for (char *rest = lines.bytes, *line = NULL;
                 (line = strsep(&rest, "\n")) != NULL && rest != NULL; height++)
                REQUIRE(canvas_measure(&(canvas){NULL, &look}, line) <= look.width, "%s", line);
            REQUIRE(height >= 1 && height <= look.height, "%s at height %zu", statements[i],
                    look.height);
            text_clear(&lines);
        }
        pool_release(v.pool);
    }
}
END_TEST

static bool panel_says(const char *words)
{
    const view v = view_of_state(&calculator);
    text lines = {0};
    render_panel(&(canvas){&lines, &(style){.width = 30, .height = 23}}, &v,
                 &(panel_moment){.forming = -1});
    const bool found = strstr(text_view(&lines), words) != NULL;
    text_clear(&lines);
    pool_release(v.pool);
    return found;
}

START_TEST(the_panel_follows_the_commands)
{
    run("curve 2 3; local 5; series 11");
    ck_assert(panel_says("Reduction mod 11") && panel_says("lift uses p = 5"));
    run("points mod 21");
    ck_assert(panel_says("mod 3: good") && panel_says("mod 7: good"));
    run("lift 1..3 at 13");
    ck_assert(panel_says("Reduction mod 13") && panel_says("lift uses p = 5"));
    run("compare trace 19");
    ck_assert(panel_says("Reduction mod 19") && panel_says("power has"));
    run("cells mod 3");
    ck_assert(panel_says("Reduction mod 3") && panel_says("M has 3.5 thousand bits"));
    run("sizes count mod 91");
    ck_assert(panel_says("mod 13: good"));
    ck_assert(panel_says("M needs 14 billion bits") && !panel_says("G6_x"));
    run("curve x^2*y = y^3 + 18; count mod 216");
    ck_assert(panel_says("mod 2: 1 singular line\n  y ≡ x") &&
              panel_says("mod 3: 1 singular point\n  (0, 0)"));
    run("curve 5x^2 + 5y^2 = 5 mod 25; count");
    ck_assert(panel_says("5x² + 5y² = 5 (mod 25)") && panel_says("5 divides every coefficient"));
    run("curve x^5 + y^5 + x*y = 3 mod 2^31 - 1");
    ck_assert(panel_says("Reduction mod 2147483647") && !panel_says("smooth"));
    run("curve 5^4 5^6; local 5");
    ck_assert(panel_says("minimal model has\n  good reduction\n  Kodaira symbol I₀"));
}
END_TEST

START_TEST(the_panel_turns_to_a_new_modulus)
{
    run("curve 2 30 mod 10007; count mod 13; curve 5 -5 mod 5917");
    ck_assert(panel_says("(mod 5917)") && !panel_says("Reduction"));
    run("count");
    ck_assert(panel_says("mod 61: good") && panel_says("mod 97: good"));
    run("curve x^2 + y^2 = 1 mod 15");
    ck_assert(panel_says("mod 3: no singular") && panel_says("mod 5: no singular"));
    run("p = 7");
    ck_assert(panel_says("Reduction mod 7"));
    run("curve 2 3 mod 25");
    ck_assert(panel_says("Reduction mod 5"));
}
END_TEST

START_TEST(the_panel_leaves_out_what_it_lacks)
{
    run("curve 2 3; points mod 7");
    ck_assert(!panel_says("lift uses") && !panel_says("yet") && !panel_says("Packed"));
    run("trace 7");
    ck_assert(panel_says(" lift uses p = 7\n") && panel_says("Packed integers"));
}
END_TEST

START_TEST(wrapping_keeps_tables_and_groups_whole)
{
    for (style look = {.width = 20, .height = 24}; look.width < 60; look.width++) {
        text lines = {0};
        const canvas c = {&lines, &look};
        put(&c, "The cusp is at (0, 0) and the congruence is taken (mod 5⁷) or mod 25 here.\n");
        wrap_canvas(&c, 0);
        const char *all = text_view(&lines);
        REQUIRE(strstr(all, "(0, 0)") && strstr(all, "(mod 5⁷)") && strstr(all, "mod 25"), "%s",
                all);
        text_truncate(&lines, 0);
        put(&c, "  M        22,626,240,000  predicted  all_moduli, and a few more words\n");
        wrap_canvas(&c, 0);
        all = text_view(&lines);
        REQUIRE(strcmp(strchr(all, '\n') - strlen("…"), "…\n") == 0, "%s", all);
        text_clear(&lines);
    }
}
END_TEST

void add_shell_tests(TCase *tests)
{
    tcase_add_test(tests, every_example_in_the_help_runs);
    tcase_add_test(tests, completion_knows_where_it_is);
    tcase_add_test(tests, a_costly_trace_is_reused);
    tcase_add_test(tests, auto_has_fixed_thresholds);
    tcase_add_test(tests, the_panel_fits_any_size);
    tcase_add_test(tests, the_panel_follows_the_commands);
    tcase_add_test(tests, the_panel_turns_to_a_new_modulus);
    tcase_add_test(tests, the_panel_leaves_out_what_it_lacks);
    tcase_add_test(tests, wrapping_keeps_tables_and_groups_whole);
}
