/* Reading UTF-8 that may be malformed. */
#ifndef ECTERM_BASE_UTF8_H
#define ECTERM_BASE_UTF8_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

enum { UTF8_INVALID = 0xFFFD };

/* Decodes the character at *cursor in a terminated string and moves past it. A malformed byte is
   read alone, as UTF8_INVALID. */
uint32_t utf8_next(const char **cursor);

bool utf8_is_valid(const char *string);

/* The number of characters in the first `length` bytes. */
size_t utf8_count(const char *string, size_t length);

/* Whether a terminal would act on the character instead of drawing it. */
bool utf8_is_control(uint32_t code_point);

/* The terminal cells that a drawn character takes. */
size_t utf8_width(uint32_t code_point);

/* The value of a raised digit such as ², or of a lowered one such as ₂; otherwise -1. */
int utf8_superscript_digit(uint32_t code_point);
int utf8_subscript_digit(uint32_t code_point);

uint32_t utf8_superscript(int digit);
uint32_t utf8_subscript(int digit);

#endif
