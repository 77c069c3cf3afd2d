/* A curve as a textbook or an exercise gives it. */
#include <string.h>

#include "curve/standard.h"
#include "paste/reader.h"

static const char INTRODUCTIONS[] =
    "let|consider|given|the|an|a elliptic|elliptic curve|curve|defined by|given by|"
    "with equation|by the equation";

static const char *without_full_stop(const paste_reader *r, const char *typed)
{
    size_t length = strlen(typed);
    length -= length > 1 && strchr(".,", typed[length - 1]) != NULL && typed[length - 2] != '.';
    return scan_copy(r, typed, typed + length);
}

/* The (a) or a) of a part of an exercise. */
static void skip_item_letter(const char **at)
{
    const char *letter = *at + (**at == '(');
    if (*letter >= 'a' && *letter <= 'h' && starts_with(letter + 1, ") ") &&
        scan_is_letter(*scan_spaces(letter + 2)))
        *at = scan_spaces(letter + 2);
}

static void skip_introduction(const paste_reader *r, const char **at)
{
    while (!scan_is_taken(r, *at, scan_name(*at))) {
        const char *ahead = *at;
        if (!scan_accept_any(&ahead, INTRODUCTIONS) || *ahead == '=' || *ahead == '\0')
            return;
        *at = ahead;
    }
}

/* E_23(1, 1), in the notation of Stallings's textbook. */
static bool read_subscripted(curve_phrase *out, const paste_reader *r, const char *at)
{
    if (*at != 'E' || scan_is_taken(r, at, scan_name(at)))
        return true;
    at = scan_spaces(at + 1);
    const bool is_marked = scan_accept(&at, "_");
    const char *start = at;
    const char *n = is_marked && *at == '(' ? scan_bracketed(r, &at) : NULL;
    if (n == NULL) {
        at += is_marked ? strcspn(at, "(") : *at == 'p' ? 1 : strspn(at, "0123456789^");
        n = scan_copy(r, start, at);
        at = scan_spaces(at);
    }
    const char *pair = *at == '(' ? scan_bracketed(r, &at) : NULL;
    if (*n == '\0' || pair == NULL || *at != '\0' || scan_find(pair, ",") == NULL)
        return true;
    if (starts_with(n, "2^") && scan_find(n, "+|-") == NULL)
        return FAIL(
            r->failure, FAILURE_SYNTAX,
            "this may be y² + xy = x³ + ax² + b over the field GF(2^m), or y² = x³ + ax + b "
            "mod 2^m; write the equation that you mean, and then over GF(…) or mod …");
    out->body = pool_format(r->pool, "[%s]", pair);
    out->ring = (ring_phrase){.kind = RING_MODULUS, .size = n};
    return true;
}

/* 11a1, 11a, or the LMFDB's 11.a2. */
static bool is_label(const char *at)
{
    const size_t digits = strspn(at, "0123456789");
    at += digits + (at[digits] == '.');
    const size_t letters = strspn(at, "abcdefghijklmnopqrstuvwxyz");
    return digits >= 2 && letters > 0 && at[letters + strspn(at + letters, "0123456789")] == '\0';
}

static const char *read_name(const paste_reader *r, const char *typed, bool is_announced)
{
    const size_t length = strlen(typed);
    const token first = lexer_next(typed, 0, length, false);
    const size_t name = scan_name(typed);
    /* After the word curve, neither P-256 nor 11e1 can be arithmetic. */
    if ((!is_announced || name == length) && scan_is_taken(r, typed, name))
        return NULL;
    const bool is_name =
        is_label(typed) ? is_announced || ((first.kind != TOKEN_NUMBER || first.end < length) &&
                                           scan_is_digit(typed[length - 1]))
                        : standard_kind_of(typed, length) != STANDARD_UNKNOWN;
    return is_name ? pool_format(r->pool, "\"%s\"", typed) : NULL;
}

static void take_modulus(curve_phrase *out, parameter_list given)
{
    const char *q = wording_parameter(given, "q");
    const char *n = wording_parameter(given, q != NULL ? "p" : "pnNm");
    if (out->ring.kind == RING_UNNAMED && (n != NULL || q != NULL))
        out->ring = n != NULL ? (ring_phrase){.kind = RING_MODULUS, .size = n}
                              : (ring_phrase){.kind = RING_FIELD, .size = q};
}

/* p=23 a=1 b=1. */
static bool read_parameters(curve_phrase *out, const paste_reader *r, const char *typed,
                            bool is_announced)
{
    const parameter_list given = wording_parameters(r, typed);
    const char *A = wording_parameter(given, "aA");
    const char *B = wording_parameter(given, "bB");
    if (A == NULL || B == NULL || (given.count == 2 && is_announced))
        return true;
    const bool has_ring = out->ring.kind != RING_UNNAMED;
    take_modulus(out, given);
    if (given.count == 2 && !has_ring)
        return FAIL(r->failure, FAILURE_SYNTAX,
                    "this may be a curve or two assignments; put the word curve before it for the "
                    "first, or ; between them for the second");
    if (given.count == 2 || (given.count == 3 && !has_ring && out->ring.kind != RING_UNNAMED))
        out->body = pool_format(r->pool, "[%s, %s]", A, B);
    else if (!is_announced || wording_parameter(given, "pq") != NULL)
        return FAIL(
            r->failure, FAILURE_SYNTAX,
            "a curve takes a, b and one modulus, as in p=23 a=1 b=1; assign anything else in "
            "a statement of its own");
    return true;
}

