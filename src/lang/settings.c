#include "lang/settings.h"

#include <inttypes.h>
#include <math.h>
#include <string.h>

#include "base/bounds.h"
#include "base/memory.h"
#include "syntax/parser.h"

enum { DEFAULT_DIGITS = 200, LEAST_DIGITS = 40 };
static const char UNITS[] = "KMGT";

const char *const setting_names[SETTING_COUNT] = {"method", "threads", "memory", "timeout",
                                                  "kernel", "digits",  "panel"};

const char *const setting_summaries[SETTING_COUNT] = {
    "how to count: auto, term, tight, formula or brute",
    "how many cores to use; auto uses all that are allowed",
    "work that needs more, such as 512M, is refused; auto is 4G, or less on a small machine",
    "how many seconds one statement may take, or off for no limit",
    "which vector instructions to use: auto, portable, avx2 or avx512",
    "a value with more digits is shortened on a terminal; off shows every digit",
    "whether the panel is shown: on or off",
};

settings settings_default(void)
{
    return (settings){.digits = DEFAULT_DIGITS, .panel = true};
}

static bool read_choice(size_t *index, const char *value, const char *const *words, size_t count,
                        const char *what, failure *f)
{
    parser p = parser_start(value, 0, strlen(value), f, &(caret){0});
    const bool ok = parser_choice(index, &p, words, count, what) && parser_finish(&p);
    f->kind = ok ? f->kind : FAILURE_DOMAIN;

    return ok;
}

/* Digits with an optional decimal point, or `zero_word`. Returns what follows, or NULL. */
static const char *read_decimal(double *number, const char *value, const char *zero_word)
{
    *number = 0;
    if (is_same_word(value, strlen(value), zero_word))
        return "";
    const char *at = value;
    double scale = 1;
    for (bool fraction = false; (*at >= '0' && *at <= '9') || (*at == '.' && !fraction); at++) {
        scale *= fraction ? 10 : 1;
        fraction = fraction || *at == '.';
        *number = *at == '.' ? *number : *number * 10 + (*at - '0');
    }
    *number /= scale;
    return at > value && isfinite(*number) && strcmp(value, ".") != 0 ? at + strspn(at, " ") : NULL;
}

static bool read_count(uint32_t *count, const char *value, const char *zero_word, uint32_t least,
                       uint32_t most)
{
    double number = 0;
    const char *rest = read_decimal(&number, value, zero_word);
    const bool ok = rest != NULL && *rest == '\0' && number == floor(number) && number <= most &&
                    (number >= least || is_same_word(value, strlen(value), zero_word));
    *count = ok ? (uint32_t)number : *count;
    return ok;
}

static bool read_memory(uint64_t *bytes, const char *value)
{
    double number = 0;
    const char *rest = read_decimal(&number, value, "auto");
    const char *unit = rest != NULL && *rest != '\0' ? strchr(UNITS, *rest & ~0x20) : NULL;
    if (unit != NULL) {
        number = ldexp(number, 10 * (int)(unit - UNITS + 1));
        rest += 1 + (rest[1] == 'i');
    }
    const bool ok = rest != NULL && (*rest == '\0' || is_same_word(rest, strlen(rest), "B")) &&
                    number <= 0x1p53 &&
                    (number >= 1024 || is_same_word(value, strlen(value), "auto"));
    *bytes = ok ? (uint64_t)number : *bytes;
    return ok;
}

static bool read_timeout(double *seconds, const char *value)
{
    double number = 0;
    const char *rest = read_decimal(&number, value, "off");
    const bool ok = rest != NULL && (*rest == '\0' || strcmp(rest, "s") == 0) && number <= 1e9;
    *seconds = ok ? ceil(number * 1000 - 1e-6) / 1000 : *seconds;
    return ok;
}

static bool set_kernel(settings *s, const char *value, failure *f)
{
    const char *names[KERNEL_COUNT];
    size_t index = 0;
    for (size_t i = 0; i < KERNEL_COUNT; i++)
        names[i] = kernel_name((kernel_kind)i);
    if (!read_choice(&index, value, names, KERNEL_COUNT, "kernel", f))
        return false;
    if (!kernel_is_available((kernel_kind)index))
        return FAIL(f, FAILURE_DOMAIN, "this processor cannot run the %s kernel", names[index]);
    s->kernel = (kernel_kind)index;
    return true;
}

bool settings_set(settings *s, setting which, const char *value, failure *f)
{
    static const char *const switches[] = {"off", "on"};
    size_t index = 0;
    switch (which) {
    case SETTING_METHOD:
        if (!read_choice(&index, value, method_names, METHOD_COUNT, "method", f))
            return false;
        s->method = (method)index;
        return true;
    case SETTING_THREADS:
        return read_count(&s->threads, value, "auto", 1, BOUND_THREADS) ||
               FAIL(f, FAILURE_DOMAIN, "threads is a number from 1 to %d, or auto", BOUND_THREADS);
    case SETTING_MEMORY:
        return read_memory(&s->memory, value) ||
               FAIL(f, FAILURE_DOMAIN, "memory is a size from 1K to 8192T, such as 512M, or auto");
    case SETTING_TIMEOUT:
        return read_timeout(&s->timeout, value) ||
               FAIL(f, FAILURE_DOMAIN, "timeout is up to 10⁹ seconds, such as 30 or 0.5, or off");
    case SETTING_KERNEL:
        return set_kernel(s, value, f);
    case SETTING_DIGITS:
        return read_count(&s->digits, value, "off", LEAST_DIGITS, BOUND_VALUE_BITS) ||
               FAIL(f, FAILURE_DOMAIN, "digits is a number from %d to 2³⁰, or off", LEAST_DIGITS);
    default:
        if (!read_choice(&index, value, switches, LENGTH_OF(switches), "value", f))
            return false;
        s->panel = index == 1;
        return true;
    }
}

static phrase phrase_of_size(uint64_t bytes)
{
    size_t unit = 0;
    for (; bytes % 1024 == 0 && UNITS[unit] != '\0'; unit++)
        bytes /= 1024;
    return brief_format("%" PRIu64 "%.*s", bytes, unit > 0, UNITS + unit - (unit > 0));
}

phrase settings_get(const settings *s, setting which)
{
    switch (which) {
    case SETTING_METHOD:
        return brief_format("%s", method_names[s->method]);
    case SETTING_THREADS:
        return s->threads > 0 ? brief_format("%" PRIu32, s->threads) : brief_format("auto");
    case SETTING_MEMORY:
        return s->memory > 0 ? phrase_of_size(s->memory) : brief_format("auto");
    case SETTING_TIMEOUT:
        return s->timeout > 0 ? brief_format("%.13g", s->timeout) : brief_format("off");
    case SETTING_KERNEL:
        return brief_format("%s", kernel_name(s->kernel));
    case SETTING_DIGITS:
        return s->digits > 0 ? brief_format("%" PRIu32, s->digits) : brief_format("off");
    default:
        return brief_format("%s", s->panel ? "on" : "off");
    }
}

job settings_job(const settings *s)
{
    return (job){.memory = s->memory > 0 ? s->memory : machine_memory(),
                 .threads = s->threads > 0 ? s->threads : machine_cores(),
                 .kernel = s->kernel};
}
