/* The program's own checks, each fed a wrong value. */
#include "support.h"

#include <string.h>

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

void add_check_tests(TCase *tests)
{
    tcase_add_loop_test(tests, a_wrong_term_is_caught, 0, 3);
}
