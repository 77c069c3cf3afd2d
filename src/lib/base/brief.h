/* Numbers as short phrases, returned by value so that they can stand in a format's arguments. */
#ifndef ECTERM_BASE_BRIEF_H
#define ECTERM_BASE_BRIEF_H

#include <stddef.h>
#include <stdint.h>

#include <gmp.h>

#include "base/text.h"

enum { BRIEF_DIGITS = 80 };

typedef struct {
    char text[128];
} phrase;

/* The decimal digits of |z|, exactly: mpz_sizeinbase() may give one more. */
size_t digit_count(const mpz_t z);

/* Whether there are more than `most`, which is nearly always known without counting. */
bool has_more_digits(const mpz_t z, size_t most);

/* Cut short if it does not fit. */
phrase brief_format(const char *format, ...) PRINTF_LIKE(1, 2);

/* The integer in full up to BRIEF_DIGITS digits; beyond that, as brief_ends() gives it. */
phrase brief(const mpz_t z);

/* "1234567890…1234567890 (700 digits)". Needs |z| >= 10^20. */
phrase brief_ends(const mpz_t z);

/* "14,283,383,478", or "2.0e30" from 10^24 on. Needs z >= 0. */
phrase brief_grouped(const mpz_t z);
phrase brief_grouped_ui(uint64_t n);

/* "731", "48 k", "7.3 M", "165 G", "3e24": at most six characters below 10^1000. Needs z >= 0. */
phrase brief_rounded(const mpz_t z);

/* "1.5 GiB". */
phrase brief_bytes(double bytes);

/* "350 µs", "12 ms", "3.2 s", "4 min". */
phrase brief_seconds(double seconds);

/* The digits of n, raised or lowered. */
phrase brief_raised(uint64_t n);
phrase brief_lowered(uint64_t n);

/* "5³", or "5" for the exponent 1. */
phrase brief_power(const mpz_t base, uint64_t exponent);

#endif
