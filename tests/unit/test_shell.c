#include "support.h"

#include <string.h>

#include "commands/commands.h"
#include "render/panel.h"

/* A loop is run by the front end, and has no report. */
START_TEST(every_example_in_the_help_runs)
{
    for (const command *const *c = named_commands; *c != NULL; c++) {
        const char *json = run("curve 2 3; %s", (*c)->takes_line ? "1" : (*c)->example);
        if (!(*c)->takes_line)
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
    ck_assert(!offers("2*", "curve") && !offers("load ", "mine"));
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
    static const char *const statements[] = {"count mod 30030*17*19*23", "lift 7 at 5",
                                             "trace 2^61 - 1", "curve 7^90 -5^70; local 5",
                                             "sizes 2^2^2^2^2^2"};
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

void add_shell_tests(TCase *tests)
{
    tcase_add_test(tests, every_example_in_the_help_runs);
    tcase_add_test(tests, completion_knows_where_it_is);
    tcase_add_test(tests, a_costly_trace_is_reused);
    tcase_add_test(tests, auto_has_fixed_thresholds);
    tcase_add_test(tests, the_panel_fits_any_size);
}
