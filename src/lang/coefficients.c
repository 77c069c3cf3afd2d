#include "lang/coefficients.h"

#include <string.h>

#include "arith/pari_bridge.h"
#include "base/memory.h"
#include "lang/kinds.h"
#include "lang/written.h"

const mpq_srcptr *coefficients_view(coefficient_view *view, const value a[CURVE_COEFFICIENTS])
{
    for (size_t i = 0; i < CURVE_COEFFICIENTS; i++)
        view->a[i] = value_fraction(a[i], &view->views[i]);
    return view->a;
}

bool coefficients_are_integers(const value a[CURVE_COEFFICIENTS])
{
    for (size_t i = 0; i < CURVE_COEFFICIENTS; i++)
        if (!value_is_integer(a[i]))
            return false;
    return true;
}

void coefficients_drop(const value a[CURVE_COEFFICIENTS])
{
    for (size_t i = 0; i < CURVE_COEFFICIENTS; i++)
        value_drop(a[i]);
}

void coefficients_write(text *out, const value a[CURVE_COEFFICIENTS], const char *const *names)
{
    static const size_t order[] = {CURVE_A1, CURVE_A3, CURVE_A2, CURVE_A4, CURVE_A6};
    static const char *const monomials[] = {"xy", "x²", "y", "x", ""};
    text_add(out, "y²");
    for (const size_t *i = order; i < order + CURVE_COEFFICIENTS; i++) {
        const phrase number = value_brief(a[*i]);
        const char *digits = number.text + (number.text[0] == '-');
        const char *monomial = monomials[*i];
        text_add(out, *i == CURVE_A2 ? " = x³" : "");
        if (names != NULL && names[*i] != NULL)
            text_addf(out, " + %s%s%s", names[*i], *i < CURVE_A4 ? "·" : "", monomial);
        else if (strcmp(digits, "0") != 0)
            text_addf(out, " %s %s%s", digits == number.text ? "+" : "−",
                      strcmp(digits, "1") == 0 && *monomial != '\0' ? "" : digits, monomial);
    }
}

value coefficients_list(const value a[CURVE_COEFFICIENTS])
{
    value *parts = memory_new(CURVE_COEFFICIENTS, sizeof *parts);
    for (size_t i = 0; i < CURVE_COEFFICIENTS; i++)
        parts[i] = value_share(a[i]);
    return value_take_parts(VALUE_LIST, parts, CURVE_COEFFICIENTS);
}

const standard_curve *coefficients_standard(value described)
{
    return described.kind == VALUE_TEXT
               ? standard_curve_named(described.body->text, strlen(described.body->text))
               : NULL;
}

value coefficients_standard_number(const char *digits)
{
    mpz_t z;
    mpz_init_set_str(z, digits, 0);
    const value v = value_take_integer(z);
    mpz_clear(z);
    return v;
}

static bool read_label(value *a, const char *label, job *j)
{
    mpz_t z[CURVE_COEFFICIENTS];
    mpz_inits(z[0], z[1], z[2], z[3], z[4], NULL);
    const bool ok = pari_cremona_curve(z, label, j);
    for (size_t i = 0; i < CURVE_COEFFICIENTS; i++) {
        a[i] = ok ? value_take_integer(z[i]) : (value){0};
        mpz_clear(z[i]);
    }
    return ok;
}

static bool read_name(value *a, value name, job *j)
{
    static const char *const obstacles[] = {
        [STANDARD_UNKNOWN] = "is neither a standard curve nor a Cremona label; see: help names",
        [STANDARD_EDWARDS] =
            "is an Edwards curve, which the command curve takes by its equation; see: help names",
        [STANDARD_BINARY] = "has its coefficients in a field GF(2^m), and here they are integers",
        [STANDARD_EXTENSION] = "has its coefficients in a field GF(p²), and here they are integers",
    };
    const char *typed = name.body->text;
    const standard_curve *row = coefficients_standard(name);
    for (size_t i = 0; row != NULL && i < CURVE_COEFFICIENTS; i++)
        a[i] = coefficients_standard_number(row->a[i]);
    if (row != NULL)
        return true;
    if (typed[0] < '0' || typed[0] > '9')
        return FAIL(&j->failure, FAILURE_DOMAIN, "%s %s", value_brief(name).text,
                    obstacles[standard_kind_of(typed, strlen(typed))]);
    if (strchr(typed, '.') != NULL)
        return FAIL(&j->failure, FAILURE_DOMAIN,
                    "%s is a label of the LMFDB, which numbers the curves otherwise than Cremona "
                    "does; give the Cremona label or the coefficients from its page",
                    value_brief(name).text);
    return read_label(a, typed, j);
}

bool coefficients_read(value a[CURVE_COEFFICIENTS], value described, job *j)
{
    if (described.kind == VALUE_TEXT)
        return read_name(a, described, j);
    const size_t count = described.kind == VALUE_LIST ? described.body->count : 0;
    if (count != 2 && count != CURVE_COEFFICIENTS)
        return FAIL(&j->failure, FAILURE_DOMAIN,
                    "a curve is a list [A, B] or [a1, a2, a3, a4, a6], and %s is neither",
                    value_brief(described).text);
    for (size_t i = 0; i < count; i++)
        if (!value_is_number(described.body->parts[i]))
            return fail_kind(described.body->parts[i], "a coefficient", "a number", &j->failure);
    const size_t skipped = CURVE_COEFFICIENTS - count;
    for (size_t i = 0; i < CURVE_COEFFICIENTS; i++)
        a[i] = i < skipped ? value_of_word(0) : value_share(described.body->parts[i - skipped]);
    return true;
}
