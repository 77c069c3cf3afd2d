/* The special fibre alone. A family asks for it in every case, so most cusps are classified without
   a minimal model or Tate's loop. */
#include "arith/roots.h"
#include "arith/valuation.h"
#include "curve/cusp_table.h"
#include "curve/local.h"
#include "curve/minimal.h"

/* Row 4 is Iₘ* (Theorem 14). For m = 0, ε = −1 says that the residual cubic has one root. */
static special_fibre fibre_of_cubic(const curve *E, const mpz_t p)
{
    mpz_t a, b, z;
    mpz_inits(a, b, z, NULL);
    valuation_shift(a, E->A, p, -2);
    valuation_shift(b, E->B, p, -3);
    const int64_t m = cusp_epsilon_argument(z, a, b, p);
    int64_t tamagawa = 3 + mpz_jacobi(z, p);
    if (m == 0 && tamagawa == 4) {
        root_set roots;
        mpz_set_ui(z, 1);
        roots_init(&roots, z, NULL, a, b, p);
        tamagawa = 1 + (int64_t)roots.count;
        roots_clear(&roots);
    }
    mpz_clears(a, b, z, NULL);
    return (special_fibre){KODAIRA_I_STAR, m, tamagawa, 2};
}

/* From 5 on, the row of a minimal cusp gives its Kodaira type. For IV and IV* the components are
   rational just when the unit of B is a square. */
static bool fibre_of_row(special_fibre *out, const curve *E, const mpz_t p)
{
    static const special_fibre fibres[CUSP_ROW_NONMINIMAL + 1] = {
        [1] = {KODAIRA_II, 0, 1, 2},       [2] = {KODAIRA_III, 0, 2, 2},
        [3] = {KODAIRA_IV, 0, 1, 2},       [5] = {KODAIRA_IV_STAR, 0, 1, 2},
        [6] = {KODAIRA_III_STAR, 0, 2, 2}, [7] = {KODAIRA_II_STAR, 0, 1, 2}};
    const int row = local_row(E, p);
    *out = row == CUSP_ROW_CUBIC ? fibre_of_cubic(E, p) : fibres[row];
    if (out->type == KODAIRA_IV || out->type == KODAIRA_IV_STAR) {
        mpz_t unit;
        mpz_init(unit);
        mpz_remove(unit, E->B, p);
        out->tamagawa = 2 + mpz_jacobi(unit, p);
        mpz_clear(unit);
    }
    return row != CUSP_ROW_NONMINIMAL;
}

/* At 2 and 3 most cusps are of type II, III or IV, which the coefficients modulo p³ decide. These
   are the first steps of Tate's algorithm, in words. */
static bool shallow_fibre(special_fibre *out, const curve *E, const mpz_t prime)
{
    const int p = (int)mpz_get_ui(prime), cube = p * p * p;
    int a[CURVE_COEFFICIENTS];
    for (size_t i = 0; i < CURVE_COEFFICIENTS; i++)
        a[i] = (int)mpz_fdiv_ui(E->a[i], (uint64_t)cube);
    const int a1 = a[CURVE_A1];
    int a2 = 0, a3 = 1, a4 = 1, a6 = 1;
    for (int i = 0; a3 % p != 0 || a4 % p != 0 || a6 % p != 0; i++) { /* to the cusp (x, y) */
        const int x = i / p, y = i % p;
        a2 = a[CURVE_A2] + 3 * x;
        a3 = a[CURVE_A3] + a1 * x + 2 * y;
        a4 = a[CURVE_A4] + (a[CURVE_A2] + a2) * x - a1 * y;
        a6 = a[CURVE_A6] + x * (a[CURVE_A4] + x * (a[CURVE_A2] + x)) - y * (a3 - y);
    }
    const int b6 = a3 * a3 + 4 * a6, b8 = a1 * (a1 * a6 - a3 * a4) + a2 * b6 - a4 * a4;
    if (a6 % (p * p) != 0)
        *out = (special_fibre){.type = KODAIRA_II, .tamagawa = 1};
    else if (b8 % cube != 0)
        *out = (special_fibre){.type = KODAIRA_III, .tamagawa = 2};
    else if (b6 % cube != 0)
        *out = (special_fibre){.type = KODAIRA_IV,
                               .tamagawa = (p == 2 ? a6 % 8 == 0 : (b6 - 9) % 27 == 0) ? 3 : 1};
    else
        return false;
    out->conductor_exponent = valuation(E->discriminant, prime) + 1 - kodaira_components(out);
    return true;
}

special_fibre local_fibre(const curve *E, const mpz_t p)
{
    if (curve_reduction(E, p) != REDUCTION_CUSP) /* then it is minimal */
        return tate(E, p);
    special_fibre fibre;
    if ((mpz_cmp_ui(p, 5) >= 0 ? fibre_of_row : shallow_fibre)(&fibre, E, p))
        return fibre;
    curve minimal;
    minimal_init(&minimal, E, p, VALUATION_INFINITE);
    fibre = tate(&minimal, p);
    curve_clear(&minimal);
    return fibre;
}
