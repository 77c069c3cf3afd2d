#include "trace/point.h"

void point_init(point *P)
{
    mpz_inits(P->x, P->y, NULL);
    P->is_zero = true;
}

void point_clear(point *P)
{
    mpz_clears(P->x, P->y, NULL);
}

/* Of the chord or the tangent. Fails if that is vertical. */
static bool find_slope(mpz_t slope, const point *P, const point *Q, const mpz_t A, const mpz_t p)
{
    mpz_t run;
    mpz_init(run);
    mpz_sub(run, Q->x, P->x);
    mpz_sub(slope, Q->y, P->y);
    if (mpz_sgn(run) == 0) {
        mpz_add(run, P->y, Q->y);
        mpz_mul(slope, P->x, P->x);
        mpz_mul_ui(slope, slope, 3);
        mpz_add(slope, slope, A);
    }
    const bool exists = mpz_invert(run, run, p) != 0;
    mpz_mul(slope, slope, run);
    mpz_mod(slope, slope, p);
    mpz_clear(run);
    return exists;
}

void point_add(point *P, const point *Q, const mpz_t A, const mpz_t p)
{
    if (Q->is_zero)
        return;
    if (P->is_zero) {
        mpz_set(P->x, Q->x);
        mpz_set(P->y, Q->y);
        P->is_zero = false;
        return;
    }
    mpz_t slope, x;
    mpz_inits(slope, x, NULL);
    P->is_zero = !find_slope(slope, P, Q, A, p);
    mpz_mul(x, slope, slope);
    mpz_sub(x, x, P->x);
    mpz_sub(x, x, Q->x);
    mpz_sub(P->x, P->x, x);
    mpz_neg(P->y, P->y);
    mpz_addmul(P->y, slope, P->x);
    mpz_mod(P->y, P->y, p);
    mpz_mod(P->x, x, p);
    mpz_clears(slope, x, NULL);
}

void point_multiply(point *out, const point *P, const mpz_t n, const mpz_t A, const mpz_t p)
{
    out->is_zero = true;
    for (size_t bit = mpz_sizeinbase(n, 2); bit-- > 0;) {
        point_add(out, out, A, p);
        if (mpz_tstbit(n, bit))
            point_add(out, P, A, p);
    }
}
