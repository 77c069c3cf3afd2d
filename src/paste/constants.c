/* Long numbers as books and standards print them: in groups, or in hexadecimal without 0x. */
#include <string.h>

#include "paste/reader.h"

enum { THOUSANDS = 3, LEAST_BYTES = 4, LEAST_LONE_DIGITS = 16 };

static const char HEX_DIGITS[] = "0123456789abcdefABCDEF";

/* Groups of digits in a row. All but the first and the last have the same width. */
typedef struct {
    const char *start, *end;
    size_t count, width;
    bool has_prefix, has_letter, has_colon;
} run;

/* A variable is no group, unless colons or the groups before it leave no doubt: a1 is a byte too.
 */
static size_t group_length(const paste_reader *r, const char *at, size_t groups_before)
{
    const size_t length = strspn(at, HEX_DIGITS);
    const char next = *scan_spaces(at + length);
    const bool is_whole = !scan_is_in_word(at[length]) && next != '=' && at[length] != '(' &&
                          !(at[length] == '.' && scan_is_digit(at[length + 1]));
    const bool may_be_name = groups_before < 2 && at[length] != ':';
    return is_whole && !(may_be_name && scan_is_taken(r, at, length)) ? length : 0;
}

static bool has_letter(const char *at, size_t length)
{
    return strspn(at, "0123456789") < length;
}

static run run_at(const paste_reader *r, const char *at)
{
    run g = {.has_prefix = at[0] == '0' && (at[1] | 0x20) == 'x'};
    g.start = g.end = at = g.has_prefix ? scan_spaces(at + 2) : at;
    const size_t first = group_length(r, at, 0);
    for (size_t length = first; length > 0; length = group_length(r, at, g.count)) {
        g.width = g.count == 1 ? (length > first ? length : first) : g.width;
        if (g.count > 0 && (length > g.width || (length < g.width && g.width <= THOUSANDS)))
            break;
        g.has_letter |= has_letter(at, length);
        g.has_colon |= g.count > 0 && *g.end == ':';
        g.end = at + length;
        at = scan_spaces(g.end + (*g.end == ':'));
        if (g.count++ > 0 && length < g.width)
            break;
    }
    return g;
}

static void add_digits(text *out, run g)
{
    for (const char *at = g.start; at < g.end; at++)
        if (*at != ' ' && *at != ':')
            text_add_char(out, *at);
}

typedef enum { BASE_NONE, BASE_DECIMAL, BASE_HEXADECIMAL, BASE_DOUBTFUL } base;

static bool is_bare_hexadecimal(run g)
{
    const size_t length = (size_t)(g.end - g.start);
    return !g.has_prefix && length >= LEAST_LONE_DIGITS &&
           lexer_next(g.start, 0, length, false).kind != TOKEN_NUMBER;
}

static base base_of(run g, bool is_assigned)
{
    if (g.count == 1)
        return is_assigned && is_bare_hexadecimal(g) ? BASE_HEXADECIMAL : BASE_NONE;
    if (g.count == 0 || g.width < 2 || (g.width == 2 && g.count < LEAST_BYTES))
        return BASE_NONE;
    if (g.has_colon)
        return g.width == 2 ? BASE_HEXADECIMAL : BASE_NONE;
    if (g.has_prefix || g.has_letter)
        return g.width % 2 == 0 && strspn(g.start, HEX_DIGITS) > 1 ? BASE_HEXADECIMAL : BASE_NONE;
    if ((g.width & (g.width - 1)) != 0)
        return g.width == THOUSANDS || g.count > 2 || g.width > LONG_NUMBER ? BASE_DECIMAL
                                                                            : BASE_NONE;
    /* A single digit after zeros is the same in either base. */
    return g.start + strspn(g.start, "0 ") + 1 >= g.end ? BASE_HEXADECIMAL : BASE_DOUBTFUL;
}

/* Elsewhere a space between numbers may part two arguments. */
static bool may_start_number(const char *statement, const char *at, bool has_coefficients)
{
    while (at > statement && at[-1] == ' ')
        at--;
    const char *word = at;
    while (word > statement && scan_is_letter(word[-1]))
        word--;
    if (has_coefficients)
        return scan_accept_any(&word, "mod|modulo|over|GF");
    return word < at ? scan_accept_any(&word, "mod|modulo|over|at|size|count|trace|local")
                     : at == statement || strchr("=+-*/%([,", at[-1]) != NULL;
}

