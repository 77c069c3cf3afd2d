/* Questions about the current curve, as Sage, Magma, gp and textbooks write them. */
#include <string.h>

#include "base/memory.h"
#include "lang/foreign.h"
#include "paste/reader.h"

static const struct {
    const char *methods, *functions; /* of Sage or gp after a dot; and of gp or Magma */
    const char *statement;
    bool is_element; /* its value lies in the curve's ring */
} questions[] = {
    {"order|cardinality|count_points|no", "ellcard", "order", false},
    {"abelian_group|cyc", "ellgroup|AbelianGroup", "group", false},
    {"points|rational_points", "RationalPoints", "points", false},
    {"trace_of_frobenius", "ellap|TraceOfFrobenius", "trace", false},
    {"j_invariant|j", "jInvariant", "jinv()", true},
    {"discriminant|disc", NULL, "disc()", true},
    {"conductor", NULL, "conductor()", false},
};

static ring_phrase current_ring(const paste_reader *r)
{
    const value domain = r->state->symbols[SYMBOL_DOMAIN].value;
    if (domain.kind == VALUE_NONE)
        return (ring_phrase){.kind = RING_UNNAMED};
    number_view view;
    const value n = domain.kind == VALUE_FIELD ? domain.body->parts[FIELD_PRIME] : domain;
    text digits = {0};
    text_add_mpz(&digits, mpq_numref(value_fraction(n, &view)), 10);
    return (ring_phrase){.kind = RING_MODULUS, .size = scan_keep(r, &digits)};
}

/* The coefficients are integers, so an invariant lies in the prime field. */
static const char *within(const paste_reader *r, const char *element, ring_phrase ring)
{
    if (ring.size == NULL)
        return element;
    const bool is_number = ring.size[strspn(ring.size, "0123456789")] == '\0';
    if (ring.kind == RING_FIELD)
        return pool_format(r->pool, "%s mod factor(%s)[1][1]", element, ring.size);
    return pool_format(r->pool, is_number ? "%s mod %s" : "%s mod (%s)", element, ring.size);
}

static const char *refuse_method(const paste_reader *r, const char *at)
{
    const phrase name = brief_format("%.*s", (int)scan_name(at), at);
    failure_set(r->failure, FAILURE_SYNTAX, "ecterm has no .%s in this form; %s", name.text,
                foreign_member(name.text));
    return NULL;
}

const char *question_of_method(const paste_reader *r, const char *at, ring_phrase ring)
{
    const char *rest = at;
    if (scan_accept(&rest, "ap") && *rest == '(') {
        r->out->sense.has_prime_index = true;
        return pool_format(r->pool, "an%s", rest);
    }
    for (size_t i = 0; i < LENGTH_OF(questions); i++) {
        rest = at;
        if (!scan_accept_any(&rest, questions[i].methods))
            continue;
        scan_accept(&rest, "( )");
        if (*rest == '\0')
            return questions[i].is_element ? within(r, questions[i].statement, ring)
                                           : questions[i].statement;
    }
    return refuse_method(r, at);
}

const char *question_of_function(const paste_reader *r, const char **at)
{
    if (*scan_spaces(*at + scan_name(*at)) != '(' || scan_is_taken(r, *at, scan_name(*at)))
        return NULL;
    for (size_t i = 0; i < LENGTH_OF(questions); i++)
        if (questions[i].functions != NULL && scan_accept_any(at, questions[i].functions))
            return questions[i].statement;
    return NULL;
}

/* A curve that is pasted with a name leaves its coefficients there, and so is known again. */
bool question_check_curve(const paste_reader *r, const char *name)
{
    const symbol *named = state_find(r->state, name);
    if (named == NULL || named->value.kind == VALUE_NONE)
        return strcmp(name, "E") == 0 ||
               FAIL(r->failure, FAILURE_DOMAIN, "%s has no value; the current curve is called E",
                    brief_format("%s", name).text);
    bool is_same = scan_is_curve(r, name);
    for (size_t i = 0; is_same && i < CURVE_COEFFICIENTS; i++)
        is_same = value_is_number(r->state->symbols[i].value) &&
                  value_compare(named->value.body->parts[i], r->state->symbols[i].value) == 0;
    return is_same ||
           FAIL(
               r->failure, FAILURE_DOMAIN,
               "commands are about the current curve, and %s is not that curve; set it again first",
               name);
}

