#include "base/utf8.h"

#include <wchar.h>

uint32_t utf8_next(const char **cursor)
{
    static const uint32_t least[] = {0, 0x80, 0x800, 0x10000};
    const unsigned char *bytes = (const unsigned char *)*cursor;

    (*cursor)++;
    if (bytes[0] < 0x80)
        return bytes[0];
    if (bytes[0] < 0xC0 || bytes[0] > 0xF4)
        return UTF8_INVALID;

    const int more = 1 + (bytes[0] >= 0xE0) + (bytes[0] >= 0xF0);
    uint32_t code = bytes[0] & (0x3FU >> more);
    for (int i = 1; i <= more; i++) {
        if ((bytes[i] & 0xC0) != 0x80)
            return UTF8_INVALID;
        code = code << 6 | (bytes[i] & 0x3FU);
    }
    if (code < least[more] || code > 0x10FFFF || (code >= 0xD800 && code <= 0xDFFF))
        return UTF8_INVALID;
    *cursor += more;
    return code;
}

bool utf8_is_valid(const char *string)
{
    while (*string != '\0') {
        const char *start = string;
        if (utf8_next(&string) == UTF8_INVALID && string == start + 1)
            return false;
    }
    return true;
}

size_t utf8_count(const char *string, size_t length)
{
    size_t count = 0;
    for (const char *end = string + length; string < end && *string != '\0'; count++)
        utf8_next(&string);
    return count;
}

bool utf8_is_control(uint32_t code_point)
{
    const bool reorders = (code_point >= 0x2028 && code_point <= 0x202E) ||
                          (code_point >= 0x2066 && code_point <= 0x2069);
    return code_point < 0x20 || (code_point >= 0x7F && code_point < 0xA0) || reorders;
}

size_t utf8_width(uint32_t code_point)
{
    const int width = code_point < 0x7F ? 1 : wcwidth((wchar_t)code_point);
    return width < 0 ? 1 : (size_t)width;
}

uint32_t utf8_superscript(int digit)
{
    static const uint32_t latin1[] = {0x2070, 0xB9, 0xB2, 0xB3};
    return digit < 4 ? latin1[digit] : 0x2070 + (uint32_t)digit;
}

uint32_t utf8_subscript(int digit)
{
    return 0x2080 + (uint32_t)digit;
}

int utf8_superscript_digit(uint32_t code_point)
{
    for (int digit = 0; code_point > 0x7F && digit < 10; digit++)
        if (utf8_superscript(digit) == code_point)
            return digit;
    return -1;
}

int utf8_subscript_digit(uint32_t code_point)
{
    return code_point >= 0x2080 && code_point <= 0x2089 ? (int)(code_point - 0x2080) : -1;
}
