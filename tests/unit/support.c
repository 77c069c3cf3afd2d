#include "support.h"

#include <inttypes.h>
#include <string.h>

#include "commands/commands.h"
#include "lang/perform.h"
#include "lang/splitting.h"

state calculator;
job work;
pool *results;
uint64_t seed;
static text printed;

void support_setup(void)
{
    const settings initial = settings_default();
    state_init(&calculator, &initial, &calculator_vocabulary);
    work = calculator.budget;
    results = pool_new();
    seed = 1;
}

void support_teardown(void)
{
    text_clear(&printed);
    pool_release(results);
    state_clear(&calculator);
}

int64_t draw(int64_t low, int64_t high)
{
    return low + (int64_t)random_below(&seed, (uint64_t)(high - low + 1));
}

static bool keep_rows(void *context, bool is_urgent)
{
    (void)context, (void)is_urgent;
    return true;
}

static bool run_statement(job *j, const char *line, size_t start, size_t end)
{
    const canvas c = {&printed, &(style){.format = FORMAT_JSON}};
    statement st;
    outcome o;
    caret place = {0};
    text_truncate(&printed, 0);
    const bool ok =
        statement_parse(&st, &calculator, line, start, end, &j->failure, &place) &&
        perform_statement(&o, &st,
                          &(surroundings){&calculator, j, &place,
                                          &(row_outlet){&c, NULL, keep_rows, NULL}, false});
    if (ok) {
        render_report(&c, &o.report, o.warnings);
        state_commit(&calculator, &o);
    }
    statement_clear(&st);
    return ok;
}

const char *run(const char *format, ...)
{
    text line = {0};
    va_list arguments;
    va_start(arguments, format);
    text_vaddf(&line, format, arguments);
    va_end(arguments);
    for (size_t start = 0, end = 0; start < line.length; start = end + 1) {
        job j = calculator.budget;
        end = splitting_statement_end(line.bytes, start);
        if (!run_statement(&j, line.bytes, start, end))
            ck_abort_msg("%.300s: %s", line.bytes, j.failure.message);
    }
    text_clear(&line);
    return text_view(&printed);
}

failure refusal(const char *line)
{
    job j = calculator.budget;
    ck_assert_msg(!run_statement(&j, line, 0, strlen(line)), "%s", line);
    return j.failure;
}

phrase key_of(const char *json, const char *key)
{
    const phrase start = brief_format("\"%s\":\"", key);
    const char *at = strstr(json, start.text);
    if (at == NULL)
        ck_abort_msg("there is no %s in %.300s", key, json);
    at += strlen(start.text);
    return brief_format("%.*s", (int)strcspn(at, "\""), at);
}

int64_t small_value(const char *json)
{
    const phrase digits = key_of(json, "value");
    const int64_t number = strtoll(digits.text, NULL, 10);
    REQUIRE(strcmp(brief_format("%" PRId64, number).text, digits.text) == 0, "%s is no word",
            digits.text);
    return number;
}

static mpz_srcptr integer_of(uint32_t index)
{
    number_view view;
    REQUIRE(value_is_integer(calculator.symbols[index].value), "%s is no integer",
            calculator.symbols[index].name);
    return pool_integer(results, value_integer(calculator.symbols[index].value, &view));
}

mpz_srcptr last_integer(void)
{
    return integer_of(SYMBOL_ANS);
}

mpz_srcptr last_prime(void)
{
    return integer_of(SYMBOL_P);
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
