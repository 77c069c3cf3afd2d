#include "render/canvas.h"

#include <stdlib.h>
#include <string.h>

#include "base/memory.h"
#include "base/utf8.h"

enum { FIRST_BRAILLE = 0x2800, LAST_BRAILLE = 0x28FF };

static const char *const spellings[][2] = {
    {"−", "-"},      {"·", "*"},    {"×", "x"},     {"∸", "-."},     {"≡", "="},
    {"≤", "<="},     {"≥", ">="},   {"≠", "!="},    {"…", "..."},    {"∞", "inf"},
    {"√", "sqrt "},  {"±", "+-"},   {"Δ", "Delta"}, {"δ", "delta"},  {"η", "eta"},
    {"ε", "eps"},    {"φ", "phi"},  {"χ", "chi"},   {"Σ", "sum"},    {"µ", "u"},
    {"é", "e"},      {"→", "->"},   {"←", "<-"},    {"↑", "Up"},     {"↓", "Down"},
    {"⌊", "floor("}, {"⌋", ")"},    {"⌈", "ceil("}, {"⌉", ")"},      {"│", "|"},
    {"┤", "+"},      {"─", "-"},    {"┬", "+"},     {"└", "+"},      {"█", "#"},
    {"░", "."},      {"●", "*"},    {"○", "o"},     {"◆", "@"},      {"∙", "."},
    {"▶", ">"},      {"▲", "^"},    {"▀", "*"},     {"▄", "*"},      {"•", "|"},
    {"≈", "~"},      {"≢", "!="},   {"ρ", "rho"},   {"λ", "lambda"}, {"ℓ", "l"},
    {"α", "alpha"},  {"β", "beta"}, {"⇒", "=>"},    {"⇔", "<=>"},    {"∤", "does not divide"},
    {"✓", "yes"},    {"✗", "no"},   {"├", "+"},     {"┼", "+"},      {"┐", "+"},
    {"┌", "+"},      {"┘", "+"},    {"┴", "+"},     {"½", "1/2"},    {"′", "'"},
    {"∈", "in"},     {"┄", "-"},    {"◇", "#"},     {"π", "pi"},
};

static void spell(text *out, uint32_t code, const char *bytes, uint32_t previous, char next)
{
    const int raised = utf8_superscript_digit(code);
    const int lowered = utf8_subscript_digit(code);
    if (raised >= 0) {
        text_addf(out, "%s%d%s", utf8_superscript_digit(previous) < 0 ? "^" : "", raised,
                  ascii_is_letter(next) ? "*" : "");
    } else if (lowered >= 0) { /* but a Kodaira symbol is I1, as in JSON */
        text_addf(out, "%s%d", utf8_subscript_digit(previous) < 0 && previous != 'I' ? "_" : "",
                  lowered);
    } else {
        size_t i = 0;
        while (i < LENGTH_OF(spellings) && !starts_with(bytes, spellings[i][0]))
            i++;
        const bool is_dots = code >= FIRST_BRAILLE && code <= LAST_BRAILLE;
        text_add(out, i < LENGTH_OF(spellings) ? spellings[i][1] : is_dots ? "*" : "?");
    }
}

void put(const canvas *c, const char *string)
{
    for (uint32_t code = 0, previous = 0; *string != '\0'; previous = code) {
        const char *start = string;
        while ((*string >= ' ' && *string <= '~') || *string == '\n')
            string++;
        if (string > start) {
            text_add_bytes(c->out, start, (size_t)(string - start));
            code = (unsigned char)string[-1];
            continue;
        }
        code = utf8_next(&string);
        if (code == '\t')
            text_add_char(c->out, ' ');
        else if (code < 0x80)
            text_addf(c->out, "^%c", (char)(code ^ 0x40));
        else if (c->style->ascii)
            spell(c->out, code, start, previous, *string);
        else
            text_add_code(c->out, utf8_is_control(code) ? UTF8_INVALID : code);
    }
}

PRINTF_LIKE(2, 0) static void say_list(const canvas *c, const char *format, va_list arguments)
{
    text raw = {0};
    text_vaddf(&raw, format, arguments);
    put(c, text_view(&raw));
    text_clear(&raw);
}

void say(const canvas *c, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    say_list(c, format, arguments);
    va_end(arguments);
}

void paint(const canvas *c, tone t)
{
    if (c->style->color)
        text_addf(c->out, "\033[%dm", (int)t);
}

void say_in(const canvas *c, tone t, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    if (t != TONE_PLAIN)
        paint(c, t);
    say_list(c, format, arguments);
    if (t != TONE_PLAIN)
        paint(c, TONE_PLAIN);
    va_end(arguments);
}

bool read_tone(tone *t, const char **cursor)
{
    if (**cursor != '\033')
        return false;
    char *end = NULL;
    *t = (tone)strtol(*cursor + 2, &end, 10);
    *cursor = end + 1;
    return true;
}

size_t canvas_column(const canvas *c)
{
    const char *start = text_view(c->out);
    const char *at = start + c->out->length;
    while (at > start && at[-1] != '\n')
        at--;
    size_t column = 0;
    for (tone unused = TONE_PLAIN; *at != '\0';)
        if (!read_tone(&unused, &at))
            column += utf8_width(utf8_next(&at));
    return column;
}

size_t canvas_measure(const canvas *c, const char *string)
{
    size_t plain = 0;
    while (string[plain] >= ' ' && string[plain] <= '~')
        plain++;
    if (string[plain] == '\0')
        return plain;
    text trial = {0};
    const canvas scratch = {&trial, c->style};
    put(&scratch, string);
    const size_t width = canvas_column(&scratch);
    text_clear(&trial);
    return width;
}

void pad_to(const canvas *c, size_t column, size_t least)
{
    const size_t now = canvas_column(c);
    text_addf(c->out, "%*s", (int)(column > now + least ? column - now : least), "");
}

void put_right(const canvas *c, size_t column, const char *string)
{
    const size_t width = canvas_measure(c, string);
    pad_to(c, column > width ? column - width : 0, 1);
    put(c, string);
}
