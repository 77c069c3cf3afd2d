#include "render/notation.h"

#include <inttypes.h>
#include <math.h>
#include <string.h>

#include "arith/valuation.h"
#include "lang/written.h"

enum { SHORT_VALUE_BITS = 100 };

void put_number(const canvas *c, const mpz_t z)
{
    if (c->style->digits > 0 && has_more_digits(z, c->style->digits))
        put(c, brief_ends(z).text);
    else
        text_add_mpz(c->out, z, 10);
}

/* Six digits, and whether they are all. Nothing if it is past the range of a double. */
static void put_decimal(const canvas *c, value fraction)
{
    const double real = value_real(fraction);
    if (!isnormal(real))
        return;
    const phrase shown =
        brief_format(fabs(real) >= 1e5 && fabs(real) < 1e12 ? "%.2f" : "%.6g", real);
    mpz_t ten_power;
    mpz_init(ten_power);
    const char *point = strchr(shown.text, '.');
    mpz_ui_pow_ui(ten_power, 10,
                  point != NULL && strchr(point, 'e') == NULL ? strlen(point + 1) : 0);
    say(c, " %s %s", mpz_divisible_p(ten_power, mpq_denref(fraction.body->fraction)) ? "=" : "≈",
        shown.text);
    mpz_clear(ten_power);
}

