/* From typeset mathematics, in LaTeX or in Unicode, to plain characters. */
#include <string.h>

#include "base/memory.h"
#include "base/utf8.h"
#include "paste/reader.h"

enum { MOST_DEPTH = 40, ALPHABET = 26, MOST_ECHO_BYTES = 400 };

/* A space stands for a command that means nothing here. */
static const struct {
    const char *command, *plain;
} words[] = {
    {"bmod", " mod "}, {"mod", " mod "}, {"cdot", "*"},         {"times", "*"},     {"ast", "*"},
    {"equiv", "≡"},    {"colon", ":"},   {"le", "<="},          {"leq", "<="},      {"ge", ">="},
    {"geq", ">="},     {"ne", "!="},     {"neq", "!="},         {"dots", ".."},     {"ldots", ".."},
    {"F", "F"},        {"FF", "F"},      {"GF", "GF"},          {"Z", "Z"},         {"ZZ", "Z"},
    {"Q", "Q"},        {"QQ", "Q"},      {"displaystyle", " "}, {"textstyle", " "}, {"left", ""},
    {"right", ""},     {"big", ""},      {"Big", ""},           {"bigl", ""},       {"bigr", ""},
    {"quad", " "},     {"qquad", " "},   {"nonumber", " "},     {"rm", ""},         {"bf", ""},
};

static const char FONTS[] = "mathbb|mathbf|mathrm|mathit|mathcal|mathtt|mathsf|Bbb|operatorname";
static const char TEXTS[] = "text|textrm|textbf|textit|texttt|mbox";

static void add_plain(text *out, const char *at, const char *end, size_t depth);

/* A command's argument is a group in braces, or one character. Returns what follows it. */
static const char *add_argument(text *out, const char *at, const char *end, size_t depth)
{
    at = scan_spaces(at);
    const char *closing = *at == '{' ? scan_closing(at) : NULL;
    if (closing != NULL && closing < end) {
        add_plain(out, at + 1, closing, depth + 1);
        return closing + 1;
    }
    const char *after = at;
    if (at < end)
        utf8_next(&after);
    text_add_bytes(out, at, (size_t)(after - at));
    return after;
}

static const char *add_between(text *out, const char *before, const char *after, const char *at,
                               const char *end, size_t depth)
{
    text_add(out, before);
    at = add_argument(out, at, end, depth);
    text_add(out, after);
    return at;
}

/* `at` is just after the backslash. */
static const char *add_command(text *out, const char *at, const char *end, size_t depth)
{
    size_t length = 0;
    while (scan_is_letter(at[length]))
        length++;
    const phrase name = brief_format("%.*s", (int)(length < MOST_DEPTH ? length : 0), at);
    const char *word = name.text;
    const char *after = at + length;
    for (size_t i = 0; i < LENGTH_OF(words); i++) {
        if (strcmp(word, words[i].command) == 0) {
            text_add(out, words[i].plain);
            return after;
        }
    }
    if (length == 0 && at < end && strchr(",;:! ()[]\\_", *at) != NULL) {
        text_add(out, *at == '_' ? "_" : " ");
        return at + 1;
    }
    if (scan_accept_any(&word, FONTS))
        return add_argument(out, after, end, depth);
    if (scan_accept_any(&word, TEXTS))
        return add_between(out, " ", " ", after, end, depth);
    if (scan_accept_any(&word, "pmod|pod")) {
        const char *digits = scan_spaces(after);
        const int count = (int)strspn(digits, "0123456789");
        if (count == 0)
            return add_between(out, " (mod ", ")", after, end, depth);
        text_addf(out, " (mod %.*s)", count, digits);
        return digits + count;
    }
    if (scan_accept_any(&word, "frac|tfrac|dfrac"))
        return add_between(out, "(", "))", add_between(out, "((", ")/", after, end, depth), end,
                           depth);
    if (scan_accept_any(&word, "begin|end|label|tag")) {
        const size_t before = out->length;
        after = add_argument(out, after, end, depth);
        text_truncate(out, before);
        return after;
    }
    text_add_char(out, '\\');
    return at;
}

/* A page of Wikipedia gives each formula twice when it is copied: flattened, and then in LaTeX. */
static void drop_flattened(text *out, size_t formula)
{
    size_t flat = formula;
    const size_t least = formula > MOST_ECHO_BYTES ? formula - MOST_ECHO_BYTES : 0;
    for (size_t i = out->length; i > formula; i--) {
        if (!scan_is_letter(out->bytes[i - 1]) && !scan_is_digit(out->bytes[i - 1]))
            continue;
        while (flat > least && !scan_is_in_word(out->bytes[flat - 1]))
            flat--;
        if (flat == least || out->bytes[--flat] != out->bytes[i - 1])
            return;
    }
    if (flat == formula)
        return;
    memmove(out->bytes + flat, out->bytes + formula, out->length - formula);
    text_truncate(out, flat + out->length - formula);
}

