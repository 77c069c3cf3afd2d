/* The many names of Z/nZ and of a finite field. */
#include <string.h>

#include "paste/reader.h"

/* The first argument of a call such as GF(2^4, 'a'), if the call is all there is. */
static const char *argument_of(const paste_reader *r, const char *at, const char *callees)
{
    const char *inside =
        scan_accept_any(&at, callees) && *at == '(' ? scan_bracketed(r, &at) : NULL;
    if (inside == NULL || *at != '\0')
        return NULL;
    const char *comma = scan_find(inside, ",");
    return comma != NULL && !scan_is_digit(comma[1]) ? scan_copy(r, inside, comma) : inside;
}

/* The subscript in F_17, F17, F_(17^3), F 17 or Fp. */
static const char *subscript_of(const paste_reader *r, const char *at, const char *letter)
{
    if (!starts_with(at, letter) || scan_is_taken(r, at, scan_name(at)))
        return NULL;
    at = scan_spaces(at + strlen(letter));
    const bool is_letter_alone = scan_is_letter(*at) && !scan_is_in_word(at[1]);
    return scan_accept(&at, "_") || scan_is_digit(*at) || *at == '(' || is_letter_alone
               ? scan_unwrap(r, at)
               : NULL;
}

static const char *field_size(const paste_reader *r, const char *at)
{
    const char *size = argument_of(r, at, "GF|FiniteField|GaloisField");
    if (size != NULL || (size = subscript_of(r, at, "GF")) != NULL ||
        (size = subscript_of(r, at, "F")) != NULL)
        return size;
    if (!scan_accept_any(&at, "finite field|prime field|galois field|field"))
        return NULL;
    if (scan_accept(&at, "in"))
        at = scan_spaces(at + scan_name(at));
    if (!scan_accept_any(&at, "of size|of order|with|of"))
        return starts_with(at, "F") || starts_with(at, "GF") ? field_size(r, at) : NULL;
    const char *elements = scan_find(at, "elements");
    return elements != NULL ? scan_copy(r, at, elements) : at;
}

static const char *modulus(const paste_reader *r, const char *at)
{
    const char *n = argument_of(r, at, "Zmod|Integers|IntegerModRing");
    if (n != NULL)
        return *n != '\0' ? n : NULL;
    scan_accept_any(&at, "ring of|ring|finite field|field");
    if (scan_accept_any(&at, "integers modulo|integers mod"))
        return at;
    if (scan_is_taken(r, at, scan_name(at)) || !scan_accept_any(&at, "Z /|ZZ /"))
        return subscript_of(r, at, "Z");
    size_t length = strlen(at);
    while (length > 1 && at[length - 1] == 'Z')
        length--;
    return scan_unwrap(r, scan_copy(r, at, at + length));
}

static bool is_all(const paste_reader *r, const char *at, const char *phrases)
{
    return !scan_is_taken(r, at, strlen(at)) && scan_accept_any(&at, phrases) && *at == '\0';
}

bool ring_read(ring_phrase *out, const paste_reader *r, const char *name)
{
    scan_accept(&name, "the");
    *out = (ring_phrase){.kind = RING_RATIONALS};
    if (is_all(r, name,
               "QQ|ZZ|Q|Z|rational field|rational numbers|rationals ( )|rationals|integer "
               "ring|integers"))
        return true;
    if (is_all(r, name, "RR|CC|R|C|reals|real numbers|complex numbers"))
        return FAIL(r->failure, FAILURE_DOMAIN,
                    "ecterm works mod n, over finite fields and over the rationals, and not over "
                    "the real or complex numbers");
    *out = (ring_phrase){.kind = RING_MODULUS, .size = modulus(r, name)};
    if (out->size != NULL)
        return true;
    const char *size = field_size(r, name);
    const symbol *named = state_find(r->state, name);
    const bool is_field = size == NULL && named != NULL && named->value.kind == VALUE_FIELD;
    *out = (ring_phrase){.kind = is_field ? RING_MODULUS : RING_FIELD,
                         .size = size != NULL ? size : name};
    return true;
}

/* The last of the phrases outside brackets. A name of the user's is none of them. */
static const char *find_last(const paste_reader *r, const char *at, const char *phrases)
{
    const char *last = NULL;
    while ((at = scan_find(at, phrases)) != NULL) {
        const size_t length = scan_name(at);
        const char *word = scan_spaces(at + (length == 0));
        last = scan_is_taken(r, word, scan_name(word)) ? last : at;
        const char *closing = scan_closing(at);
        at = closing != NULL ? closing + 1 : at + (length > 0 ? length : 1);
    }
    return last;
}

static const char *before_comma(const paste_reader *r, const char *start, const char *end)
{
    const char *kept = scan_copy(r, start, end);
    const size_t length = strlen(kept);
    return length > 0 && kept[length - 1] == ',' ? scan_copy(r, kept, kept + length - 1) : kept;
}

bool ring_take_suffix(ring_phrase *out, const paste_reader *r, const char **statement)
{
    *out = (ring_phrase){.kind = RING_UNNAMED};
    const char *start = scan_find(*statement, "defined over|over|in F_|in GF (|in Z_|in Z /");
    if (start == NULL || scan_is_taken(r, start, scan_name(start)))
        start = find_last(r, *statement, "mod|modulo|( mod|( modulo|[ mod");
    if (start == NULL)
        return true;
    const char *at = start;
    const char *inside = *at == '(' || *at == '[' ? scan_bracketed(r, &at) : NULL;
    if (inside != NULL && *at != '\0')
        return true;
    at = inside != NULL ? inside : at;
    *statement = before_comma(r, *statement, start);
    if (scan_accept_any(&at, "defined over|over|in"))
        return ring_read(out, r, at);
    const bool is_plain_mod = inside == NULL && scan_name(at) == strlen("mod");
    scan_accept_any(&at, "modulo|mod");
    const char *given = scan_assigned(at); /* mod p = 17 */
    *out = (ring_phrase){RING_MODULUS, given != NULL ? given : at, is_plain_mod && given == NULL};
    return true;
}

const char *ring_write(const paste_reader *r, ring_phrase ring, const char *mod)
{
    if (ring.kind == RING_FIELD)
        return pool_format(r->pool,
                           state_definition(r->state, "GF") == NULL ? " over GF(%s)" : " over %s",
                           ring.size);
    return ring.kind == RING_MODULUS ? pool_format(r->pool, " %s %s", mod, ring.size) : "";
}
