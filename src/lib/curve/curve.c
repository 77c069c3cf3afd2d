#include "curve/curve.h"

const char *const reduction_names[] = {"good", "split node", "non-split node", "cusp"};

/* c4 = −48A, c6 = −864B and the discriminant is −64A³ − 432B². */
static void find_short_invariants(curve *E)
{
    mpz_srcptr A = E->a[CURVE_A4], B = E->a[CURVE_A6];
    mpz_mul(E->c4, A, A);
    mpz_mul_si(E->c6, A, -64);
    mpz_mul(E->discriminant, E->c4, E->c6);
    mpz_mul(E->c4, B, B);
    mpz_submul_ui(E->discriminant, E->c4, 432);
    mpz_mul_si(E->c4, A, -48);
    mpz_mul_si(E->c6, B, -864);
    mpz_set(E->A, A);
    mpz_set(E->B, B);
}

/* The members that are found last lend their room to b2, b4 and b6. */
static void find_invariants(curve *E)
{
    mpz_ptr b2 = E->A, b4 = E->B, b6 = E->discriminant;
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

    mpz_mul(E->A, E->c4, E->c4);
    mpz_mul(E->discriminant, E->A, E->c4);
    mpz_submul(E->discriminant, E->c6, E->c6);
    mpz_divexact_ui(E->discriminant, E->discriminant, 1728);
    mpz_mul_si(E->A, E->c4, -27);
    mpz_mul_si(E->B, E->c6, -54);
}

void curve_set(curve *E, const mpz_srcptr a[CURVE_COEFFICIENTS])
{
    E->is_short = true;
    for (size_t i = 0; i < CURVE_COEFFICIENTS; i++) {
        const bool is_zero = a[i] == NULL || mpz_sgn(a[i]) == 0;
        if (!is_zero)
            mpz_set(E->a[i], a[i]);
        else if (mpz_sgn(E->a[i]) != 0)
            mpz_set_ui(E->a[i], 0);
        E->is_short = E->is_short && (i >= CURVE_A4 || is_zero);
    }
    (E->is_short ? find_short_invariants : find_invariants)(E);
}

void curve_init(curve *E, const mpz_srcptr a[CURVE_COEFFICIENTS])
{
    for (size_t i = 0; i < CURVE_COEFFICIENTS; i++)
        mpz_init(E->a[i]);
    mpz_inits(E->c4, E->c6, E->discriminant, E->A, E->B, NULL);
    curve_set(E, a);
}

void curve_init_short(curve *E, const mpz_t A, const mpz_t B)
{
    curve_init(E, (const mpz_srcptr[]){NULL, NULL, NULL, A, B});
}

void curve_init_copy(curve *out, const curve *E)
{
    for (size_t i = 0; i < CURVE_COEFFICIENTS; i++)
        mpz_init_set(out->a[i], E->a[i]);
    mpz_init_set(out->c4, E->c4);
    mpz_init_set(out->c6, E->c6);
    mpz_init_set(out->discriminant, E->discriminant);
    mpz_init_set(out->A, E->A);
    mpz_init_set(out->B, E->B);
    out->is_short = E->is_short;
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

/* For two words a division is quicker than GMP's test, which first inverts p. */
static bool is_multiple(const mpz_t n, const mpz_t p)
{
    return mpz_size(n) == 1 && mpz_size(p) == 1 ? mpz_get_ui(n) % mpz_get_ui(p) == 0
                                                : mpz_divisible_p(n, p);
}

reduction_type curve_reduction(const curve *E, const mpz_t p)
{
    if (!is_multiple(E->discriminant, p))
        return REDUCTION_GOOD;
    if (is_multiple(E->c4, p))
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
