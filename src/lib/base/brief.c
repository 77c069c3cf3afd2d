#include "base/brief.h"

#include <inttypes.h>
#include <stdio.h>
#include <string.h>

#include "base/memory.h"
#include "base/text.h"
#include "base/utf8.h"

enum { END_DIGITS = 10, GUARDED_DIGITS = 40 };

phrase brief_format(const char *format, ...)
{
    phrase result;
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(result.text, sizeof result.text, format, arguments);
    va_end(arguments);
    return result;
}

/* The first `count` digits of |z| rounded, padded with zeros; returns its number of digits. */
static uint64_t rounded_digits(char *digits, size_t count, const mpz_t z)
{
    mpf_t approximation;
    mp_exp_t exponent = 0;
    mpf_init2(approximation, 256);
    mpf_set_z(approximation, z);
    mpf_abs(approximation, approximation);
    mpf_get_str(digits, &exponent, 10, count, approximation);
    mpf_clear(approximation);
    for (size_t i = strlen(digits); i <= count; i++)
        digits[i] = i < count ? '0' : '\0';
    return (uint64_t)exponent;
}

/* The first END_DIGITS digits of |z|, exactly, and its number of digits. Converting all of a huge
   integer takes minutes, so it is divided only when rounding may have carried into them. */
static uint64_t leading_digits(char digits[GUARDED_DIGITS + 2], const mpz_t z)
{
    uint64_t count = rounded_digits(digits, GUARDED_DIGITS, z);
    if (strspn(digits + END_DIGITS, "0") == GUARDED_DIGITS - END_DIGITS) {
        const uint64_t dropped = count - END_DIGITS - 1;
        mpz_t head;
        mpz_init(head);
        mpz_ui_pow_ui(head, 10, dropped);
        mpz_tdiv_q(head, z, head);
        mpz_abs(head, head);
        count = dropped + strlen(mpz_get_str(digits, 10, head));
        mpz_clear(head);
    }
    digits[END_DIGITS] = '\0';
    return count;
}

size_t digit_count(const mpz_t z)
{
    char digits[GUARDED_DIGITS + 2];
    if (mpz_sizeinbase(z, 10) > GUARDED_DIGITS)
        return leading_digits(digits, z);
    return strlen(mpz_get_str(digits, 10, z)) - (mpz_sgn(z) < 0);
}

bool has_more_digits(const mpz_t z, size_t most)
{
    const size_t estimate = mpz_sizeinbase(z, 10);
    return estimate > most && (estimate - 1 > most || digit_count(z) > most);
}

phrase brief(const mpz_t z)
{
    phrase result;
    if (has_more_digits(z, BRIEF_DIGITS))
        return brief_ends(z);
    mpz_get_str(result.text, 10, z);
    return result;
}

phrase brief_ends(const mpz_t z)
{
    char head[GUARDED_DIGITS + 2];
    const uint64_t count = leading_digits(head, z);
    return brief_format("%s%s…%010lu (%s digits)", mpz_sgn(z) < 0 ? "-" : "", head,
                        mpz_tdiv_ui(z, 10000000000), brief_grouped_ui(count).text);
}

static phrase grouped(const char *digits)
{
    phrase result = {{0}};
    size_t length = 0;
    for (size_t left = strlen(digits); left > 0; left--) {
        result.text[length++] = *digits++;
        if (left > 1 && left % 3 == 1)
            result.text[length++] = ',';
    }
    return result;
}

phrase brief_grouped(const mpz_t z)
{
    char digits[4];
    if (!has_more_digits(z, 24))
        return grouped(brief(z).text);
    const uint64_t count = rounded_digits(digits, 2, z);
    return brief_format("%c.%ce%" PRIu64, digits[0], digits[1], count - 1);
}

phrase brief_grouped_ui(uint64_t n)
{
    return grouped(brief_format("%" PRIu64, n).text);
}

phrase brief_rounded(const mpz_t z)
{
    char digits[5];
    if (mpz_cmp_ui(z, 10000) < 0)
        return brief(z);
    uint64_t count = rounded_digits(digits, 3, z);
    if (count % 3 != 0)
        count = rounded_digits(digits, 2, z);
    if (count > 15) {
        count = rounded_digits(digits, 1, z);
        return brief_format("%ce%" PRIu64, digits[0], count - 1);
    }
    const char unit = " kMGT"[(count - 1) / 3];
    if (count % 3 == 1)
        return brief_format("%c.%c %c", digits[0], digits[1], unit);
    return brief_format("%s%s %c", digits, count % 3 == 0 && digits[2] == '\0' ? "0" : "", unit);
}

phrase brief_bytes(double bytes)
{
    static const char *const units[] = {"bytes", "KiB", "MiB", "GiB", "TiB", "PiB", "EiB"};
    size_t unit = 0;
    for (; bytes >= 1024 && unit + 1 < LENGTH_OF(units); unit++)
        bytes /= 1024;
    return brief_format(bytes >= 1000 && bytes < 1024 ? "%.0f %s" : "%.3g %s", bytes, units[unit]);
}

phrase brief_seconds(double seconds)
{
    if (seconds < 0.001)
        return brief_format("%.0f µs", seconds * 1e6);
    if (seconds < 1)
        return brief_format(seconds < 0.01 ? "%.1f ms" : "%.0f ms", seconds * 1e3);
    if (seconds < 120)
        return brief_format(seconds < 10 ? "%.1f s" : "%.0f s", seconds);
    if (seconds < 7200)
        return brief_format("%.0f min", seconds / 60);
    return seconds < 172800 ? brief_format("%.0f h", seconds / 3600)
                            : brief_format("%.3g days", seconds / 86400);
}

static phrase shifted(uint64_t n, uint32_t (*glyph)(int))
{
    const phrase digits = brief_format("%" PRIu64, n);
    text out = {0};
    for (const char *digit = digits.text; *digit != '\0'; digit++)
        text_add_code(&out, glyph(*digit - '0'));
    const phrase result = brief_format("%s", text_view(&out));
    text_clear(&out);
    return result;
}

phrase brief_raised(uint64_t n)
{
    return shifted(n, utf8_superscript);
}

phrase brief_lowered(uint64_t n)
{
    return shifted(n, utf8_subscript);
}

phrase brief_power(const mpz_t base, uint64_t exponent)
{
    if (exponent == 1)
        return brief(base);
    return brief_format("%s%s", brief(base).text, brief_raised(exponent).text);
}