void put_value(const canvas *c, value v)
{
    number_view view;
    if (value_is_integer(v)) {
        put_number(c, value_integer(v, &view));
        return;
    }
    text written = {0};
    value_write_bare(&written, v, (value_style){.digits = c->style->digits});
    put(c, text_view(&written));
    text_clear(&written);
    if (v.kind == VALUE_FRACTION)
        put_decimal(c, v);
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

void put_form(const canvas *c, const amount_form *a)
{
    mpz_srcptr coefficient = a->coefficient;
    const int64_t exponent = a->exponent;
    const bool is_power = mpz_cmp_ui(coefficient, 1) == 0;
    if (!is_power)
        put_number(c, coefficient);
    put(c, !is_power && exponent > 0 ? "·" : "");
    if (is_power || exponent > 0)
        put_power(c, a->p, exponent);
}

static bool is_short(const amount_form *a)
{
    return (double)mpz_sizeinbase(a->coefficient, 2) +
               (double)a->exponent * (double)mpz_sizeinbase(a->p, 2) <=
           SHORT_VALUE_BITS;
}

void put_form_value(const canvas *c, const amount_form *a)
{
    if (!is_short(a)) {
        put_form(c, a);
        return;
    }
    mpz_t whole;
    mpz_init(whole);
    mpz_pow_ui(whole, a->p, (uint64_t)a->exponent);
    mpz_mul(whole, whole, a->coefficient);
    put_number(c, whole);
    mpz_clear(whole);
}

void put_form_and_value(const canvas *c, const amount_form *a)
{
    const bool is_power = mpz_cmp_ui(a->coefficient, 1) == 0;
    put_form(c, a);
    if (a->exponent > is_power && is_short(a)) {
        put(c, " = ");
        put_form_value(c, a);
    }
}

void put_fraction(const canvas *c, const ratio *fraction)
{
    put_number(c, fraction->numerator);
    if (mpz_cmp_ui(fraction->denominator, 1) != 0) {
        put(c, "/");
        put_number(c, fraction->denominator);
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

void put_polynomial(const canvas *c, integer_list coefficients)
{
    const bool is_sum = coefficients.count > 1;
    put(c, is_sum ? "(" : "");
    bool first = true;
    for (size_t degree = 0; degree < coefficients.count; degree++) {
        mpz_srcptr coefficient = coefficients.items[degree];
        const bool is_code = c->style->format != FORMAT_TEXT && mpz_cmpabs_ui(coefficient, 1) != 0;
        const phrase monomial = brief_format("%s%s",
                                             degree == 0 ? ""
                                             : is_code   ? "·T"
                                                         : "T",
                                             degree > 1 ? brief_raised(degree).text : "");
        put_monomial(c, &first, coefficient, monomial.text);
    }
    put(c, is_sum ? ")" : "");
}

static void put_side(const canvas *c, bool first, integer_list coefficients, const size_t *indices,
                     const char *const *monomials)
{
    for (size_t i = 0; monomials[i] != NULL; i++)
        put_monomial(c, &first, coefficients.items[indices[i]], monomials[i]);
    put(c, first ? "0" : "");
}

void put_equation(const canvas *c, integer_list coefficients)
{
    put(c, "y²");
    put_side(c, false, coefficients, (const size_t[]){0, 2}, (const char *[]){"xy", "y", NULL});
    put(c, " = x³");
    put_side(c, false, coefficients, (const size_t[]){1, 3, 4},
             (const char *[]){"x²", "x", "", NULL});
}

static void put_typed_monomial(const canvas *c, value coefficient, const char *monomial)
{
    number_view view;
    mpq_srcptr q = value_fraction(coefficient, &view);
    if (value_is_integer(coefficient)) {
        put_monomial(c, &(bool){false}, mpq_numref(q), monomial);
        return;
    }
    mpz_t size;
    mpz_roinit_n(size, mpz_limbs_read(mpq_numref(q)), (mp_size_t)mpz_size(mpq_numref(q)));
    say(c, " %s %s", mpq_sgn(q) < 0 ? "−" : "+", *monomial != '\0' ? "(" : "");
    put_number(c, size);
    put(c, "/");
    put_number(c, mpq_denref(q));
    say(c, "%s%s", *monomial != '\0' ? ")" : "", monomial);
}

void put_typed_equation(const canvas *c, const value a[CURVE_COEFFICIENTS], value domain)
{
    put(c, "y²");
    put_typed_monomial(c, a[CURVE_A1], "xy");
    put_typed_monomial(c, a[CURVE_A3], "y");
    put(c, " = x³");
    put_typed_monomial(c, a[CURVE_A2], "x²");
    put_typed_monomial(c, a[CURVE_A4], "x");
    put_typed_monomial(c, a[CURVE_A6], "");
    put_own_domain(c, domain);
}

void put_in_letters(const canvas *c, polynomial f, const char *letters)
{
    bool first = true;
    EACH (polynomial_term, t, f) {
        const phrase monomial = brief_format(
            "%.*s%s%.*s%s", t->i > 0, letters, t->i > 1 ? brief_raised((uint64_t)t->i).text : "",
            t->j > 0, letters + 1, t->j > 1 ? brief_raised((uint64_t)t->j).text : "");
        put_monomial(c, &first, t->c, monomial.text);
    }
    put(c, first ? "0" : "");
}

void put_plane(const canvas *c, const plane_curve *C)
{
    put_in_letters(c, C->left, "xy");
    put(c, " = ");
    put_in_letters(c, C->right, "xy");
}

void put_locus(const canvas *c, const zero_locus *locus)
{
    if (locus->kind == LOCUS_LINE) {
        bool first = true;
        put(c, "y ≡ ");
        put_monomial(c, &first, locus->slope, "x");
        put_monomial(c, &first, locus->y0, "");
        put(c, first ? "0" : "");
        return;
    }
    put(c, locus->kind == LOCUS_POINT ? "(" : "x ≡ ");
    put_number(c, locus->x0);
    if (locus->kind == LOCUS_POINT) {
        put(c, ", ");
        put_number(c, locus->y0);
        put(c, ")");
    }
}

void put_curve_of(const canvas *c, const count_subject *subject)
{
    if (subject->plane != NULL)
        put_plane(c, subject->plane);
    else
        put_equation(c, subject->coefficients);
}

void put_letters(const canvas *c, const char *letters)
{
    if (letters != NULL)
        say(c, "   Your %c is called x here, and your %c is called y.\n", letters[0], letters[1]);
}

void put_own_domain(const canvas *c, value domain)
{
    if (domain.kind == VALUE_NONE)
        return;
    put(c, domain.kind == VALUE_FIELD ? " over GF(" : " (mod ");
    if (domain.kind == VALUE_FIELD)
        put_power(c, value_integer(domain.body->parts[FIELD_PRIME], &(number_view){0}),
                  domain.body->parts[FIELD_DEGREE].word);
    else
        put_written(c, domain);
    put(c, ")");
}

const char *discriminant_name(const local_data *local)
{
    if (!local->has_short_model)
        return "disc";
    return mpz_cmp_ui(local->p, 2) == 0 ? "16Δ" : "Δ";
}

void put_depth(const canvas *c, const local_data *local)
{
    say(c, "depth m = %s", valuation_phrase(local->m).text);
    if (local->eta != 0)
        say(c, ", sign η = %s1", local->eta > 0 ? "+" : "−");
    if (local->epsilon != 0)
        say(c, ", sign ε = %s1", local->epsilon > 0 ? "+" : "−");
}

void put_domain(const canvas *c, const count_subject *subject)
{
    put(c, subject->field != NULL ? "over GF(" : "mod ");
    if (subject->modulus != NULL)
        put_number(c, subject->modulus);
    else
        put_power(c, subject->p, subject->k);
    put(c, subject->field != NULL ? ")" : "");
}

void put_any_power(const canvas *c, const mpz_t p)
{
    put_number(c, p);
    put(c, "^k");
}

phrase kodaira_phrase(const special_fibre *fibre)
{
    if (fibre->type != KODAIRA_I && fibre->type != KODAIRA_I_STAR)
        return kodaira_symbol(fibre);
    return brief_format("I%s%s", brief_lowered((uint64_t)fibre->index).text,
                        fibre->type == KODAIRA_I_STAR ? "*" : "");
}

phrase valuation_phrase(int64_t v)
{
    return v == VALUATION_INFINITE ? brief_format("∞") : brief_format("%" PRId64, v);
}

const char *plural(int64_t count)
{
    return count == 1 ? "" : "s";
}

phrase size_phrase(const integer_size *size)
{
    if (size->bits == NULL)
        return brief_format("too many to write");
    return brief_format("%s%s", size->at_most ? "≤ " : "", brief_grouped(size->bits).text);
}

void put_written(const canvas *c, value v)
{
    text written = {0};
    value_write(&written, v, (value_style){.digits = c->style->digits});
    put(c, text_view(&written));
    text_clear(&written);
}
