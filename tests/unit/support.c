#include "support.h"

#include <inttypes.h>
#include <string.h>

state calculator;
job work;
pool *results;
uint64_t seed;
static record *last_outcome;

void support_setup(void)
{
    const settings initial = settings_default();
    state_init(&calculator, &initial);
    work = calculator.budget;
    results = pool_new();
    seed = 1;
}

void support_teardown(void)
{
    record_free(last_outcome);
    last_outcome = NULL;
    pool_release(results);
    state_clear(&calculator);
}

int64_t draw(int64_t low, int64_t high)
{
    return low + (int64_t)random_below(&seed, (uint64_t)(high - low + 1));
}

const record *run(const char *format, ...)
{
    text line = {0};
    va_list arguments;
    va_start(arguments, format);
    text_vaddf(&line, format, arguments);
    va_end(arguments);
    for (size_t start = 0, end = 0; start < line.length; start = end + 1) {
        job j = calculator.budget;
        end = lexer_statement_end(line.bytes, start);
        record_free(last_outcome);
        last_outcome = statement_run(&calculator, line.bytes, start, end, &j);
        if (last_outcome == NULL)
            ck_abort_msg("%.300s: %s", line.bytes, j.failure.message);
        state_commit(&calculator, last_outcome);
    }
    text_clear(&line);
    return record_get(last_outcome, "report");
}

failure refusal(const char *line)
{
    job j = calculator.budget;
    ck_assert_msg(statement_run(&calculator, line, 0, strlen(line), &j) == NULL, "%s", line);
    return j.failure;
}

int64_t small_value(const record *report)
{
    if (record_get(report, "value") == NULL || !mpz_fits_slong_p(record_big(report, "value")))
        ck_abort_msg("the report has no small value");
    return mpz_get_si(record_big(report, "value"));
}

int64_t power_of(int64_t base, int64_t exponent)
{
    return exponent == 0 ? 1 : base * power_of(base, exponent - 1);
}

phrase draw_curve(int64_t p, bool is_short)
{
    static const int64_t weights[] = {1, 2, 3, 4, 6};
    const int64_t shape = draw(0, 5);
    const int64_t scalings = draw(0, 3) == 0 ? draw(1, 2) : 0;
    int64_t a[5];
    int64_t e[5];
    for (size_t i = 0; i < 5; i++) {
        a[i] = is_short && i < 3 ? 0 : draw(-9, 9);
        e[i] = shape == 0 ? 0 : draw(0, weights[i] + 1);
    }
    if (shape == 1 && !is_short)
        a[2] = a[3] = a[4] = 0;
    for (size_t i = 0; i < 5; i++)
        e[i] += scalings * weights[i];

    phrase typed =
        brief_format("curve [%" PRId64 "*p^%" PRId64 ",%" PRId64 "*p^%" PRId64 ",%" PRId64
                     "*p^%" PRId64 ",%" PRId64 "*p^%" PRId64 ",%" PRId64 "*p^%" PRId64 "]",
                     a[0], e[0], a[1], e[1], a[2], e[2], a[3], e[3], a[4], e[4]);
    if (shape == 2 || (shape == 1 && is_short)) { /* near a node, or a twist of one */
        const int64_t twist = draw(0, 1) + 2 * scalings;
        const int64_t root = draw(-7, 7);
        const int64_t depth = draw(1, 7);
        typed = brief_format("curve %" PRId64 "*p^%" PRId64 " (%" PRId64 "+%" PRId64 "*p^%" PRId64
                             ")*p^%" PRId64,
                             -3 * root * root, 2 * twist, 2 * root * root * root,
                             shape == 2 ? a[4] : 0, depth, 3 * twist);
    }
    typed = brief_format("p = %" PRId64 "; %s", p, typed.text);
    run("%s", typed.text);
    return typed;
}
