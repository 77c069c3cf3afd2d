/* Curves as Sage, Magma and gp write them. */
#include <string.h>

#include "paste/reader.h"

/* gp's Mod(a, p) stands for a, and gives the curve its modulus. */
static const char *without_residues(curve_phrase *out, const paste_reader *r, const char *list)
{
    text plain = {0};
    for (const char *at = NULL; (at = strstr(list, "Mod(")) != NULL;) {
        const char *after = at + strlen("Mod");
        const char *inside = scan_bracketed(r, &after);
        const char *comma = inside != NULL ? scan_find(inside, ",") : NULL;
        if (comma == NULL)
            break;
        const char *n = scan_spaces(comma + 1);
        if (out->ring.kind == RING_MODULUS && strcmp(out->ring.size, n) != 0)
            break;
        out->ring = (ring_phrase){.kind = RING_MODULUS, .size = n};
        text_addf(&plain, "%.*s(%.*s)", (int)(at - list), list, (int)(comma - inside), inside);
        list = after;
    }
    text_add(&plain, list);
    for (size_t i = 0; i < 2; i++) { /* the list may have been multiplied by Mod(1, p) */
        const char *factor = i == 0 ? "*(1)" : "* (1)";
        if (plain.length > strlen(factor) &&
            strcmp(plain.bytes + plain.length - strlen(factor), factor) == 0)
            text_truncate(&plain, plain.length - strlen(factor));
    }
    return scan_keep(r, &plain);
}

static bool read_arguments(curve_phrase *out, const paste_reader *r, const char *arguments,
                           bool is_gp)
{
    const char *comma = scan_find(arguments, ",");
    const char *first = comma != NULL ? scan_copy(r, arguments, comma) : arguments;
    const char *second = comma != NULL ? scan_spaces(comma + 1) : NULL;
    const char *body = second != NULL && !is_gp ? second : first;
    const char *bar = *body == '[' ? strchr(body, '|') : NULL;
    const size_t length = strlen(body);
    if (second != NULL && is_gp)
        out->ring = (ring_phrase){.kind = RING_MODULUS, .size = second};
    else if (second != NULL || bar != NULL)
        ring_read(&out->ring, r, bar != NULL ? scan_copy(r, body + 1, bar) : first);
    if (bar != NULL)
        out->body = pool_format(r->pool, "[%s", bar + 1);
    else if (length > 1 && *body == '\'' && body[length - 1] == '\'')
        out->body = pool_format(r->pool, "\"%.*s\"", (int)length - 2, body + 1);
    else
        out->body = without_residues(out, r, body);
    return r->failure->kind == FAILURE_NONE &&
           ((length > 0 && !scan_accept(&body, "j =")) ||
            FAIL(r->failure, FAILURE_SYNTAX,
                 "a curve is given by its coefficients, as in EllipticCurve([2, 3])"));
}

static bool read_call(curve_phrase *out, const paste_reader *r, const char *typed)
{
    const char *at = typed;
    if (scan_is_taken(r, at, scan_name(at)) || !scan_accept_any(&at, "EllipticCurve|ellinit") ||
        *at != '(')
        return true;
    const char *arguments = scan_bracketed(r, &at);
    if (arguments == NULL)
        return FAIL(r->failure, FAILURE_SYNTAX, "the bracket after %.*s is not closed",
                    (int)scan_name(typed), typed);
    if (!read_arguments(out, r, arguments, scan_name(typed) == strlen("ellinit")))
        return false;
    if (scan_accept(&at, ".") && *at != '\0')
        return (out->question = question_of_method(r, at, out->ring)) != NULL;
    return *at == '\0' ||
           FAIL(r->failure, FAILURE_SYNTAX, "a curve is a statement of its own; put ; after it");
}

bool system_curve_read(curve_phrase *out, const paste_reader *r, const char *typed)
{
    /* ellcard(ellinit([2, 3], 97)) */
    const char *at = typed;
    const char *verb = question_of_function(r, &at);
    const char *inside = verb != NULL ? scan_bracketed(r, &at) : NULL;
    if (inside == NULL || *at != '\0')
        return read_call(out, r, typed);
    const text_list arguments = scan_items(r, inside);
    out->question =
        arguments.count == 2 ? question_at_prime(r, verb, NULL, arguments.items[1]) : verb;
    return arguments.count > 2 || read_call(out, r, arguments.items[0]);
}
