#include "curve/weierstrass.h"

#include "arith/valuation.h"

void weierstrass_init(weierstrass *H, const curve *E)
{
    mpz_init_set_ui(H->c[YY], 1);
    mpz_init_set(H->c[XY], E->a[CURVE_A1]);
    mpz_init_set(H->c[Y1], E->a[CURVE_A3]);
    mpz_init_set_ui(H->c[XXX], 1);
    mpz_init_set(H->c[XX], E->a[CURVE_A2]);
    mpz_init_set(H->c[X1], E->a[CURVE_A4]);
    mpz_init_set(H->c[ONE], E->a[CURVE_A6]);
}

void weierstrass_init_from(weierstrass *H, integer_list coefficients)
{
    for (size_t i = 0; i < WEIERSTRASS_TERMS; i++)
        mpz_init_set(H->c[i], coefficients.items[i]);
}

integer_list weierstrass_keep(pool *into, const weierstrass *H)
{
    integer_list kept = {0};
    for (size_t i = 0; i < WEIERSTRASS_TERMS; i++)
        LIST_ADD(into, kept, pool_integer(into, H->c[i]));
    return kept;
}

void weierstrass_clear(weierstrass *H)
{
    for (size_t i = 0; i < WEIERSTRASS_TERMS; i++)
        mpz_clear(H->c[i]);
}

void weierstrass_shift_x(weierstrass *H, const mpz_t r)
{
    mpz_addmul(H->c[Y1], H->c[XY], r);
    for (size_t last = ONE; last > XXX; last--) /* Horner's rule, three times */
        for (size_t i = XX; i <= last; i++)
            mpz_addmul(H->c[i], H->c[i - 1], r);
}

void weierstrass_shift_y(weierstrass *H, const mpz_t t)
{
    mpz_addmul(H->c[Y1], H->c[YY], t);
    mpz_submul(H->c[ONE], H->c[Y1], t);
    mpz_addmul(H->c[Y1], H->c[YY], t);
    mpz_submul(H->c[X1], H->c[XY], t);
}

void weierstrass_shear(weierstrass *H, const mpz_t s)
{
    mpz_addmul(H->c[XY], H->c[YY], s);
    mpz_submul(H->c[XX], H->c[XY], s);
    mpz_addmul(H->c[XY], H->c[YY], s);
    mpz_submul(H->c[X1], H->c[Y1], s);
}

void weierstrass_scale(weierstrass *H, const mpz_t p, int64_t a, int64_t b, int64_t c)
{
    const int64_t gained[WEIERSTRASS_TERMS] = {2 * b, a + b, b, 3 * a, 2 * a, a, 0};
    for (size_t i = 0; i < WEIERSTRASS_TERMS; i++)
        valuation_shift(H->c[i], H->c[i], p, gained[i] - c);
}

int64_t weierstrass_remove_content(weierstrass *H, const mpz_t p, int64_t most)
{
    for (int64_t removed = 0; removed < most; removed++) {
        for (size_t i = 0; i < WEIERSTRASS_TERMS; i++)
            if (!mpz_divisible_p(H->c[i], p))
                return removed;
        weierstrass_scale(H, p, 0, 0, 1);
    }
    return most;
}
