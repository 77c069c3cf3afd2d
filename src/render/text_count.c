/* The answer to a count, a trace or a lift, and the value of an expression. */
#include "render/forms.h"

enum { MOST_FACTORS = 12 };

void text_value(const canvas *c, const record *report)
{
    if (record_is(report, "command", "full"))
        text_add_mpz(c->out, record_big(report, "value"), 10);
    else
        put_number(c, record_big(report, "value"));
    put(c, "\n");
}

void put_domain(const canvas *c, const record *subject)
{
    const bool is_field = record_get(subject, "field") != NULL;
    put(c, is_field ? "over GF(" : "mod ");
    if (record_get(subject, "modulus") != NULL)
        put_number(c, record_big(subject, "modulus"));
    else
        put_power(c, record_big(subject, "p"),
                  record_get(subject, "k") != NULL ? record_small(subject, "k") : 1);
    put(c, is_field ? ")" : "");
}

static void put_strong(const canvas *c, const mpz_t value)
{
    paint(c, TONE_STRONG);
    put_number(c, value);
    paint(c, TONE_PLAIN);
}

static const char *plural(const mpz_t count)
{
    return mpz_cmp_ui(count, 1) == 0 ? "" : "s";
}

static void put_headline(const canvas *c, const record *report)
{
    mpz_srcptr value = record_big(report, "value");
    if (record_is(report, "command", "trace")) {
        mpz_srcptr p = record_big(report, "p");
        say(c, "a_%s = ", mpz_fits_ulong_p(p) ? brief(p).text : "p");
        put_strong(c, value);
        put(c, "   ");
        put_number(c, record_big(report, "affine"));
        say(c, " affine point%s", plural(record_big(report, "affine")));
    } else {
        put(c, "N = ");
        put_strong(c, value);
        if (record_small(record_get(report, "form"), "exponent") > 0 &&
            mpz_cmp(value, record_big(record_get(report, "form"), "p")) != 0) {
            put(c, " = ");
            put_form(c, record_get(report, "form"));
        }
        say(c, " affine solution%s ", plural(value));
        put_domain(c, report);
    }
    if (record_get(report, "projective") != NULL) {
        put(c, ", ");
        put_number(c, record_big(report, "projective"));
        put(c, " with the point at infinity");
    }
    const bool is_good = record_is(report, "reduction", "good");
    if (record_get(report, "reduction") != NULL &&
        (!is_good || record_get(report, "projective") == NULL))
        say(c, " (%s%s)", record_text(report, "reduction"), is_good ? " reduction" : "");
    put(c, "\n");
}

static void put_factors(const canvas *c, const record *factors)
{
    const size_t count = record_length(factors);
    if (count < 2 || count > MOST_FACTORS || record_get(record_first(factors), "form") == NULL)
        return;
    RECORD_EACH (factor, factors) {
        put(c, factor == record_first(factors) ? " (" : " · ");
        put_form_value(c, record_get(factor, "form"));
    }
    put(c, ")");
}

static void put_method(const canvas *c, const record *report)
{
    const record *largest = record_get(report, "largest");
    const char *name = record_text(largest, "name");
    const bool is_packed = record_is(largest, "name", "M") || record_is(largest, "name", "H") ||
                           record_is(largest, "name", "F");
    if (largest != NULL)
        say(c, "  by the term %s: %s has %s bits; the formulas agree", record_text(report, "term"),
            is_packed                             ? name
            : record_is(largest, "name", "power") ? "its power"
                                                  : "its largest integer",
            brief_grouped(record_big(largest, "bits")).text);
    else
        put(c, record_is(report, "method", "brute") ? "  by enumeration" : "  by the formulas");
    put_factors(c, record_get(report, "factors"));
    if (record_is(report, "method", "tight") && record_is(report, "term", "all_moduli"))
        put(c, "; this term has one width, so tight is the same as term");
    if (record_flag(report, "probable_prime"))
        put(c, "; this rests on a probable prime (Baillie-PSW), not a proved one");
    put(c, "\n");
}

static void put_zeta(const canvas *c, const record *report)
{
    const record *zeta = record_get(report, "zeta");
    if (zeta == NULL)
        return;
    put(c, "  zeta function  Z(T) = ");
    put_polynomial(c, record_get(zeta, "numerator"));
    put(c, " / ((1 − T)(1 − ");
    put_number(c, record_big(report, "field"));
    put(c, "T))");
    if (record_get(report, "supersingular") != NULL)
        put(c, record_flag(report, "supersingular") ? "; supersingular"
                                                    : "; ordinary, not supersingular");
    put(c, "\n");
}

void text_count(const canvas *c, const record *report)
{
    put_headline(c, report);
    put_method(c, report);
    put_zeta(c, report);
}