/* "…, where a = 1 and b = 1" becomes assignments. */
static parameter_list take_where(curve_phrase *out, const paste_reader *r, const char **typed)
{
    const char *start = scan_find(*typed, "where|with|, |and");
    const char *at = start;
    while (at != NULL && scan_accept_any(&at, "where|with|,|and"))
        continue;
    const parameter_list given = at != NULL ? wording_parameters(r, at) : (parameter_list){0};
    if (given.count > 0)
        *typed = scan_copy(r, *typed, start);
    EACH (parameter, one, given) {
        const char *written = pool_format(r->pool, "%s = %s", one->name, one->value);
        if (*one->value == '(' && scan_items(r, scan_unwrap(r, one->value)).count == 2)
            LIST_ADD(r->pool, out->points, written);
        else
            LIST_ADD(r->pool, out->assignments, written);
    }
    return given;
}

/* y² mod p = (x³ + ax + b) mod p. */
static const char *without_left_modulus(const paste_reader *r, const char *equation,
                                        ring_phrase ring)
{
    const char *mod = scan_find(equation, "mod");
    const char *sign = mod != NULL ? scan_find(mod, "=|≡") : NULL;
    if (sign == NULL || ring.kind != RING_MODULUS ||
        strcmp(scan_copy(r, mod + strlen("mod"), sign), ring.size) != 0)
        return equation;
    return pool_format(r->pool, "%.*s%s", (int)(mod - equation), equation, sign);
}

static bool read_equation(curve_phrase *out, const paste_reader *r, const char *typed)
{
    const parameter_list given = take_where(out, r, &typed);
    ring_phrase ring;
    if (!ring_take_suffix(&ring, r, &typed))
        return false;
    if (ring.kind != RING_UNNAMED)
        out->ring = ring;
    take_modulus(out, given);
    out->body = equation_restore(r, without_left_modulus(r, typed, out->ring));
    return true;
}

/* "E:", "E(F_17):", "E/Q:", "E be", "E =". Gives the rest, or NULL. */
static const char *after_label(curve_phrase *label, const paste_reader *r, const char *typed)
{
    const size_t length = scan_name(typed);
    const char *at = scan_spaces(typed + length);
    if (length == 0 || starts_with(at, "=="))
        return NULL;
    if (scan_accept_any(&at, ":=|=")) {
        label->name = scan_copy(r, typed, typed + length);
        return at;
    }
    const char *colon = scan_find(at, ":|be");
    if (colon == NULL || scan_is_taken(r, colon, scan_name(colon)) ||
        (colon > at && strchr("/(", *at) == NULL && !starts_with(at, "over")))
        return NULL;
    scan_accept_any(&at, "/|over");
    if (colon > at)
        ring_read(&label->ring, r, scan_unwrap(r, scan_copy(r, at, colon)));
    scan_accept_any(&colon, ":|be");
    return colon;
}

static bool read_unlabelled(curve_phrase *out, const paste_reader *r, const char *typed,
                            bool is_announced)
{
    skip_introduction(r, &typed);
    if (!system_curve_read(out, r, typed) ||
        (out->body == NULL && !read_subscripted(out, r, typed)))
        return false;
    if (out->body != NULL)
        return true;
    const char *equation = equation_in_x_and_y(r, typed);
    if (equation_is_meant(r, equation))
        return (is_announced || equation_check_end(r, equation)) && read_equation(out, r, equation);
    if (out->name != NULL)
        return true; /* in n = P-256, a difference is meant */

    curve_phrase rest = *out;
    ring_phrase ring;
    if (!ring_take_suffix(&ring, r, &typed))
        return is_announced ? false : (*r->failure = (failure){0}, true);
    rest.ring = ring.kind != RING_UNNAMED ? ring : rest.ring;
    rest.body = read_name(r, typed, is_announced);
    if (rest.body == NULL && !read_parameters(&rest, r, typed, is_announced))
        return false;
    if (rest.body == NULL && is_announced) {
        rest.body = scan_find(typed, "=|≡") != NULL && wording_parameters(r, typed).count == 0
                        ? equation_restore(r, typed)
                        : typed;
        if (!constants_check_coefficients(r, typed))
            return false;
    }
    *out = rest;
    return true;
}

bool curve_phrase_read(curve_phrase *out, const paste_reader *r, const char *typed,
                       bool is_announced)
{
    typed = without_full_stop(r, typed);
    if (!is_announced)
        skip_item_letter(&typed);
    skip_introduction(r, &typed);
    *out = (curve_phrase){0};
    const bool is_subscripted =
        *typed == 'E' && scan_find(typed, ":") != NULL && scan_find(typed, ":=") == NULL &&
        read_subscripted(out, r, scan_copy(r, typed, scan_find(typed, ":"))) && out->body != NULL;
    if (is_subscripted) /* E_23(1, 1): and then its equation, which is the one that counts */
        return read_equation(out, r, scan_spaces(scan_find(typed, ":") + 1));
    const char *rest = after_label(out, r, typed);
    if (r->failure->kind != FAILURE_NONE ||
        (rest != NULL && !read_unlabelled(out, r, rest, is_announced)))
        return false;
    if (out->body != NULL)
        return true;
    *out = (curve_phrase){0};
    return read_unlabelled(out, r, typed, is_announced);
}
