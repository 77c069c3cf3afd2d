/* An equation in x and y, as it comes out of a PDF. */
#include <string.h>

#include "paste/reader.h"

static const char COORDINATES[] = "xyzXYZ";

static bool is_coordinate(char c)
{
    return c != '\0' && strchr(COORDINATES, c) != NULL;
}

/* Where the coordinates start in a name such as axz2, or its end if it has none. */
static size_t stem_of(const char *name, size_t length)
{
    size_t stem = length;
    for (;;) {
        const size_t power = stem > 1 && name[stem - 1] >= '2' && name[stem - 1] <= '9';
        if (stem <= power || !is_coordinate(name[stem - power - 1]))
            return stem;
        stem -= power + 1;
    }
}

/* The next name, and its length. The x of 0xff starts none. */
static const char *next_name(const char *at, size_t *length)
{
    while (*at != '\0' && (*length = scan_name(at)) == 0) {
        const token t = lexer_next(at, 0, 1, true);
        at += t.start == 0 && t.end > 0 && t.kind != TOKEN_TEXT ? t.end : 1;
    }
    return *at != '\0' ? at : NULL;
}

/* A longer stem would make a coordinate of the end of a word such as max. */
static bool has_coordinate(const paste_reader *r, const char *at, char letter, bool only_unassigned)
{
    for (size_t length = 0; (at = next_name(at, &length)) != NULL; at += length) {
        const size_t stem = stem_of(at, length);
        if (stem > (letter == 'x' ? 1U : 0U) || (only_unassigned && scan_is_taken(r, at, length)))
            continue;
        for (size_t i = stem; i < length; i++)
            if ((at[i] | 0x20) == letter)
                return true;
    }
    return false;
}

static bool has_clause(const char *at)
{
    for (size_t length = 0; (at = next_name(at, &length)) != NULL; at += length)
        if (is_same_word(at, length, "for"))
            return true;
    return false;
}

bool equation_is_meant(const paste_reader *r, const char *typed)
{
    const char *sign = scan_find(typed, "=|≡");
    if (sign == NULL || sign == typed || strchr("<>!:", sign[-1]) != NULL ||
        !has_coordinate(r, typed, 'x', false) || !has_coordinate(r, typed, 'y', false) ||
        has_clause(typed))
        return false;
    const size_t name = scan_name(typed);
    if (vocabulary_command(r->state->vocabulary, typed, name) != NULL)
        return false;
    if (starts_with(sign, "=="))
        return has_coordinate(r, typed, 'x', true) && has_coordinate(r, typed, 'y', true);
    if (scan_spaces(typed + name) != sign || *sign != '=')
        return true;
    /* y = x^2 and y2 = x3 + 7 are assignments only if that x has a value. */
    return name <= 2 && *typed != 'z' && stem_of(typed, name) == 0 &&
           has_coordinate(r, sign, 'x', true);
}

const char *equation_in_x_and_y(const paste_reader *r, const char *typed)
{
    const char *at = typed;
    if (!scan_accept_any(&at, "v ^ 2 =|v ^ ( 2 ) =|v² =") || *at == '=' ||
        has_coordinate(r, typed, 'x', false))
        return typed;
    text out = {0};
    text_add(&out, typed);
    size_t length = 0;
    for (at = typed; (at = next_name(at, &length)) != NULL; at += length) {
        const char last = at[length - 1];
        if ((last == 'u' || last == 'v') &&
            (length == 1 || (length == 2 && !scan_is_taken(r, at, length))))
            out.bytes[(size_t)(at - typed) + length - 1] = last == 'u' ? 'x' : 'y';
    }
    return scan_keep(r, &out);
}

bool equation_check_end(const paste_reader *r, const char *typed)
{
    if (scan_find(typed, "%") != NULL)
        return FAIL(r->failure, FAILURE_SYNTAX,
                    "%% may give the modulus of the curve, or the remainder of one term; end the "
                    "equation with mod and the modulus for the first, or put that term in brackets "
                    "for the second");
    const char *opening = strrchr(typed, '(');
    if (opening == NULL || opening == typed || opening[-1] != ' ' ||
        strcmp(opening + 1 + strspn(opening + 1, "0123456789."), ")") != 0)
        return true;
    const char *before = opening;
    while (before > typed + 1 && before[-1] == ' ')
        before--;
    return (!scan_is_digit(before[-1]) && !is_coordinate(before[-1]) && before[-1] != ')') ||
           FAIL(r->failure, FAILURE_SYNTAX,
                "the last bracket may be the number of the formula, a modulus or a factor; leave "
                "it out for the first, or write mod or * before it");
}

/* Among exponents that have lost their ^, 0x2 is a term and no hexadecimal number. */
static const char *with_zero_term(const paste_reader *r, const char *typed)
{
    const char *zero = strstr(typed, " 0x2");
    if (zero == NULL || scan_is_in_word(zero[strlen(" 0x2")]) || strstr(typed, "x3") == NULL)
        return typed;
    return pool_format(r->pool, "%.*s 0*%s", (int)(zero - typed), typed, zero + strlen(" 0"));
}

static bool needs_restoring(const char *name, size_t stem, size_t length)
{
    return stem < length && stem + strspn(name + stem, "xyXY") < length;
}

/* In "x 3 + 1", the digit was an exponent. */
static bool is_before_exponent(const char *after)
{
    return after[0] == ' ' && after[1] >= '2' && after[1] <= '9' && !scan_is_in_word(after[2]);
}

const char *equation_restore(const paste_reader *r, const char *typed)
{
    text out = {0};
    size_t length = 0;
    typed = with_zero_term(r, typed);
    for (const char *name = NULL; (name = next_name(typed, &length)) != NULL;
         typed = name + length) {
        const size_t stem = stem_of(name, length);
        const bool is_own = length > 1 && (scan_is_taken(r, name, length) || name[length] == '(');
        const size_t kept =
            !is_own && length > 1 && needs_restoring(name, stem, length) ? stem : length;
        text_add_bytes(&out, typed, (size_t)(name - typed) + kept);
        for (size_t i = kept; i < length; i++)
            text_addf(&out, "%s%c", scan_is_digit(name[i]) ? "^" : i > 0 ? " " : "", name[i]);
        if (!is_own && is_coordinate(name[length - 1]) && is_before_exponent(name + length)) {
            text_add_char(&out, '^');
            length++;
        }
    }
    text_add(&out, typed);
    return scan_keep(r, &out);
}