/* P.order(), Q.log(P), P.xy(). */
static const char *read_point_member(const paste_reader *r, const char *point, const char *at)
{
    if (scan_accept_any(&at, "order ( )|additive_order ( )"))
        return pool_format(r->pool, "order(%s)%s", point, at);
    if (scan_accept(&at, "log ("))
        return pool_format(r->pool, "log(%s, %s", point, at);
    return strcmp(at, "xy()") == 0 ? point : refuse_method(r, at);
}

/* E.order() or E.change_ring(GF(7)).order(). */
static const char *read_member(const paste_reader *r, const char *name, const char *at)
{
    if (scan_is_taken(r, name, strlen(name)) && !scan_is_curve(r, name))
        return read_point_member(r, name, at);
    if (!question_check_curve(r, name))
        return NULL;
    if (!scan_accept(&at, "change_ring") || *at != '(')
        return question_of_method(r, at, current_ring(r));
    const char *inside = scan_bracketed(r, &at);
    ring_phrase ring;
    if (inside == NULL || !scan_accept(&at, ".") || !ring_read(&ring, r, inside))
        return NULL;
    const char *asked = question_of_method(r, at, ring);
    return asked == NULL || strchr(asked, '(') != NULL
               ? asked
               : pool_format(r->pool, "%s%s", asked, ring_write(r, ring, "mod"));
}

/* Over the rationals, these programs reduce a model that is minimal at the prime. */
const char *question_at_prime(const paste_reader *r, const char *verb, const char *name,
                              const char *p)
{
    const bool is_trace = strcmp(verb, "trace") == 0;
    r->out->sense.has_minimal_model |= !is_trace;
    r->out->sense.has_prime_index |= is_trace;
    return pool_format(r->pool, "%s(%s%s%s)", is_trace ? "an" : verb, name != NULL ? name : "",
                       name != NULL ? ", " : "", p);
}

const char *question_of_call(const paste_reader *r, const char **at)
{
    const char *verb = question_of_function(r, at);
    const char *inside = verb != NULL ? scan_bracketed(r, at) : NULL;
    if (inside == NULL)
        return NULL;
    const text_list arguments = scan_items(r, inside);
    const char *name = arguments.items[0];
    const bool is_element = strchr(verb, '(') != NULL;
    if (arguments.count > (is_element ? 1 : 2) || !scan_is_name(name))
        return NULL;
    const bool is_current = strcmp(name, "E") == 0 && !scan_is_taken(r, name, 1);
    if (arguments.count == 2)
        return question_at_prime(r, verb, is_current ? NULL : name, arguments.items[1]);
    if (!question_check_curve(r, name))
        return NULL;
    return is_element ? pool_format(r->pool, "(%s)", within(r, verb, current_ring(r)))
                      : pool_format(r->pool, "%s()", verb);
}

/* E(F_11) is a set of points, and |E(F_11)| is its size. */
static const char *read_set(const paste_reader *r, const char *at)
{
    const bool is_size = *at == '|';
    at = scan_spaces(at + is_size);
    if (!starts_with(at, "E(") || state_definition(r->state, "E") != NULL)
        return NULL;
    at++;
    const char *inside = scan_bracketed(r, &at);
    ring_phrase ring;
    if (inside == NULL || strcmp(at, is_size ? "|" : "") != 0 || strchr("FGZ", *inside) == NULL ||
        !question_check_curve(r, "E") || !ring_read(&ring, r, inside) || ring.size == NULL)
        return NULL;
    return pool_format(r->pool, "%s%s", is_size ? "order" : "points", ring_write(r, ring, "mod"));
}

const char *question_read(const paste_reader *r, const char *typed)
{
    const char *dot = typed + scan_name(typed);
    if (dot > typed && *dot == '.' && scan_is_letter(dot[1]))
        return read_member(r, scan_copy(r, typed, dot), dot + 1);
    const char *at = typed;
    const char *inside = *at == '(' ? scan_bracketed(r, &at) : NULL;
    if (inside != NULL && *at == '.' && scan_is_letter(at[1]))
        return read_point_member(r, scan_copy(r, typed, at), at + 1);
    at = typed;
    if (scan_accept(&at, "len ( E . points ( ) )") && *at == '\0')
        return question_check_curve(r, "E") ? "order" : NULL;
    return read_set(r, typed);
}
