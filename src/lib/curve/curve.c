#include "curve/curve.h"

const char *const reduction_names[] = {"good", "split node", "non-split node", "cusp"};

static void compute_invariants(curve *E)
{
    mpz_t b2, b4, b6, square;
    mpz_inits(b2, b4, b6, square, NULL);
    mpz_mul(b2, E->a[CURVE_A1], E->a[CURVE_A1]);
    mpz_addmul_ui(b2, E->a[CURVE_A2], 4);
    mpz_mul(b4, E->a[CURVE_A1], E->a[CURVE_A3]);
    mpz_addmul_ui(b4, E->a[CURVE_A4], 2);
    mpz_mul(b6, E->a[CURVE_A3], E->a[CURVE_A3]);
    mpz_addmul_ui(b6, E->a[CURVE_A6], 4);

    /* c4 = b2² − 24·b4 and c6 = b2·(12·b4 − c4) − 216·b6. */
    mpz_mul(E->c4, b2, b2);
    mpz_submul_ui(E->c4, b4, 24);
    mpz_mul_ui(E->c6, b4, 12);
    mpz_sub(E->c6, E->c6, E->c4);
    mpz_mul(E->c6, E->c6, b2);
    mpz_submul_ui(E->c6, b6, 216);

    mpz_mul(square, E->c4, E->c4);
    mpz_mul(E->discriminant, square, E->c4);
    mpz_submul(E->discriminant, E->c6, E->c6);
    mpz_divexact_ui(E->discriminant, E->discriminant, 1728);
    mpz_clears(b2, b4, b6, square, NULL);
}

void curve_init(curve *E, const mpz_srcptr a[CURVE_COEFFICIENTS])
{
    mpz_inits(E->c4, E->c6, E->discriminant, E->A, E->B, NULL);
    E->is_short = true;
    for (size_t i = 0; i < CURVE_COEFFICIENTS; i++) {
        mpz_init(E->a[i]);
        if (a[i] != NULL)
            mpz_set(E->a[i], a[i]);
        E->is_short = E->is_short && (i >= CURVE_A4 || mpz_sgn(E->a[i]) == 0);
    }
    compute_invariants(E);
    mpz_mul_si(E->A, E->is_short ? E->a[CURVE_A4] : E->c4, E->is_short ? 1 : -27);
    mpz_mul_si(E->B, E->is_short ? E->a[CURVE_A6] : E->c6, E->is_short ? 1 : -54);
}

void curve_init_short(curve *E, const mpz_t A, const mpz_t B)
{
    curve_init(E, (const mpz_srcptr[]){NULL, NULL, NULL, A, B});
}

void curve_clear(curve *E)
{
    for (size_t i = 0; i < CURVE_COEFFICIENTS; i++)
        mpz_clear(E->a[i]);
    mpz_clears(E->c4, E->c6, E->discriminant, E->A, E->B, NULL);
}

size_t curve_bits(const curve *E)
{
    return mpz_sizeinbase(E->c4, 2) + mpz_sizeinbase(E->c6, 2);
}

void curve_delta(mpz_t out, const mpz_t A, const mpz_t B)
{
    mpz_t square;
    mpz_init(square);
    mpz_mul(square, B, B);
    mpz_pow_ui(out, A, 3);
    mpz_mul_ui(out, out, 4);
    mpz_addmul_ui(out, square, 27);
    mpz_clear(square);
}

reduction_type curve_reduction(const curve *E, const mpz_t p)
{
    if (!mpz_divisible_p(E->discriminant, p))
        return REDUCTION_GOOD;
    if (mpz_divisible_p(E->c4, p))
        return REDUCTION_CUSP;
    /* The tangents are rational just when −c6 is a p-adic square. */
    return mpz_kronecker(E->c6, p) == mpz_si_kronecker(-1, p) ? REDUCTION_SPLIT_NODE
                                                              : REDUCTION_NONSPLIT_NODE;
}

integer_list curve_keep(pool *into, const curve *E)
{
    integer_list kept = {0};
    for (size_t i = 0; i < CURVE_COEFFICIENTS; i++)
        LIST_ADD(into, kept, pool_integer(into, E->a[i]));
    return kept;
}
