#include "explain/equations.h"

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
    if (is_plane(w))
        return polynomial_jet(w, w->at.f, x, y);
    weierstrass H;
    weierstrass_init_from(&H, w->at.equation);
    weierstrass_shift_x(&H, x);
    weierstrass_shift_y(&H, y);
    const jet found = {z_scale(w, H.c[ONE], -1), z_scale(w, H.c[X1], -1), z_scale(w, H.c[Y1], 1)};
    weierstrass_clear(&H);
    return found;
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
