/* The answer to a count, a trace or a lift. */
#include <string.h>

#include "commands/shared/counting.h"
#include "count/answer.h"

enum { MOST_FACTORS = 12 };

static bool is_of_ring(const void *owner)
{
    return ((const count_result *)owner)->subject.question == QUESTION_RING;
}

static bool has_reduction(const void *owner)
{
    return ((const count_result *)owner)->has_reduction;
}

static bool is_elliptic(const void *owner)
{
    return ((const zeta_function *)owner)->is_elliptic;
}

/* clang-format off */
static const shape count_factor_shape = SHAPE(count_factor,
    {FIELD(count_factor, p)},
    {FIELD(count_factor, k)},
    {NESTED("form", count_factor, count, amount_form), .flags = OMIT_NULL});

static const shape zeta_quotient_shape = SHAPE(zeta_function,
    {INTEGERS("numerator", zeta_function, numerator)},
    {INTEGERS("denominator", zeta_function, denominator)});

static const shape zeta_function_shape = SHAPE(zeta_function,
    {.key = "zeta", .type = FIELD_STRUCT, .shape = &zeta_quotient_shape},
    {FIELD_AS("supersingular", zeta_function, is_supersingular), .applies = is_elliptic});

static const shape count_result_shape = SHAPE(count_result,
    {NESTED(NULL, count_result, subject, count_subject)},
    {FIELD(count_result, value)},
    {CHOICE("method", count_result, method, method_names)},
    {FIELD(count_result, term)},
    {CHOICE("reduction", count_result, reduction, reduction_names), .flags = OMIT_NULL,
     .applies = has_reduction},
    {NESTED("form", count_result, form, amount_form), .flags = OMIT_NULL},
    {FIELD(count_result, affine), .flags = OMIT_NULL},
    {NESTED(NULL, count_result, zeta, zeta_function)},
    {FIELD(count_result, projective), .flags = OMIT_NULL},
    {FIELD(count_result, order), .flags = OMIT_NULL},
    {INTEGERS("model", count_result, model), .flags = OMIT_ZERO},
    {FIELD(count_result, probable_prime), .flags = OMIT_ZERO},
    {LIST_OF("factors", count_result, factors, count_factor), .flags = OMIT_NULL,
     .applies = is_of_ring},
    {NESTED("largest", count_result, largest, integer_size), .flags = OMIT_NULL},
    {LIST_OF("sizes", count_result, sizes, integer_size)});
/* clang-format on */

static const char *ending(const mpz_t count)
{
    return plural(mpz_cmp_ui(count, 1) == 0);
}

static void put_strong(const canvas *c, const mpz_t z)
{
    paint(c, TONE_STRONG);
    put_number(c, z);
    paint(c, TONE_PLAIN);
}

static void put_headline(const canvas *c, const count_result *r)
{

    if (r->subject.question == QUESTION_TRACE) {
        mpz_srcptr p = r->subject.p;
        say(c, "a_%s = ", mpz_fits_ulong_p(p) ? brief(p).text : "p");
        put_strong(c, r->value);
        put(c, "   ");
        put_number(c, r->affine);
        say(c, " affine solution%s", ending(r->affine));
    } else {
        put(c, "N = ");
        put_strong(c, r->value);
        if (r->form != NULL && r->form->exponent > 0 && mpz_cmp(r->value, r->form->p) != 0) {
            put(c, " = ");
            put_form(c, r->form);
        }
        say(c, " affine solution%s ", ending(r->value));
        put_domain(c, &r->subject);
    }
    if (r->projective != NULL) {
        put(c, ", ");
        put_number(c, r->projective);
        put(c, " with the point at infinity");
    }
    const bool is_good = r->reduction == REDUCTION_GOOD;
    if (r->has_reduction && (!is_good || r->projective == NULL))
        say(c, " (%s%s)", reduction_names[r->reduction], is_good ? " reduction" : "");
    put(c, "\n");
    if (r->order != NULL && !is_good) {
        put(c, "  the singular point is not in the group, which has order ");
        put_number(c, r->order);
        put(c, "\n");
    }
    if (r->is_not_minimal)
        say(c, "  the equation is not minimal; an(%s) is the trace of its minimal model\n",
            brief(r->subject.p).text);
}

