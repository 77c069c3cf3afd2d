#include "group/projective.h"

#include <math.h>

#include "arith/valuation.h"

/* An addition costs about (limbs + OVERHEAD_LIMBS)^1.5 units. */
enum { OVERHEAD_LIMBS = 6, BLINK_UNITS = 40000 };

/* F = Y²Z + a1·XYZ + a3·YZ² − X³ − a2·X²Z − a4·XZ² − a6·Z³. */
enum { MONIC = -1, TERM_XYZ = 1, TERM_YZZ = 2 };
static const struct {
    int sign, coefficient;
    int axes[3];
} terms[CUBIC_TERMS] = {
    {1, MONIC, {AXIS_Y, AXIS_Y, AXIS_Z}},     {1, CURVE_A1, {AXIS_X, AXIS_Y, AXIS_Z}},
    {1, CURVE_A3, {AXIS_Y, AXIS_Z, AXIS_Z}},  {-1, MONIC, {AXIS_X, AXIS_X, AXIS_X}},
    {-1, CURVE_A2, {AXIS_X, AXIS_X, AXIS_Z}}, {-1, CURVE_A4, {AXIS_X, AXIS_Z, AXIS_Z}},
    {-1, CURVE_A6, {AXIS_Z, AXIS_Z, AXIS_Z}},
};

void projective_curve_init(projective_curve *C, const group_law *G, const mpz_t p, int64_t k)
{
    C->k = k;
    mpz_init_set(C->p, p);
    mpz_init(C->q);
    mpz_pow_ui(C->q, p, (uint64_t)k);
    for (size_t i = 0; i < CUBIC_TERMS; i++) {
        mpz_init_set_ui(C->c[i], 1);
        if (terms[i].coefficient != MONIC)
            mpz_mod(C->c[i], mpq_numref(G->a[terms[i].coefficient]), C->q);
        mpz_mul_si(C->c[i], C->c[i], terms[i].sign);
    }
}

void projective_curve_clear(projective_curve *C)
{
    for (size_t i = 0; i < CUBIC_TERMS; i++)
        mpz_clear(C->c[i]);
    mpz_clears(C->p, C->q, NULL);
}

/* The formulas also use a point as a plain vector. */
static void vector_init(projective_point *v)
{
    mpz_inits(v->at[AXIS_X], v->at[AXIS_Y], v->at[AXIS_Z], NULL);
}

void projective_point_init(projective_point *out, const projective_curve *C, const group_point *P)
{
    vector_init(out);
    mpz_set_ui(out->at[P->is_zero ? AXIS_Y : AXIS_Z], 1);
    if (!P->is_zero) {
        mpz_mod(out->at[AXIS_X], mpq_numref(P->x), C->q);
        mpz_mod(out->at[AXIS_Y], mpq_numref(P->y), C->q);
    }
}

void projective_point_clear(projective_point *P)
{
    mpz_clears(P->at[AXIS_X], P->at[AXIS_Y], P->at[AXIS_Z], NULL);
}

/* The axis along which the coordinate is 1. */
static int chart_of(const projective_point *P)
{
    return mpz_cmp_ui(P->at[AXIS_Z], 1) == 0 ? AXIS_Z : AXIS_Y;
}

/* Near infinity X is a parameter, and Z is a multiple of its cube. */
int64_t projective_depth(const projective_curve *C, const projective_point *P)
{
    return chart_of(P) == AXIS_Z ? 0 : valuation_min(valuation(P->at[AXIS_X], C->p), C->k);
}

/* The vector g with F(Q) − F(P) = g·(Q − P), found without dividing. For Q = P it is the gradient.
 */
static void divided_differences(projective_point *g, const projective_curve *C,
                                const projective_point *P, const projective_point *Q)
{
    mpz_t product;
    mpz_init(product);
    for (size_t i = 0; i < AXES; i++)
        mpz_set_ui(g->at[i], 0);
    for (size_t i = 0; i < CUBIC_TERMS; i++) {
        const int u = terms[i].axes[0], v = terms[i].axes[1], w = terms[i].axes[2];
        mpz_mul(product, C->c[i], P->at[w]);
        mpz_addmul(g->at[u], product, P->at[v]);
        mpz_addmul(g->at[v], product, Q->at[u]);
        mpz_mul(product, C->c[i], Q->at[v]);
        mpz_addmul(g->at[w], product, Q->at[u]);
    }
    for (size_t i = 0; i < AXES; i++)
        mpz_mod(g->at[i], g->at[i], C->q);
    mpz_clear(product);
}

/* The divided differences between P and Q, applied to the vector D. */
static void rate_along(mpz_t out, const projective_curve *C, const projective_point *P,
                       const projective_point *Q, const projective_point *D)
{
    projective_point g;
    vector_init(&g);
    divided_differences(&g, C, P, Q);
    mpz_set_ui(out, 0);
    for (size_t i = 0; i < AXES; i++)
        mpz_addmul(out, g.at[i], D->at[i]);
    projective_point_clear(&g);
}

