/* Prints the Test Anything Protocol. CK_RUN_CASE=terms runs one group. */
#include "support.h"

int main(void)
{
    /* clang-format off */
    static const struct {
        const char *name;
        void (*add)(TCase *);
    } groups[] = {
        {"zeros", add_zero_tests},
        {"arith", add_arith_tests},
        {"text", add_text_tests},
        {"evaluator", add_evaluator_tests},
        {"terms", add_term_tests},
        {"traces", add_trace_tests},
        {"lanes", add_lane_tests},
        {"structures", add_structure_tests},
        {"family", add_family_tests},
        {"local", add_local_tests},
        {"moduli", add_moduli_tests},
        {"derivation", add_derivation_tests},
        {"shell", add_shell_tests},
        {"checks", add_check_tests},
        {"values", add_value_tests},
        {"standard", add_standard_tests},
        {"library", add_library_tests},
        {"system", add_system_tests},
        {"groups", add_group_tests},
    };
    /* clang-format on */
    Suite *suite = suite_create("ecterm");
    for (size_t i = 0; i < LENGTH_OF(groups); i++) {
        TCase *tests = tcase_create(groups[i].name);
        tcase_set_timeout(tests, 0);
        tcase_add_checked_fixture(tests, support_setup, support_teardown);
        groups[i].add(tests);
        suite_add_tcase(suite, tests);
    }
    SRunner *runner = srunner_create(suite);
    srunner_set_tap(runner, "-");
    srunner_run_all(runner, CK_SILENT);
    const int failed = srunner_ntests_failed(runner);
    srunner_free(runner);
    return failed == 0 ? EXIT_SUCCESS : EXIT_FAILURE;
}
