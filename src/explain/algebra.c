#include "explain/algebra.h"

#include "arith/valuation.h"

enum { COEFFICIENT_DIGITS = 40 };

static mpz_srcptr keep(const speaker *w, mpz_t z)
{
    mpz_srcptr kept = pool_integer(w->pool, z);
    mpz_clear(z);
    return kept;
}

static mpz_srcptr apply(const speaker *w, void (*combine)(mpz_ptr, mpz_srcptr, mpz_srcptr),
                        mpz_srcptr a, mpz_srcptr b)
{
    mpz_t z;
    mpz_init(z);
    combine(z, a, b);
    return keep(w, z);
}

mpz_srcptr z_of(const speaker *w, int64_t n)
{
    return pool_word(w->pool, n);
}

mpz_srcptr z_add(const speaker *w, mpz_srcptr a, mpz_srcptr b)
{
    return apply(w, mpz_add, a, b);
}

mpz_srcptr z_sub(const speaker *w, mpz_srcptr a, mpz_srcptr b)
{
    return apply(w, mpz_sub, a, b);
}

mpz_srcptr z_mul(const speaker *w, mpz_srcptr a, mpz_srcptr b)
{
    return apply(w, mpz_mul, a, b);
}

mpz_srcptr z_scale(const speaker *w, mpz_srcptr a, int64_t n)
{
    return z_mul(w, a, z_of(w, n));
}

mpz_srcptr z_shift(const speaker *w, mpz_srcptr a, int64_t e)
{
    mpz_t z;
    mpz_init(z);
    valuation_shift(z, a, w->at.p, e);
    return keep(w, z);
}

mpz_srcptr z_divide(const speaker *w, mpz_srcptr a, int64_t n)
{
    return apply(w, mpz_divexact, a, z_of(w, n));
}

mpz_srcptr z_residue(const speaker *w, mpz_srcptr a)
{
    return apply(w, mpz_mod, a, w->at.p);
}

mpz_srcptr z_ratio(const speaker *w, mpz_srcptr a, mpz_srcptr b)
{
    mpz_t inverse;
    mpz_init(inverse);
    mpz_invert(inverse, b, w->at.p);
    return z_residue(w, z_mul(w, a, keep(w, inverse)));
}

mpz_srcptr z_delta(const speaker *w, mpz_srcptr a, mpz_srcptr b)
{
    return apply(w, curve_delta, a, b);
}

integer_list equation_of(const speaker *w, integer_list coefficients)
{
    const mpz_srcptr *a = coefficients.items;
    mpz_srcptr one = z_of(w, 1);
    const mpz_srcptr c[WEIERSTRASS_TERMS] = {one,         a[CURVE_A1], a[CURVE_A3], one,
                                             a[CURVE_A2], a[CURVE_A4], a[CURVE_A6]};
    return (integer_list){pool_copy(w->pool, c, sizeof c), WEIERSTRASS_TERMS};
}

static void clear_curve(void *E)
{
    curve_clear(E);
}

const curve *curve_of(const speaker *w, integer_list equation)
{
    const mpz_srcptr *c = equation.items;
    curve *E = pool_take(w->pool, 1, sizeof *E);
    curve_init(E, (const mpz_srcptr[]){c[XY], c[XX], c[Y1], c[X1], c[ONE]});
    pool_defer(w->pool, clear_curve, E);
    return E;
}

bool is_short_equation(integer_list equation)
{
    const mpz_srcptr *c = equation.items;
    return mpz_sgn(c[XY]) == 0 && mpz_sgn(c[Y1]) == 0 && mpz_sgn(c[XX]) == 0 &&
           mpz_cmp_ui(c[YY], 1) == 0 && mpz_cmp_ui(c[XXX], 1) == 0;
}

integer_list equation_reduced(const speaker *w, integer_list equation)
{
    integer_list reduced = {0};
    EACH (mpz_srcptr, c, equation)
        LIST_ADD(w->pool, reduced, z_residue(w, *c));
    return reduced;
}

jet equation_at(const speaker *w, mpz_srcptr x, mpz_srcptr y)
{
    weierstrass H;
    weierstrass_init_from(&H, w->at.equation);
    weierstrass_shift_x(&H, x);
    weierstrass_shift_y(&H, y);
    const jet found = {z_scale(w, H.c[ONE], -1), z_scale(w, H.c[X1], -1), z_scale(w, H.c[Y1], 1)};
    weierstrass_clear(&H);
    return found;
}

static const char *name_at(const speaker *w, char letter, int32_t level)
{
    return pool_format(w->pool, "%c%s", level == 0 ? letter : letter - 'a' + 'A',
                       level > 1 ? lowered(w, level) : "");
}

const char *x_name(const speaker *w)
{
    return name_at(w, 'x', w->at.x_level);
}

const char *y_name(const speaker *w)
{
    return name_at(w, 'y', w->at.y_level);
}

const char *marks(const speaker *w)
{
    return w->at.scalings == 0 ? "" : w->at.scalings == 1 ? "′" : "′′";
}

const char *sum_text(const speaker *w, const mpz_srcptr *coefficients, const char *const *monomials)
{
    text sum = {0};
    const canvas c = {&sum, &(style){.digits = COEFFICIENT_DIGITS}};
    bool first = true;
    for (size_t i = 0; monomials[i] != NULL; i++)
        put_monomial(&c, &first, coefficients[i], monomials[i]);
    const char *kept = pool_format(w->pool, "%s", first ? "0" : text_view(&sum));
    text_clear(&sum);
    return kept;
}

const char *cubic_text(const speaker *w, const char *variable, const mpz_srcptr *coefficients)
{
    return sum_text(w, coefficients,
                    (const char *[]){pool_format(w->pool, "%s³", variable),
                                     pool_format(w->pool, "%s²", variable), variable, "", NULL});
}

const char *depressed_cubic(const speaker *w, const char *variable, mpz_srcptr a, mpz_srcptr b)
{
    return cubic_text(w, variable, (const mpz_srcptr[]){z_of(w, 1), z_of(w, 0), a, b});
}

const char *root_factor(const speaker *w, const char *variable, mpz_srcptr root)
{
    if (mpz_sgn(root) == 0)
        return variable;
    return pool_format(w->pool, "(%s − %s)", variable, number(w, root));
}

const char *left_text(const speaker *w, integer_list equation)
{
    const char *y = y_name(w);
    return sum_text(w, equation.items,
                    (const char *[]){pool_format(w->pool, "%s²", y),
                                     pool_format(w->pool, "%s%s", x_name(w), y), y, NULL});
}

const char *equation_text(const speaker *w, integer_list equation, const char *relation)
{
    return pool_format(w->pool, "%s %s %s", left_text(w, equation), relation,
                       cubic_text(w, x_name(w), equation.items + XXX));
}

const char *congruence_text(const speaker *w, integer_list equation, int64_t k)
{
    return pool_format(w->pool, "%s  (mod %s)", equation_text(w, equation, "≡"), power(w, k));
}
