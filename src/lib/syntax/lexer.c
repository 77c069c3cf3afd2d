#include "syntax/lexer.h"

#include <stdint.h>
#include <string.h>

#include "base/memory.h"
#include "base/text.h"
#include "base/utf8.h"

enum { CURLY_BYTES = 1000 };

/* Where one spelling begins another, the longer comes first. */
static const struct {
    const char *spelling;
    token_kind kind;
} symbols[] = {
    {"+", TOKEN_PLUS},        {"-.", TOKEN_MONUS},    {"-", TOKEN_MINUS},
    {"**", TOKEN_POWER},      {"*", TOKEN_TIMES},     {"//", TOKEN_FLOOR},
    {"/", TOKEN_DIVIDE},      {"%", TOKEN_MOD},       {"^", TOKEN_POWER},
    {"(", TOKEN_OPEN},        {")", TOKEN_CLOSE},     {"{", TOKEN_OPEN},
    {"}", TOKEN_CLOSE},       {"[", TOKEN_OPEN_LIST}, {"]", TOKEN_CLOSE_LIST},
    {",", TOKEN_COMMA},       {"==", TOKEN_EQUALS},   {"=", TOKEN_EQUALS},
    {"..", TOKEN_DOTS},       {"?", TOKEN_QUESTION},  {"∸", TOKEN_MONUS},
    {"−.", TOKEN_MONUS},      {"−", TOKEN_MINUS},     {"–", TOKEN_MINUS},
    {"—", TOKEN_MINUS},       {"‐", TOKEN_MINUS},     {"‑", TOKEN_MINUS},
    {"·", TOKEN_TIMES},       {"⋅", TOKEN_TIMES},     {"×", TOKEN_TIMES},
    {"∗", TOKEN_TIMES},       {"÷", TOKEN_DIVIDE},    {"ˆ", TOKEN_POWER},
    {"≡", TOKEN_EQUALS},      {"…", TOKEN_DOTS},      {"\\cdot", TOKEN_TIMES},
    {"\\times", TOKEN_TIMES}, {"\\bmod", TOKEN_MOD},  {"\\equiv", TOKEN_EQUALS},
    {":", TOKEN_COLON},       {"<=", TOKEN_AT_MOST},  {"<", TOKEN_LESS},
    {">=", TOKEN_AT_LEAST},   {">", TOKEN_GREATER},   {"!=", TOKEN_UNEQUAL},
    {"≤", TOKEN_AT_MOST},     {"≥", TOKEN_AT_LEAST},  {"≠", TOKEN_UNEQUAL},
};

/* Typesetting that means nothing here. */
static const char *const blanks[] = {"\\left", "\\right", "\\quad", "\\mathbb{F}_", "\\mathbb",
                                     "\\,",    "\\;",     "\\!",    "\\ ",          "\\(",
                                     "\\)",    "\\[",     "\\]"};

static bool is_digit(char c)
{
    return c >= '0' && c <= '9';
}

static bool is_letter(char c)
{
    return ((c | 0x20) >= 'a' && (c | 0x20) <= 'z') || c == '_';
}

static bool is_among(char c, const char *set)
{
    return c != '\0' && strchr(set, c) != NULL;
}

static size_t blank_length(const char *at)
{
    if (*at >= ' ' && *at <= '~' && *at != '\\')
        return *at == ' ' || *at == '$';
    for (size_t i = 0; *at == '\\' && i < LENGTH_OF(blanks); i++)
        if (starts_with(at, blanks[i]))
            return strlen(blanks[i]);
    const char *after = at;
    const uint32_t c = utf8_next(&after);
    const bool blank = is_among(*at, " \t\n\f\v$") || c == 0xA0 || (c >= 0x2000 && c <= 0x200B) ||
                       c == 0x202F || c == 0x205F || c == 0x2060 || c == 0x3000 || c == 0xFEFF;
    return blank ? (size_t)(after - at) : 0;
}

static const char *skip_digits(const char *at, const char *digits)
{
    while (is_among(*at, digits) || (*at == '_' && is_among(at[1], digits)))
        at++;
    return at;
}

