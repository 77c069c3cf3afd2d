/* A growing string of bytes. {0} is the empty text. */
#ifndef ECTERM_BASE_TEXT_H
#define ECTERM_BASE_TEXT_H

#include <stdarg.h>
#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#include <gmp.h>

#define PRINTF_LIKE(format_at, first_at) __attribute__((format(printf, format_at, first_at)))

typedef struct {
    char *bytes;
    size_t length;
    size_t capacity;
} text;

void text_clear(text *t);

/* The terminated contents, valid until the next change. */
const char *text_view(const text *t) __attribute__((returns_nonnull));

void text_truncate(text *t, size_t length);
void text_drop_front(text *t, size_t count);

void text_add(text *t, const char *string);
void text_add_bytes(text *t, const void *bytes, size_t count);
void text_add_char(text *t, char c);
void text_add_code(text *t, uint32_t code_point);
void text_add_mpz(text *t, const mpz_t z, int base);
void text_addf(text *t, const char *format, ...) PRINTF_LIKE(2, 3);
void text_vaddf(text *t, const char *format, va_list arguments) PRINTF_LIKE(2, 0);

bool starts_with(const char *string, const char *prefix);

/* Whether a word is in a list of them, which are separated by spaces. The list may be NULL. */
bool lists_word(const char *list, const char *word, size_t length);

/* The functions of <ctype.h> follow the locale: in Turkish, the capital of i is not I. */
char ascii_lower(char c);
bool ascii_is_letter(char c);

/* Whether the bytes are this word, in any case of its ASCII letters and whatever the locale. */
bool is_same_word(const char *bytes, size_t length, const char *word);

#endif
