#include "render/notation.h"

#include <ctype.h>
#include <inttypes.h>
#include <stdlib.h>

enum { SHORT_VALUE_BITS = 100 };

void put_number(const canvas *c, const mpz_t z)
{
    if (c->style->digits > 0 && mpz_sizeinbase(z, 10) > c->style->digits)
        put(c, brief_ends(z).text);
    else
        text_add_mpz(c->out, z, 10);
}

void put_power(const canvas *c, const mpz_t p, int64_t e)
{
    if (e == 0)
        put(c, "1");
    else
        put_number(c, p);
    if (e > 1)
        put(c, brief_raised((uint64_t)e).text);
}

void put_form(const canvas *c, const record *amount)
{
    mpz_srcptr coefficient = record_big(amount, "coefficient");
    const int64_t exponent = record_small(amount, "exponent");
    const bool is_power = mpz_cmp_ui(coefficient, 1) == 0;
    if (!is_power)
        put_number(c, coefficient);
    put(c, !is_power && exponent > 0 ? "·" : "");
    if (is_power || exponent > 0)
        put_power(c, record_big(amount, "p"), exponent);
}

static bool is_short(const record *amount)
{
    return (double)mpz_sizeinbase(record_big(amount, "coefficient"), 2) +
               (double)record_small(amount, "exponent") *
                   (double)mpz_sizeinbase(record_big(amount, "p"), 2) <=
           SHORT_VALUE_BITS;
}

void put_form_value(const canvas *c, const record *amount)
{
    if (!is_short(amount)) {
        put_form(c, amount);
        return;
    }
    mpz_t value;
    mpz_init(value);
    mpz_pow_ui(value, record_big(amount, "p"), (uint64_t)record_small(amount, "exponent"));
    mpz_mul(value, value, record_big(amount, "coefficient"));
    put_number(c, value);
    mpz_clear(value);
}

void put_form_and_value(const canvas *c, const record *amount)
{
    const bool is_power = mpz_cmp_ui(record_big(amount, "coefficient"), 1) == 0;
    put_form(c, amount);
    if (record_small(amount, "exponent") > is_power && is_short(amount)) {
        put(c, " = ");
        put_form_value(c, amount);
    }
}

void put_fraction(const canvas *c, const record *fraction)
{
    put_number(c, record_big(fraction, "numerator"));
    if (mpz_cmp_ui(record_big(fraction, "denominator"), 1) != 0) {
        put(c, "/");
        put_number(c, record_big(fraction, "denominator"));
    }
}

void put_monomial(const canvas *c, bool *first, const mpz_t coefficient, const char *monomial)
{
    if (mpz_sgn(coefficient) == 0)
        return;
    mpz_t size;
    mpz_roinit_n(size, mpz_limbs_read(coefficient), (mp_size_t)mpz_size(coefficient));
    put(c, mpz_sgn(coefficient) < 0 ? (*first ? "−" : " − ") : (*first ? "" : " + "));
    if (mpz_cmp_ui(size, 1) != 0 || *monomial == '\0')
        put_number(c, size);
    put(c, monomial);
    *first = false;
}

void put_polynomial(const canvas *c, const record *coefficients)
{
    const bool is_sum = record_length(coefficients) > 1;
    put(c, is_sum ? "(" : "");
    bool first = true;
    uint64_t degree = 0;
    RECORD_EACH (coefficient, coefficients) {
        const bool is_code =
            c->style->format != FORMAT_TEXT && mpz_cmpabs_ui(coefficient->as.big, 1) != 0;
        const phrase monomial = brief_format("%s%s",
                                             degree == 0 ? ""
                                             : is_code   ? "·T"
                                                         : "T",
                                             degree > 1 ? brief_raised(degree).text : "");
        put_monomial(c, &first, coefficient->as.big, monomial.text);
        degree++;
    }
    put(c, is_sum ? ")" : "");
}

static void put_side(const canvas *c, bool first, const record *coefficients, const size_t *indices,
                     const char *const *monomials)
{
    for (size_t i = 0; monomials[i] != NULL; i++)
        put_monomial(c, &first, record_at(coefficients, indices[i])->as.big, monomials[i]);
    put(c, first ? "0" : "");
}

void put_equation(const canvas *c, const record *coefficients)
{
    put(c, "y²");
    put_side(c, false, coefficients, (const size_t[]){0, 2}, (const char *[]){"xy", "y", NULL});
    put(c, " = x³");
    put_side(c, false, coefficients, (const size_t[]){1, 3, 4},
             (const char *[]){"x²", "x", "", NULL});
}

/* The monic side comes first, as in the paper. */
void put_congruence(const canvas *c, const record *coefficients)
{
    static const size_t indices[2][4] = {{0, 1, 2}, {3, 4, 5, 6}};
    static const char *const monomials[2][5] = {{"Y²", "XY", "Y"}, {"X³", "X²", "X", ""}};
    const bool flipped = mpz_cmp_ui(record_at(coefficients, 0)->as.big, 1) != 0 &&
                         mpz_cmp_ui(record_at(coefficients, 3)->as.big, 1) == 0;
    put_side(c, true, coefficients, indices[flipped], monomials[flipped]);
    put(c, " ≡ ");
    put_side(c, true, coefficients, indices[!flipped], monomials[!flipped]);
}

phrase kodaira_phrase(const char *symbol)
{
    if (symbol[0] == '\0' || !isdigit((unsigned char)symbol[1]))
        return brief_format("%s", symbol);
    char *rest = NULL;
    const uint64_t index = strtoull(symbol + 1, &rest, 10);
    return brief_format("I%s%s", brief_lowered(index).text, rest);
}

const char *discriminant_name(const record *local)
{
    if (mpz_cmp_ui(record_big(local, "p"), 2) != 0)
        return "Δ";
    return record_flag(local, "has_short_model") ? "16Δ" : "disc";
}

bool has_depth(const record *local)
{
    return record_get(local, "eta") != NULL || record_small(local, "minimal_row") == 4;
}

void put_depth(const canvas *c, const record *local, const char *equals, const char *separator)
{
    say(c, "m%s%s", equals, valuation_phrase(local, "m").text);
    if (record_get(local, "eta") != NULL)
        say(c, "%sη%s%+" PRId64, separator, equals, record_small(local, "eta"));
    if (record_get(local, "epsilon") != NULL)
        say(c, "%sε%s%+" PRId64, separator, equals, record_small(local, "epsilon"));
}

phrase valuation_phrase(const record *parent, const char *key)
{
    if (record_get(parent, key) == NULL)
        return brief_format("∞");
    return brief_format("%" PRId64, record_small(parent, key));
}
