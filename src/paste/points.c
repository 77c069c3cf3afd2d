/* Points and their arithmetic, as Sage, Magma and gp write them. */
#include <string.h>

#include "base/bounds.h"
#include "base/memory.h"
#include "paste/reader.h"

enum { MOST_DEPTH = 40 };

/* gp's functions. P and Q stand for the points after the curve, and n for a number in Q's place. */
static const struct {
    const char *name, *meaning;
} operations[] = {
    {"elladd", "(P + Q)"}, {"ellsub", "(P - Q)"},    {"ellneg", "(-P)"},
    {"ellmul", "((n)*P)"}, {"ellorder", "order(P)"}, {"elllog", "log(P, Q)"},
};

static const char *restore(const paste_reader *r, const char *at, size_t depth);

/* From x, y or x, y, z or 0, perhaps in brackets of either kind; NULL for anything else. */
static const char *from_coordinates(const paste_reader *r, const char *typed)
{
    const char *at = typed;
    const char *inside = *at == '[' || *at == '(' ? scan_bracketed(r, &at) : NULL;
    const text_list c = scan_items(r, inside != NULL && *at == '\0' ? inside : typed);
    if ((c.count == 1 || (c.count == 3 && strcmp(c.items[2], "0") == 0)) &&
        strcmp(c.items[0], "0") == 0)
        return "O";
    if (c.count == 2 || (c.count == 3 && strcmp(c.items[2], "1") == 0))
        return pool_format(r->pool, "(%s, %s)", c.items[0], c.items[1]);
    return c.count == 3 ? pool_format(r->pool, "((%s)/(%s), (%s)/(%s))", c.items[0], c.items[2],
                                      c.items[1], c.items[2])
                        : NULL;
}

/* (3 : 10 : 1) */
static const char *read_projective(const paste_reader *r, const char **at)
{
    const char *inside = scan_bracketed(r, at);
    const char *first = inside != NULL ? scan_find(inside, ":") : NULL;
    const char *second = first != NULL ? scan_find(first + 1, ":") : NULL;
    if (second == NULL || scan_find(second + 1, ":|,") != NULL)
        return NULL;
    return from_coordinates(r, pool_format(r->pool, "%s, %s, %s", scan_copy(r, inside, first),
                                           scan_copy(r, first + 1, second), second + 1));
}

/* E(3, 10), E.point([3, 10]), or Magma's E![3, 10]. */
static const char *read_coerced(const paste_reader *r, const char **at)
{
    const char *name = scan_copy(r, *at, *at + scan_name(*at));
    *at += strlen(name);
    const bool is_marked = scan_accept_any(at, ".point|!");
    const char *inside = **at == '(' || (is_marked && **at == '[') ? scan_bracketed(r, at) : NULL;
    const char *point = inside != NULL ? from_coordinates(r, inside) : NULL;
    return point != NULL && question_check_curve(r, name) ? point : NULL;
}

/* gp's point is a list, which may be in a variable. */
static const char *operand(const paste_reader *r, const char *typed, size_t depth)
{
    if (scan_is_name(typed) && scan_list_length(r, typed) == 2)
        return pool_format(r->pool, "(%s[1], %s[2])", typed, typed);
    const char *point = *typed == '[' ? from_coordinates(r, typed) : NULL;
    return point != NULL ? point : restore(r, typed, depth + 1);
}

static const char *read_operation(const paste_reader *r, const char **at, size_t depth)
{
    size_t i = 0;
    while (i < LENGTH_OF(operations) && !scan_accept(at, operations[i].name))
        i++;
    const char *inside = i < LENGTH_OF(operations) && **at == '(' ? scan_bracketed(r, at) : NULL;
    if (inside == NULL)
        return NULL;
    const text_list arguments = scan_items(r, inside);
    const size_t wanted = strpbrk(operations[i].meaning, "Qn") != NULL ? 3 : 2;
    if (arguments.count != wanted || !scan_is_name(arguments.items[0]) ||
        !question_check_curve(r, arguments.items[0]))
        return NULL;
    text out = {0};
    for (const char *c = operations[i].meaning; *c != '\0'; c++) {
        if (strchr("PQn", *c) != NULL)
            text_add(&out, operand(r, arguments.items[*c == 'P' ? 1 : 2], depth));
        else
            text_add_char(&out, *c);
    }
    return scan_keep(r, &out);
}

static const char *read_point(const paste_reader *r, const char **at, size_t depth)
{
    if (**at == '(')
        return strchr(*at, ':') != NULL ? read_projective(r, at) : NULL;
    if (scan_name(*at) > 0 && scan_is_curve(r, *at))
        return read_coerced(r, at);
    if (scan_name(*at) == 0 || depth >= MOST_DEPTH)
        return NULL;
    const char *start = *at;
    const char *asked = question_of_call(r, at);
    if (*at != start)
        return asked != NULL ? restore(r, asked, depth + 1) : NULL;
    return starts_with(*at, "ell") && !scan_is_taken(r, *at, scan_name(*at))
               ? read_operation(r, at, depth)
               : NULL;
}

static const char *restore(const paste_reader *r, const char *at, size_t depth)
{
    text out = {0};
    while (*at != '\0') {
        const char *after = at;
        const char *point = read_point(r, &after, depth);
        if (point != NULL)
            text_addf(&out, "%s%s", point, after[-1] == ' ' ? " " : "");
        else
            text_add_bytes(&out, at, (size_t)((after = scan_after_piece(at)) - at));
        at = after;
    }
    return scan_keep(r, &out);
}

/* SEC 2 and OpenSSL print a generator as 04, then x, then y, each as long as the modulus. */
static const char *read_uncompressed(const paste_reader *r, const char *statement)
{
    const value domain = r->state->symbols[SYMBOL_DOMAIN].value;
    const char *at = statement;
    if (*at != 'G' || !scan_accept(&at, "G = 0x04") || !value_is_number(domain))
        return NULL;
    number_view view;
    const size_t bytes = (mpz_sizeinbase(mpq_numref(value_fraction(domain, &view)), 2) + 7) / 8;
    const int digits = (int)(2 * bytes);
    if (digits < LONG_NUMBER || strlen(at) != 4 * bytes || *scan_after_piece(at) != '\0')
        return NULL;
    return pool_format(r->pool, "G = (0x%.*s, 0x%s)", digits, at, at + digits);
}

const char *points_restore(const paste_reader *r, const char *statement)
{
    const char *generator = read_uncompressed(r, statement);
    if (generator != NULL)
        return generator;
    const char *at = statement;
    /* The name of a new term is no call of a variable. */
    const char *restored = scan_accept(&at, "def") ? statement : restore(r, statement, 0);
    return r->failure->kind == FAILURE_NONE ? restored : NULL;
}
