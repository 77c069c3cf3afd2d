#include "base/text.h"

#include <stdio.h>
#include <string.h>

#include "base/memory.h"

/* Returns the end of the text, with room for `count` more bytes and a terminator. */
static char *reserve(text *t, size_t count)
{
    if (t->bytes == NULL || t->length + count >= t->capacity) {
        t->capacity = t->length + t->length / 2 + count + 64;
        t->bytes = memory_resize(t->bytes, t->capacity, 1);
    }
    return t->bytes + t->length;
}

void text_clear(text *t)
{
    free(t->bytes);
    *t = (text){0};
}

const char *text_view(const text *t)
{
    return t->bytes != NULL ? t->bytes : "";
}

void text_truncate(text *t, size_t length)
{
    if (length < t->length) {
        t->length = length;
        t->bytes[length] = '\0';
    }
}

void text_drop_front(text *t, size_t count)
{
    if (count > 0) {
        t->length -= count;
        memmove(t->bytes, t->bytes + count, t->length + 1);
    }
}

void text_add(text *t, const char *string)
{
    text_add_bytes(t, string, strlen(string));
}

void text_add_bytes(text *t, const void *bytes, size_t count)
{
    char *end = reserve(t, count);
    if (count > 0)
        memcpy(end, bytes, count);
    end[count] = '\0';
    t->length += count;
}

void text_add_char(text *t, char c)
{
    char *end = reserve(t, 1);
    end[0] = c;
    end[1] = '\0';
    t->length++;
}

void text_add_code(text *t, uint32_t code_point)
{
    static const uint32_t lead[] = {0x00, 0xC0, 0xE0, 0xF0};
    int more = (code_point >= 0x80) + (code_point >= 0x800) + (code_point >= 0x10000);

    text_add_char(t, (char)(lead[more] | (code_point >> (6 * more))));
    while (more-- > 0)
        text_add_char(t, (char)(0x80 | ((code_point >> (6 * more)) & 0x3F)));
}

/* A table prints millions of these. The digits go straight to their places, two at a time. */
static void add_word(text *t, uint64_t size, bool is_negative)
{
    size_t length = 1 + (size_t)is_negative;
    for (uint64_t power = 1; power <= size / 10; power *= 10)
        length++;
    char *first = reserve(t, length), *at = first + length;
    t->length += length;
    *first = '-';
    *at = '\0';
    for (; size >= 10; size /= 100) {
        const uint32_t pair = (uint32_t)(size % 100);
        *--at = (char)('0' + pair % 10);
        *--at = (char)('0' + pair / 10);
    }
    if (at > first + is_negative)
        at[-1] = (char)('0' + size);
}

void text_add_mpz(text *t, const mpz_t z, int base)
{
    if (base == 10 && mpz_size(z) <= 1) {
        add_word(t, mpz_get_ui(z), mpz_sgn(z) < 0);
        return;
    }
    char *end = reserve(t, mpz_sizeinbase(z, base) + 1);
    t->length += strlen(mpz_get_str(end, base, z));
}

void text_addf(text *t, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    text_vaddf(t, format, arguments);
    va_end(arguments);
}

void text_vaddf(text *t, const char *format, va_list arguments)
{
    va_list again;
    va_copy(again, arguments);
    char *end = reserve(t, 0);
    const size_t room = t->capacity - t->length;
    const int written = vsnprintf(end, room, format, arguments);
    const size_t count = written > 0 ? (size_t)written : 0;
    if (count >= room)
        vsnprintf(reserve(t, count), count + 1, format, again);
    t->length += count;
    va_end(again);
}

bool starts_with(const char *string, const char *prefix)
{
    return strncmp(string, prefix, strlen(prefix)) == 0;
}

char ascii_lower(char c)
{
    return (char)(c >= 'A' && c <= 'Z' ? c - 'A' + 'a' : c);
}

bool ascii_is_letter(char c)
{
    return ascii_lower(c) >= 'a' && ascii_lower(c) <= 'z';
}

bool is_same_word(const char *bytes, size_t length, const char *word)
{
    for (size_t i = 0; i < length; i++)
        if (word[i] == '\0' || ascii_lower(bytes[i]) != ascii_lower(word[i]))
            return false;
    return word[length] == '\0';
}

bool lists_word(const char *list, const char *word, size_t length)
{
    for (const char *at = list; at != NULL && *at != '\0'; at += strspn(at, " ")) {
        const size_t span = strcspn(at, " ");
        if (span == length && strncmp(at, word, length) == 0)
            return true;
        at += span;
    }
    return false;
}