static const char *scan_number(token_kind *kind, const char *at, bool coordinates)
{
    static const char decimal[] = "0123456789";
    static const char hexadecimal[] = "0123456789abcdefABCDEF";
    *kind = TOKEN_NUMBER;
    if (at[0] == '0' && is_among(at[1], "xX") && is_among(at[2], hexadecimal))
        return skip_digits(at + 2, hexadecimal);
    if (at[0] == '0' && is_among(at[1], "bB") && is_among(at[2], "01"))
        at = skip_digits(at + 2, "01");
    else
        at = skip_digits(at, decimal);
    if (at[0] == '.' && is_digit(at[1])) {
        *kind = TOKEN_FRACTION;
        return skip_digits(at + 1, decimal);
    }
    if (is_among(at[0], "eE") && is_digit(at[1 + (at[1] == '+')]))
        at = skip_digits(at + 2, decimal);

    /* 0b12 and 12abc are one mistake each, not two arguments. */
    for (; is_digit(*at) || (is_letter(*at) && !coordinates); at++)
        *kind = TOKEN_STRAY;
    return at;
}

static const char *scan_name(const char *start, bool coordinates)
{
    const char *end = start;
    while (is_letter(*end) || is_digit(*end))
        end++;
    const char *stem = end;
    while (coordinates && stem > start && is_among(stem[-1], "xyXY"))
        stem--;
    if (stem == start)
        return start + 1;
    return *end == '(' && stem - start > 1 && !is_digit(stem[-1]) ? end : stem;
}

const char *lexer_closing_quote(const char *opening)
{
    const char *at = opening + 1;
    while (*at != '\0' && *at != '"')
        at += at[0] == '\\' && at[1] != '\0' ? 2 : 1;
    return *at == '"' ? at : NULL;
}

/* Curly quotes are what a word processor makes of straight ones. NULL if no text starts here. */
static const char *scan_text(const char *at)
{
    const char *closing = *at == '"' ? lexer_closing_quote(at)
                          : starts_with(at, "“")
                              ? memmem(at, strnlen(at, CURLY_BYTES), "”", strlen("”"))
                              : NULL;
    if (closing != NULL)
        utf8_next(&closing);
    return closing;
}

static const char *scan(token_kind *kind, const char *at, bool coordinates)
{
    if (is_digit(*at) || (*at == '.' && is_digit(at[1])))
        return scan_number(kind, at, coordinates);
    *kind = TOKEN_NAME;
    if (is_letter(*at))
        return scan_name(at, coordinates);
    for (size_t i = 0; i < LENGTH_OF(symbols); i++) {
        if (*at == *symbols[i].spelling && starts_with(at, symbols[i].spelling)) {
            *kind = symbols[i].kind;
            return at + strlen(symbols[i].spelling);
        }
    }
    /* If each escaped quote might open a text, a long line of them would take quadratic time. */
    *kind = TOKEN_STRAY;
    if (at[0] == '\\' && at[1] == '"')
        return at + 2;
    *kind = TOKEN_TEXT;
    const char *after_text = scan_text(at);
    if (after_text != NULL)
        return after_text;
    *kind = utf8_superscript_digit(utf8_next(&at)) >= 0 ? TOKEN_RAISED : TOKEN_STRAY;
    for (const char *next = at;
         *kind == TOKEN_RAISED && utf8_superscript_digit(utf8_next(&next)) >= 0;)
        at = next;
    return at;
}

token lexer_next(const char *line, size_t at, size_t end, bool coordinates)
{
    token t = {.kind = TOKEN_END, .start = at};
    for (size_t blank = 0; t.start < end && (blank = blank_length(line + t.start)) > 0;)
        t.start += blank;
    t.spaced = t.start > at;
    t.end = t.start < end ? (size_t)(scan(&t.kind, line + t.start, coordinates) - line) : t.start;
    if (t.kind == TOKEN_TEXT && t.end > end) {
        const char *next = line + t.start;
        utf8_next(&next);
        t.kind = TOKEN_STRAY;
        t.end = (size_t)(next - line);
    }
    return t;
}

bool token_is_relation(token t)
{
    return t.kind >= TOKEN_LESS && t.kind <= TOKEN_UNEQUAL;
}

bool token_is_double_equals(token t, const char *line)
{
    return t.kind == TOKEN_EQUALS && starts_with(line + t.start, "==");
}

bool token_is_word(token t, const char *line, const char *word)
{
    return t.kind == TOKEN_NAME && is_same_word(line + t.start, t.end - t.start, word);
}