/* out = s·P − t·Q, as vectors. `out` may be P. */
static void combine(projective_point *out, const projective_curve *C, const mpz_t s,
                    const projective_point *P, const mpz_t t, const projective_point *Q)
{
    for (size_t i = 0; i < AXES; i++) {
        mpz_mul(out->at[i], s, P->at[i]);
        mpz_submul(out->at[i], t, Q->at[i]);
        mpz_mod(out->at[i], out->at[i], C->q);
    }
}

/* For points that differ mod p: F(sP − tQ) = st·(t·∇F(Q)·P − s·∇F(P)·Q). */
static void third_on_chord(projective_point *R, const projective_curve *C,
                           const projective_point *P, const projective_point *Q)
{
    mpz_t s, t;
    mpz_inits(s, t, NULL);
    rate_along(s, C, Q, Q, P);
    rate_along(t, C, P, P, Q);
    combine(R, C, s, P, t, Q);
    mpz_clears(s, t, NULL);
}

/* For points that agree mod p. Their divided differences are the gradient mod p, which is not 0,
   so they give the line's direction D in the chart. With Q = P + hD, the roots of F(P + tD) are 0,
   h and a third, and their sum is −∇F(D)·P / F(D). */
static void third_near_tangent(projective_point *R, const projective_curve *C,
                               const projective_point *P, const projective_point *Q)
{
    const int other = chart_of(P) == AXIS_Z ? AXIS_Y : AXIS_Z;
    projective_point D, origin;
    mpz_t cubic, quadratic;
    vector_init(&D);
    vector_init(&origin);
    mpz_inits(cubic, quadratic, NULL);
    divided_differences(R, C, P, Q);
    mpz_set(D.at[AXIS_X], R->at[other]);
    mpz_neg(D.at[other], R->at[AXIS_X]);
    rate_along(cubic, C, &origin, &D, &D);
    rate_along(quadratic, C, &D, &D, P);
    for (size_t i = 0; i < AXES; i++) {
        mpz_mul_2exp(R->at[i], P->at[i], 1);
        mpz_sub(R->at[i], R->at[i], Q->at[i]);
    }
    combine(R, C, cubic, R, quadratic, &D);
    mpz_clears(cubic, quadratic, NULL);
    projective_point_clear(&D);
    projective_point_clear(&origin);
}

/* P may be any multiple of a point by a unit. */
void projective_negate(projective_point *out, const projective_curve *C, const projective_point *P)
{
    mpz_t y, inverse;
    mpz_inits(y, inverse, NULL);
    mpz_neg(y, P->at[AXIS_Y]);
    mpz_submul(y, C->c[TERM_XYZ], P->at[AXIS_X]);
    mpz_submul(y, C->c[TERM_YZZ], P->at[AXIS_Z]);
    mpz_invert(inverse, mpz_divisible_p(P->at[AXIS_Z], C->p) ? y : P->at[AXIS_Z], C->q);
    for (size_t i = 0; i < AXES; i++) {
        mpz_mul(out->at[i], i == AXIS_Y ? y : P->at[i], inverse);
        mpz_mod(out->at[i], out->at[i], C->q);
    }
    mpz_clears(y, inverse, NULL);
}

void projective_add(projective_point *out, const projective_curve *C, const projective_point *P,
                    const projective_point *Q)
{
    bool agree = true;
    for (size_t i = 0; agree && i < AXES; i++)
        agree = mpz_congruent_p(P->at[i], Q->at[i], C->p) != 0;
    projective_point R;
    vector_init(&R);
    (agree ? third_near_tangent : third_on_chord)(&R, C, P, Q);
    projective_negate(out, C, &R);
    projective_point_clear(&R);
}

bool projective_multiply(projective_point *out, const projective_curve *C, const mpz_t times,
                         const projective_point *P, job *j)
{
    const size_t bits = mpz_sizeinbase(times, 2);
    const double units = pow((double)mpz_size(C->q) + OVERHEAD_LIMBS, 1.5);
    if (!job_announce(j, "multiplying a point", 1.5 * (double)bits * units / BLINK_UNITS))
        return false;
    projective_point sum;
    projective_point_init(&sum, C, &(group_point){.is_zero = true});
    for (size_t i = bits; i-- > 0;) {
        projective_add(&sum, C, &sum, &sum);
        if (mpz_tstbit(times, i))
            projective_add(&sum, C, &sum, P);
    }
    for (size_t i = 0; i < AXES; i++)
        mpz_swap(out->at[i], sum.at[i]);
    projective_point_clear(&sum);
    return true;
}
