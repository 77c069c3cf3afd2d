/* A command's arguments in the words of a question, such as "points (mod 7)" or "p=17". */
#include <string.h>

#include "paste/reader.h"

static bool at_parameter(const char *at)
{
    return scan_assigned(at) != NULL || (scan_name(at) == 1 && at[1] == ':' && at[2] != '=');
}

/* Where the value that starts here ends, and in *next the parameter after it or the end. */
static const char *end_of_value(const char *at, const char **next)
{
    const char *sign = scan_find(at, "=|:");
    if (sign == NULL)
        return *next = at + strlen(at);
    const char *end = sign;
    while (end > at && end[-1] == ' ')
        end--;
    while (end > at && scan_is_in_word(end[-1]))
        end--;
    *next = end;
    while (end > at && strchr(" ,", end[-1]) != NULL)
        end--;
    if (end - at > (ptrdiff_t)strlen(" and") && starts_with(end - strlen(" and"), " and"))
        end -= strlen(" and");
    return end - (end > at && end[-1] == ',');
}

parameter_list wording_parameters(const paste_reader *r, const char *typed)
{
    parameter_list given = {0};
    while (at_parameter(typed)) {
        const char *start = strpbrk(typed, "=:") + 1;
        const char *name = scan_copy(r, typed, start - 1);
        const char *number = scan_copy(r, start, end_of_value(start, &typed));
        if (*number == '\0')
            return (parameter_list){0};
        LIST_ADD(r->pool, given, (parameter){name, number});
    }
    return *typed == '\0' ? given : (parameter_list){0};
}

const char *wording_parameter(parameter_list given, const char *letters)
{
    for (; *letters != '\0'; letters++)
        EACH (parameter, one, given)
            if (one->name[0] == *letters && one->name[1] == '\0')
                return one->value;
    return NULL;
}

static bool is_one_of(const char *verb, const char *verbs)
{
    return scan_accept_any(&verb, verbs);
}

/* trace p=17, lift k=3 p=5. */
static const char *read_named(const paste_reader *r, const char *verb, const char *at)
{
    scan_accept_any(&at, "mod|at|for|with");
    const parameter_list given = wording_parameters(r, at);
    const char *k = is_one_of(verb, "lift|tree") ? wording_parameter(given, "k") : NULL;
    const char *n = wording_parameter(given, "pnNm");
    if (given.count == 0 || given.count != (size_t)(k != NULL) + (n != NULL))
        return NULL;
    if (is_one_of(verb, "lift|tree"))
        return pool_format(r->pool, "%s%s%s%s%s", verb, k != NULL ? " " : "", k != NULL ? k : "",
                           n != NULL ? " at " : "", n != NULL ? n : "");
    return pool_format(r->pool, "%s %s%s", verb,
                       is_one_of(verb, "trace|local|series") ? "" : "mod ", n);
}

/* trace 3, 5, 7. In 1,009 the comma is more likely to mark thousands. */
static const char *read_several(const paste_reader *r, const char *verb, const char *at,
                                const char *tail)
{
    scan_accept_any(&at, "mod|modulo|at");
    const char *comma = scan_find(at, ",");
    if (comma == NULL || !is_one_of(verb, "count|trace|order|group") ||
        scan_find(at, "..|over") != NULL || strspn(comma + 1, "0123456789") == strlen("000"))
        return NULL;
    if (is_one_of(verb, "trace|group"))
        return pool_format(r->pool, "%s p%s for p in [%s]", verb, tail, at);
    return pool_format(r->pool, "%s mod n%s for n in [%s]", verb, tail, at);
}

/* Nobody means the exponent 3 % 5 by lift 3 mod 5. */
static const char *read_lift(const paste_reader *r, const char *verb, const char *arguments)
{
    ring_phrase ring;
    if (scan_find(arguments, "at") != NULL || !ring_take_suffix(&ring, r, &arguments) ||
        ring.kind != RING_MODULUS || *arguments == '\0')
        return NULL;
    return pool_format(r->pool, "%s %s at %s", verb, arguments, ring.size);
}

static const char *read_ring(const paste_reader *r, const char *verb, const char *arguments)
{
    const char *at = arguments;
    scan_skip_words(r, &at, "the|number of|points|solutions|on|of|curve|E");
    const bool has_words = at > arguments;
    const bool is_over = starts_with(at, "over");
    ring_phrase ring;
    if (!ring_take_suffix(&ring, r, &at) || *at != '\0')
        return NULL;
    if (ring.kind == RING_RATIONALS) {
        failure_set(r->failure, FAILURE_DOMAIN,
                    "%s works mod n or over a finite field, and not over the rationals", verb);
        return NULL;
    }
    const bool is_native = ring.is_plain_mod || ring.kind == RING_UNNAMED ||
                           (is_over ? ring.kind == RING_FIELD && is_one_of(verb, "count|order")
                                    : *arguments != '(' && *arguments != '[');
    if (is_native && !has_words)
        return NULL;
    if (is_one_of(verb, "trace|local|series"))
        return ring.size != NULL ? pool_format(r->pool, "%s %s", verb, ring.size) : verb;
    return pool_format(r->pool, "%s%s", verb, ring_write(r, ring, "mod"));
}

const char *wording_read(const paste_reader *r, const char *verb, const char *arguments)
{
    const char *clause = scan_find(arguments, "for");
    if (clause != NULL && scan_find(clause, "in") != NULL)
        return NULL;
    const char *by = scan_find(arguments, "by");
    const char *tail = by != NULL ? pool_format(r->pool, " %s", by) : "";
    arguments = by != NULL ? scan_copy(r, arguments, by) : arguments;
    const char *read = read_named(r, verb, arguments);
    if (read == NULL)
        read = is_one_of(verb, "lift|tree") ? read_lift(r, verb, arguments)
                                            : read_ring(r, verb, arguments);
    return read != NULL ? pool_format(r->pool, "%s%s", read, tail)
                        : read_several(r, verb, arguments, tail);
}

const char *wording_exercise(const paste_reader *r, const char **statement)
{
    const char *at = *statement;
    const bool asks_number = scan_accept(&at, "how many");
    if (!asks_number && !scan_accept_any(&at, "find|list|determine|compute|calculate|what is"))
        return NULL;
    scan_skip_words(r, &at, "all|of|the");
    const char *verb = scan_accept_any(&at, "order|group order")      ? "order"
                       : scan_accept(&at, "number of") || asks_number ? "count"
                       : scan_accept_any(&at, "points|solutions")     ? "points"
                                                                      : NULL;
    const char *end = at + strcspn(at, "?");
    const char *have = scan_find(at, "have");
    *statement = have != NULL && have < end ? pool_format(r->pool, "%s %s", scan_copy(r, at, have),
                                                          scan_copy(r, have + strlen("have"), end))
                                            : scan_copy(r, at, end);
    return verb;
}