/* "5 solutions mod 7 × 17 mod 13 = 85". */
static void put_factors(const canvas *c, const char *lead, const count_result *r)
{
    const factor_list factors = r->factors;
    if (factors.count < 2 || factors.count > MOST_FACTORS || factors.items[0].count == NULL)
        return;
    put(c, lead);
    EACH (count_factor, factor, factors) {
        const amount_form *count = factor->count;
        const bool is_first = factor == factors.items;
        put(c, is_first ? "" : " × ");
        put_form_value(c, count);
        if (is_first)
            say(c, " solution%s", count->exponent > 0 ? "s" : ending(count->coefficient));
        put(c, " mod ");
        put_power(c, factor->p, factor->k);
    }
    put(c, " = ");
    put_number(c, r->value);
}

static void put_plane_method(const canvas *c, const count_result *r)
{
    bool is_lifted = r->subject.question != QUESTION_FIELD && r->factors.count == 0;
    EACH (count_factor, factor, r->factors)
        is_lifted |= factor->k > 1;
    if (r->model.count == 0) {
        put(c, is_lifted ? "  by the descent" : "  by the formulas");
        return;
    }
    put(c, "  through the Weierstrass model ");
    put_equation(c, r->model);
}

static void put_method(const canvas *c, const count_result *r)
{
    const integer_size *largest = r->largest;
    const char *name = largest != NULL ? largest->name : "";
    const bool is_packed =
        strcmp(name, "M") == 0 || strcmp(name, "H") == 0 || strcmp(name, "F") == 0;
    if (largest != NULL)
        say(c, "  by the arithmetic term %s, whose %s has %s bits%s", r->term,
            is_packed                    ? "packed integer"
            : strcmp(name, "power") == 0 ? "largest power"
                                         : "largest intermediate",
            brief_grouped(largest->bits).text,
            r->factors.count < 2 ? "\n  check: counting by formula gives the same" : "");
    else if (r->method == METHOD_BRUTE || r->subject.plane == NULL)
        put(c, r->method == METHOD_BRUTE ? "  by enumeration" : "  by the formulas");
    else
        put_plane_method(c, r);
    put_factors(c, largest != NULL ? "\n  check: " : ": ", r);
    if (r->method == METHOD_TIGHT && strstr(r->term, "_tight") == NULL)
        put(c, "; here tight is the same as term");
    if (r->probable_prime)
        put(c, "; this rests on a probable prime (Baillie-PSW), not a proved one");
    put(c, "\n");
}

static void put_zeta(const canvas *c, const count_result *r)
{
    const zeta_function *zeta = r->zeta;
    if (zeta == NULL)
        return;
    put(c, "  zeta function  Z(T) = ");
    put_polynomial(c, zeta->numerator);
    put(c, " / ((1 − T)(1 − ");
    put_number(c, r->subject.field);
    put(c, "T))");
    if (zeta->is_elliptic)
        put(c, zeta->is_supersingular ? "; supersingular" : "; ordinary, not supersingular");
    put(c, "\n");
}

static void show(const canvas *c, const void *data)
{
    const count_result *r = data;
    put_headline(c, r);
    put_method(c, r);
    put_zeta(c, r);
}

static void show_with_curve(const canvas *c, const void *data)
{
    put(c, "On ");
    put_equation(c, ((const count_result *)data)->subject.coefficients);
    put(c, ":\n");
    show(c, data);
}

static void terse(const canvas *c, const void *data)
{
    text_add_mpz(c->out, ((const count_result *)data)->value, 10);
    text_add_char(c->out, '\n');
}

static void column(const canvas *c, const void *data)
{
    const value count = value_of_integer(((const count_result *)data)->value);
    terse_column(c, count);
    value_drop(count);
}

static integer_list curve_of(const void *data)
{
    return ((const count_result *)data)->subject.coefficients;
}

const report_form count_looks = {.shape = &count_result_shape,
                                 .show = show,
                                 .terse = terse,
                                 .curve = curve_of,
                                 .column = column};
const report_form count_with_curve_looks = {.shape = &count_result_shape,
                                            .show = show_with_curve,
                                            .terse = terse,
                                            .curve = curve_of,
                                            .column = column};