const char *constants_join(const paste_reader *r, const char *statement)
{
    const char *sign = scan_find(statement, "=|≡");
    const bool has_coefficients = sign == NULL && scan_find(statement, "curve") != NULL;
    /* There a name has no value yet, however much it looks like a number. */
    const bool binds_names = scan_find(statement, "def|for") != NULL;
    text out = {0};
    for (const char *at = statement; *at != '\0' && r->failure->kind == FAILURE_NONE;) {
        const run g = scan_is_in_word(*at) && may_start_number(statement, at, has_coefficients)
                          ? run_at(r, at)
                          : (run){.start = at, .end = at};
        const base b = base_of(g, sign != NULL && at > sign && !binds_names);
        if (b == BASE_DOUBTFUL)
            failure_set(
                r->failure, FAILURE_SYNTAX,
                "these groups of digits may be hexadecimal or decimal; write 0x before them "
                "for the first, or join them with _ for the second");
        if (b != BASE_NONE) {
            text_add(&out, b == BASE_HEXADECIMAL ? "0x" : "");
            add_digits(&out, g);
            at = g.end + (g.has_colon && *g.end == ':');
            continue;
        }
        const char *end = scan_after_piece(at);
        text_add_bytes(&out, at, (size_t)(end - at));
        at = end;
    }
    const char *joined = scan_keep(r, &out);
    return r->failure->kind == FAILURE_NONE ? joined : NULL;
}

/* How the numbers of a list of coefficients are parted. */
typedef struct {
    size_t numbers;
    size_t by_comma, by_space; /* the gaps before three digits that are a comma alone, or a space */
    size_t other_commas;       /* alone, before anything else */
    bool has_leading_zero;
} gaps;

static gaps gaps_of(const char *numbers)
{
    gaps g = {0};
    const char *previous_end = NULL; /* of a number with at most three digits */
    for (const char *at = numbers; *at != '\0';) {
        const size_t digits = strspn(at, "0123456789");
        if (digits == 0 && strchr("-+ ,[]()", *at) == NULL)
            return (gaps){0};
        const bool is_next = digits > 0 && previous_end != NULL && at == previous_end + 1;
        const bool is_group = is_next && digits == THOUSANDS;
        g.numbers += digits > 0;
        g.by_comma += is_group && at[-1] == ',';
        g.by_space += is_group && at[-1] == ' ';
        g.has_leading_zero |= is_group && *at == '0';
        g.other_commas += *at == ',' && at[1] != ' ';
        if (digits > 0)
            previous_end = digits <= THOUSANDS && (digits > 1 || *at != '0') ? at + digits : NULL;
        at += digits > 0 ? digits : 1;
    }
    g.other_commas -= g.by_comma;
    return g;
}

bool constants_check_coefficients(const paste_reader *r, const char *numbers)
{
    const gaps g = gaps_of(numbers);
    const size_t joined = g.numbers - (g.by_comma > 0 ? g.by_comma : g.by_space);
    const bool is_other_curve = joined < g.numbers && (joined == 2 || joined == CURVE_COEFFICIENTS);
    const bool is_curve = g.numbers == 2 || g.numbers == CURVE_COEFFICIENTS;
    if (g.has_leading_zero ||
        (is_other_curve && (!is_curve || (g.by_comma > 0 && g.other_commas == 0))))
        return FAIL(r->failure, FAILURE_SYNTAX,
                    "a %s separates coefficients, not thousands; write a long number without "
                    "separators or with _, as in curve -13_392 1000",
                    g.by_comma > 0 ? "comma" : "space");
    if (is_other_curve && joined == 2)
        r->out->caution =
            "these were read as five coefficients; if they are A and B with thousands "
            "separators, write them without, or with _ as in 13_392";
    return true;
}

bool constants_go_on(const paste_reader *r, const char *digits, const char *line)
{
    const run g = run_at(r, digits);
    const size_t length = strspn(line, HEX_DIGITS);
    if (*g.end != '\0' || base_of(g, true) != BASE_HEXADECIMAL)
        return false;
    if (g.count == 1) /* RFC 5639 wraps its digits without grouping them */
        return line[length] == '\0' && is_bare_hexadecimal(run_at(r, line));
    return length == g.width && *run_at(r, pool_format(r->pool, "%s %s", digits, line)).end == '\0';
}

void constants_check_exponents(const paste_reader *r, const char *typed)
{
    const char *at = scan_assigned(scan_spaces(typed));
    if (at != NULL && *at == '2' && strspn(at, "0123456789") == strlen("2256") &&
        starts_with(scan_spaces(at + strlen("2256")), "−"))
        r->out->caution = pool_format(r->pool,
                                      "%.4s was read as one number; if it was copied from a power, "
                                      "write 2^%.3s, and the other powers likewise",
                                      at, at + 1);
}
