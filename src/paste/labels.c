/* What other programs and standards print before a statement or a value. */
#include <string.h>

#include "base/memory.h"
#include "paste/reader.h"

/* Those of openssl ecparam -text, RFC 5639 and FIPS 186. */
static const struct {
    const char *labels, *start;
} fields[] = {
    {"Prime :", "p ="},
    {"Order :", "n ="},
    {"Cofactor :", "h ="},
    {"Seed :", "seed ="},
    {"Generator ( uncompressed ) :|Generator ( compressed ) :", "G ="},
    {"G x =", "Gx ="},
    {"G y =", "Gy ="},
    {"ASN1 OID :|NIST CURVE :|Curve - ID :", "curve"},
};

/* `?` is also help, whose topic is no call, member or assignment. */
static bool is_after_gp_prompt(const char *at)
{
    return scan_assigned(at) != NULL || starts_with(at, "E.") ||
           (strstr(at, "ell") != NULL && strchr(at, '(') != NULL);
}

static const char *without_prompt(const char *statement)
{
    const char *at = statement;
    if (scan_accept(&at, "?"))
        return is_after_gp_prompt(at) ? at : statement;
    if (*at == '(') { /* gp may show the time */
        at += 1 + strspn(at + 1, "0123456789:");
        return scan_accept(&at, ") gp >") ? at : statement;
    }
    scan_accept_any(&at, "sage :|gp >|>>>|>");
    return at;
}

/* OpenSSL prints a small number in both bases, as in 7 (0x7). */
static const char *without_other_base(const paste_reader *r, const char *given)
{
    const char *end = given + strspn(given, "0123456789");
    return end > given && starts_with(end, " (0x") ? scan_copy(r, given, end) : given;
}

/* Magma's A := 2, OpenSSL's "A: 2", and a row "A  2" of a table in RFC 7748. Gives the value. */
static const char *after_name(const char *statement)
{
    const size_t name = scan_name(statement);
    const char *at = scan_spaces(statement + name);
    if (name > 0 && scan_accept(&at, ":="))
        return at;
    if (name != 1 || strchr("pAB", *statement) == NULL)
        return NULL;
    const bool is_labelled = scan_accept(&at, ":") || starts_with(statement + name, "  ");
    const bool is_number =
        scan_is_digit(*at) || (scan_is_letter(at[0]) && strchr(at, ':') == at + 2);
    return is_labelled && is_number && strpbrk(at, "=,") == NULL ? at : NULL;
}

const char *labels_remove(const paste_reader *r, const char *statement)
{
    statement = without_prompt(statement);
    for (size_t i = 0; i < LENGTH_OF(fields); i++) {
        const char *given = statement;
        if (scan_accept_any(&given, fields[i].labels) && *given != '=')
            return pool_format(r->pool, "%s %s", fields[i].start, without_other_base(r, given));
    }
    const char *given = after_name(statement);
    return given != NULL ? pool_format(r->pool, "%.*s = %s", (int)scan_name(statement), statement,
                                       without_other_base(r, given))
                         : statement;
}

bool labels_is_remark(const char *statement)
{
    return scan_accept_any(&statement,
                           "Field Type : prime-field|EC-Parameters :|ECDSA-Parameters :");
}
