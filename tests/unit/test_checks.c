/* The program's own checks, each fed a wrong value. */
#include "support.h"

#include <string.h>

#include "verify/checks.h"

/* prime_field begins with p -. r. This makes it p + r. */
static void spoil_prime_field(void)
{
    term_find(&calculator.terms, "prime_field")
        ->definition.result.value->first->first->next->joint = OP_ADD;
}

START_TEST(a_wrong_term_is_caught)
{
    static const char *const cases[][2] = {{"trace 17 by term", "but the formulas give -4"},
                                           {"compare trace 17", "the methods give"},
                                           {"verify quick", "in the family prime_field"}};
    run("curve 2 3; %s", cases[_i][0]);
    spoil_prime_field();
    const failure f = refusal(cases[_i][0]);
    ck_assert_int_eq(f.kind, FAILURE_INTERNAL);
    ck_assert_msg(strstr(f.message, cases[_i][1]) != NULL, "%s", f.message);
}
END_TEST

/* Each kind of comparison in verify passes, and fails once its term is wrong. */
START_TEST(a_family_sees_a_wrong_term)
{
    static const struct {
        check_family *run;
        const char *term, *intermediate;
    } cases[] = {{check_large_moduli, "all_moduli_slabs", "C0"},
                 {check_packing, "all_moduli", "S_minus"},
                 {check_cubic_roots, "cubic_roots", "e"},
                 {check_prime_power, "prime_power", "N_cusp"}};
    checker c = {
        .quick = true, .terms = &calculator.terms, .job = job_detached(&work), .caller = &work};
    cases[_i].run(&c);
    ck_assert(c.made > 0 && c.agreed == c.made);

    const term *t = term_find(&calculator.terms, cases[_i].term);
    expr *last = ((const binding *)map_get(&t->bindings, cases[_i].intermediate))->value->first;
    while (last->next != NULL)
        last = last->next;
    last->joint = last->joint == OP_ADD ? OP_MONUS : OP_ADD;
    cases[_i].run(&c);
    ck_assert(c.agreed < c.made && c.job.failure.kind == FAILURE_INTERNAL);
}
END_TEST

START_TEST(the_formulas_agree_with_the_general_descent)
{
    checker c = {.quick = true, .job = job_detached(&work), .seed = 13};
    check_general_descent(&c);
    ck_assert_msg(c.made > 2000 && c.agreed == c.made, "%s", c.job.failure.message);
}
END_TEST

void add_check_tests(TCase *tests)
{
    tcase_add_test(tests, the_formulas_agree_with_the_general_descent);
    tcase_add_loop_test(tests, a_wrong_term_is_caught, 0, 3);
    tcase_add_loop_test(tests, a_family_sees_a_wrong_term, 0, 4);
}
