/* What the unit tests share. Every random test is seeded, and prints the input that fails. */
#ifndef ECTERM_TESTS_SUPPORT_H
#define ECTERM_TESTS_SUPPORT_H

#include <check.h>

#include "base/memory.h"
#include "base/random.h"
#include "lang/statement.h"

void add_arith_tests(TCase *tests);
void add_system_tests(TCase *tests);
void add_library_tests(TCase *tests);
void add_text_tests(TCase *tests);
void add_evaluator_tests(TCase *tests);
void add_term_tests(TCase *tests);
void add_trace_tests(TCase *tests);
void add_lane_tests(TCase *tests);
void add_structure_tests(TCase *tests);
void add_family_tests(TCase *tests);
void add_local_tests(TCase *tests);
void add_moduli_tests(TCase *tests);
void add_derivation_tests(TCase *tests);
void add_shell_tests(TCase *tests);
void add_check_tests(TCase *tests);
void add_value_tests(TCase *tests);
void add_standard_tests(TCase *tests);
void add_group_tests(TCase *tests);
void add_zero_tests(TCase *tests);

/* Check's own assertions write to a file each time they pass, which is too slow for a loop. */
#define REQUIRE(condition, ...)                                                                    \
    do {                                                                                           \
        if (!(condition))                                                                          \
            ck_abort_msg(__VA_ARGS__);                                                             \
    } while (0)

/* A fresh state, job and pool for each test. */
extern state calculator;
extern job work;
extern pool *results;
extern uint64_t seed;
void support_setup(void);
void support_teardown(void);

/* From `low` to `high`, both included. */
int64_t draw(int64_t low, int64_t high);

/* Runs statements that must succeed, and returns the last one's JSON. It lasts until the next call.
 */
const char *run(const char *format, ...) PRINTF_LIKE(1, 2);

/* Runs one statement that must fail. */
failure refusal(const char *line);

/* The text of the first such key in it, up to its closing quote. */
phrase key_of(const char *json, const char *key);

/* The variables ans and p, which must be integers. */
mpz_srcptr last_integer(void);
mpz_srcptr last_prime(void);

/* The value in it, which must fit a word. */
#define VALUE(...) small_value(run(__VA_ARGS__))
int64_t small_value(const char *json);

/* Sets a curve whose coefficients are often divisible by high powers of p, and which is singular
   now and then. Returns the statement, for a failure to print. */
phrase draw_curve(int64_t p, bool is_short);

int64_t power_of(int64_t base, int64_t exponent);

#endif