/* The character that a code point is a typeset form of; 0 if it is invisible; or else itself. */
static uint32_t plain_character(uint32_t c)
{
    static const uint32_t same[][2] = {{0x2124, 'Z'}, {0x211A, 'Q'}, {0x211D, 'R'}, {0x2102, 'C'},
                                       {0x210E, 'h'}, {0x2212, '-'}, {0x00A0, ' '}, {0x202F, ' '},
                                       {0x205F, ' '}, {0x3000, ' '}, {0xFEFF, ' '}, {0x2062, ' '},
                                       {0x2044, '/'}, {0x2215, '/'}, {0x2236, ':'}, {'$', ' '},
                                       {'~', ' '},    {'\t', ' '},   {'{', '('},    {'}', ')'}};
    for (size_t i = 0; i < LENGTH_OF(same); i++)
        if (c == same[i][0])
            return same[i][1];
    if (c >= 0x1D400 && c <= 0x1D6A3) { /* thirteen alphabets, each in capitals and then small */
        const uint32_t letter = (c - 0x1D400) % (2 * ALPHABET);
        return letter < ALPHABET ? 'A' + letter : 'a' + letter - ALPHABET;
    }
    if (c >= 0x1D7CE && c <= 0x1D7FF)
        return '0' + (c - 0x1D7CE) % 10;
    if (c >= 0xFF01 && c <= 0xFF5E) /* full width */
        return c - 0xFF01 + '!';
    if (utf8_subscript_digit(c) >= 0)
        return '0' + (uint32_t)utf8_subscript_digit(c);
    if (c >= 0x2000 && c <= 0x200B)
        return ' ';
    if (c >= 0x2010 && c <= 0x2014)
        return '-';
    const bool is_invisible = (c >= 0x200C && c <= 0x200F) || (c >= 0x202A && c <= 0x202E) ||
                              (c >= 0x2060 && c <= 0x2069);
    return is_invisible ? 0 : c;
}

static const char *add_character(text *out, const char *at)
{
    const uint32_t code = utf8_next(&at);
    const uint32_t plain = plain_character(code);
    const bool aligns = code == '&' && (*scan_spaces(at) == '=' || *scan_spaces(at) == '\\');
    /* A lowered digit after a number is its base, and must not pass for one more digit. */
    const bool is_base = utf8_subscript_digit(code) >= 0 && out->length > 0 &&
                         scan_is_digit(at[-1 - (ptrdiff_t)strlen("₀")]);
    if (code == 0x209A || code == 0x2099)
        text_add(out, code == 0x209A ? "_p" : "_n");
    else if (plain != 0 && !aligns)
        text_add_code(out, is_base ? code : plain);
    return at;
}

static void add_plain(text *out, const char *at, const char *end, size_t depth)
{
    while (at < end && depth < MOST_DEPTH) {
        const char *quote = *at == '"' ? lexer_closing_quote(at) : NULL;
        const size_t before = out->length;
        if (quote != NULL && quote < end) {
            text_add_bytes(out, at, (size_t)(quote + 1 - at));
            at = quote + 1;
        } else if (*at == '{' && at[1] == '\\' && scan_closing(at) != NULL &&
                   (starts_with(at, "{\\displaystyle") || starts_with(at, "{\\textstyle") ||
                    starts_with(at, "{\\pmod"))) {
            at = add_argument(out, at, end, depth);
            drop_flattened(out, before);
        } else {
            at = *at == '\\' ? add_command(out, at + 1, end, depth) : add_character(out, at);
        }
    }
    if (at < end)
        text_add_bytes(out, at, (size_t)(end - at));
}

/* LaTeX's two spacings, \ and \\, are gp's quotient and its comment. This finds the first of them
   in a statement that has no other sign of typesetting; or NULL. */
static const char *find_backslash_of_gp(const char *statement)
{
    for (const char *at = statement; *at != '\0'; at = scan_after_piece(at)) {
        if (strchr("&${", *at) != NULL || (*at & 0x80) != 0 || starts_with(at, "y^"))
            return NULL;
        if (starts_with(at, "\\ ") || starts_with(at, "\\\\"))
            return *scan_spaces(at + 2) != '\0' && strpbrk(at + 2, "\\&") == NULL ? at : NULL;
        if (*at == '\\')
            return NULL;
    }
    return NULL;
}

void typography_check_quotient(const paste_reader *r, const char *typed)
{
    if (find_backslash_of_gp(typed) != NULL)
        r->out->caution = "the \\ was read as a space, as in LaTeX; a quotient that is rounded "
                          "down is written 7 // 2";
}

const char *typography_remove(const paste_reader *r, const char *statement)
{
    const char *backslash = find_backslash_of_gp(statement);
    if (backslash != NULL && backslash[1] == '\\') /* the parser refuses it */
        return scan_copy(r, statement, statement + strlen(statement));
    text plain = {0};
    add_plain(&plain, statement, statement + strlen(statement), 0);
    const char *result = scan_copy(r, text_view(&plain), text_view(&plain) + plain.length);
    text_clear(&plain);
    return result;
}
