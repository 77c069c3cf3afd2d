#include "curve/minimal.h"

#include "arith/valuation.h"

static bool divide(mpz_t z, unsigned long divisor)
{
    return mpz_fdiv_q_ui(z, z, divisor) == 0;
}

/* The equation with these invariants and with a1, a3 in {0, 1} and a2 in {−1, 0, 1}. An integral
   equation has them just when every division here is exact. */
static bool from_invariants(mpz_t a[CURVE_COEFFICIENTS], const mpz_t c4, const mpz_t c6)
{
    const long residue = (long)mpz_cdiv_ui(c6, 12);
    const long b2 = residue > 6 ? residue - 12 : residue;
    mpz_ptr b4 = a[CURVE_A4];
    mpz_ptr b6 = a[CURVE_A6];
    mpz_set_si(b4, b2 * b2);
    mpz_sub(b4, b4, c4);
    bool exact = divide(b4, 24);
    mpz_set_si(a[CURVE_A2], -b2 * b2 * b2);
    mpz_mul_si(b6, b4, 36 * b2);
    mpz_add(b6, b6, a[CURVE_A2]);
    mpz_sub(b6, b6, c6);
    exact = divide(b6, 216) && exact;

    const long a1 = b2 & 1;
    mpz_set_si(a[CURVE_A1], a1);
    mpz_set_si(a[CURVE_A2], b2 - a1);
    mpz_set_si(a[CURVE_A3], mpz_odd_p(b6));
    mpz_submul(b4, a[CURVE_A1], a[CURVE_A3]);
    mpz_sub(b6, b6, a[CURVE_A3]);
    return exact && divide(a[CURVE_A2], 4) && divide(b4, 2) && divide(b6, 4);
}

static bool init_scaled(curve *out, const curve *E, const mpz_t p, int64_t t)
{
    mpz_t c4, c6, a[CURVE_COEFFICIENTS];
    mpz_inits(c4, c6, a[0], a[1], a[2], a[3], a[4], NULL);
    if (mpz_sgn(E->c4) != 0)
        valuation_shift(c4, E->c4, p, -4 * t);
    if (mpz_sgn(E->c6) != 0)
        valuation_shift(c6, E->c6, p, -6 * t);
    const bool exists = from_invariants(a, c4, c6);
    if (exists)
        curve_init(out, (const mpz_srcptr[]){a[0], a[1], a[2], a[3], a[4]});
    mpz_clears(c4, c6, a[0], a[1], a[2], a[3], a[4], NULL);
    return exists;
}

int64_t minimal_init(curve *out, const curve *E, const mpz_t p, int64_t most)
{
    int64_t t = most;
    if (mpz_sgn(E->c4) != 0)
        t = valuation_min(t, valuation(E->c4, p) / 4);
    if (mpz_sgn(E->c6) != 0)
        t = valuation_min(t, valuation(E->c6, p) / 6);
    for (; t > 0; t--)
        if (init_scaled(out, E, p, t))
            return t;
    curve_init_copy(out, E);
    return 0;
}
