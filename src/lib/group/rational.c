#include "group/rational.h"

#include "curve/fractions.h"
#include "group/residue_ring.h"

enum {
    /* Mazur's theorem. On a singular cubic a point of finite order is a root of unity in a field
       of degree at most 2, so the bound holds there too. */
    MOST_TORSION = 12,
    FIRST_PRIME = 1 << 20,
    /* Except at a cusp, the length of n·P grows at least like n, so no memory holds the multiple
       by a longer n than this. */
    MULTIPLIER_BITS = 64,
    BLINK_LIMBS = 1 << 16,
};

/* The curve and two of its points modulo an integer. */
typedef struct {
    group_law G;
    group_point P, Q;
} reduction;

static bool reduce_point(group_point *out, const group_law *G, const group_point *P)
{
    failure ignored;
    return P->is_zero || law_point(out, G, P->x, P->y, &ignored);
}

/* False if a point is singular mod n, or at infinity. It must be cleared even then. */
static bool reduction_init(reduction *r, const group_law *G, const group_point *Q,
                           const group_point *P, const mpz_t n)
{
    law_init(&r->G, (const mpq_srcptr[]){G->a[0], G->a[1], G->a[2], G->a[3], G->a[4]}, n);
    group_point_init(&r->P);
    group_point_init(&r->Q);
    return reduce_point(&r->P, &r->G, P) && reduce_point(&r->Q, &r->G, Q);
}

static void reduction_clear(reduction *r)
{
    law_clear(&r->G);
    group_point_clear(&r->P);
    group_point_clear(&r->Q);
}

/* At a prime where the curve and both points can be reduced. Unless it fails, r must be cleared. */
static bool reduce_at_some_prime(reduction *r, const group_law *G, const group_point *Q,
                                 const group_point *P, job *j)
{
    size_t limbs = mpz_size(mpq_numref(P->y)) + mpz_size(mpq_numref(Q->y));
    for (size_t i = 0; i < CURVE_COEFFICIENTS; i++)
        limbs += mpz_size(mpq_numref(G->a[i])) + mpz_size(mpq_denref(G->a[i]));
    mpz_t p;
    mpz_init_set_ui(p, FIRST_PRIME);
    bool is_found = false;
    while (!is_found && job_announce(j, "reducing the points", (double)limbs / BLINK_LIMBS)) {
        mpz_nextprime(p, p);
        bool is_integral = true;
        for (size_t i = 0; i < CURVE_COEFFICIENTS; i++)
            is_integral = is_integral && !mpz_divisible_p(mpq_denref(G->a[i]), p);
        is_found = is_integral && reduction_init(r, G, Q, P, p);
        if (is_integral && !is_found)
            reduction_clear(r);
    }
    mpz_clear(p);
    return is_found;
}

/* The least n from 1 to `most` with n·P = Q, or 0 if there is none. */
static bool walk_to(mpz_t n, const group_law *G, const group_point *Q, const group_point *P,
                    uint64_t most, job *j)
{
    group_point sum;
    group_point_init(&sum);
    mpz_set_ui(n, 0);
    bool ok = true;
    for (uint64_t i = 1; ok && i <= most && mpz_sgn(n) == 0; i++) {
        ok = law_add(&sum, G, &sum, P, j);
        if (ok && group_point_equal(&sum, Q))
            mpz_set_ui(n, i);
    }
    group_point_clear(&sum);
    return ok;
}

/* Reduction at an odd prime keeps a finite order. So nearly every point of infinite order is known
   as such before any of its long multiples is formed. */
bool rational_point_order(mpz_t out, const group_law *G, const group_point *P, job *j)
{
    const group_point zero = {.is_zero = true};
    reduction r;
    if (!reduce_at_some_prime(&r, G, P, P, j))
        return false;
    const bool ok = walk_to(out, &r.G, &zero, &r.P, MOST_TORSION, j) &&
                    walk_to(out, G, &zero, P, mpz_get_ui(out), j);
    reduction_clear(&r);
    return ok;
}

static bool fail_as_no_multiple(job *j)
{
    return FAIL(
        &j->failure, FAILURE_DOMAIN,
        "there is no logarithm: the first point is not a multiple of the base over the rationals");
}

static bool has_cusp(const group_law *G)
{
    curve E;
    fractions_clear(&E, (const mpq_srcptr[]){G->a[0], G->a[1], G->a[2], G->a[3], G->a[4]}, NULL);
    const bool is_cusp = mpz_sgn(E.c4) == 0 && mpz_sgn(E.c6) == 0;
    curve_clear(&E);
    return is_cusp;
}

/* (12x + a1² + 4·a2)/(2y + a1·x + a3), which takes the group of a cusp to that of Q under +. */
static void cusp_parameter(mpq_t out, const group_law *G, const group_point *P)
{
    mpq_t t;
    mpq_init(t);
    mpq_set_ui(t, 3, 1);
    mpq_mul(out, t, P->x);
    mpq_add(out, out, G->a[CURVE_A2]);
    mpq_mul_2exp(out, out, 2);
    mpq_mul(t, G->a[CURVE_A1], G->a[CURVE_A1]);
    mpq_add(out, out, t);
    mpq_mul(t, G->a[CURVE_A1], P->x);
    mpq_add(t, t, G->a[CURVE_A3]);
    mpq_add(t, t, P->y);
    mpq_add(t, t, P->y);
    mpq_div(out, out, t);
    mpq_clear(t);
}

static bool cusp_multiplier(mpz_t n, const group_law *G, const group_point *Q, const group_point *P,
                            job *j)
{
    mpq_t ratio, unit;
    mpq_inits(ratio, unit, NULL);
    cusp_parameter(ratio, G, Q);
    cusp_parameter(unit, G, P);
    mpq_div(ratio, ratio, unit);
    mpz_set(n, mpq_numref(ratio));
    const bool is_integer = mpz_cmp_ui(mpq_denref(ratio), 1) == 0;
    mpq_clears(ratio, unit, NULL);
    return is_integer || fail_as_no_multiple(j);
}

/* The only n that can have n·P = Q. It is the logarithm nearest to 0 modulo a prime power so high
   that a false one is all but certain to be too long. Needs a P of infinite order. */
static bool guess_multiplier(mpz_t n, const group_law *G, const group_point *Q,
                             const group_point *P, job *j)
{
    reduction r;
    if (!reduce_at_some_prime(&r, G, Q, P, j))
        return false;
    mpz_t q, order;
    mpz_inits(q, order, NULL);
    bool ok = true;
    while (ok && mpz_sizeinbase(order, 2) < (size_t)2 * MULTIPLIER_BITS) {
        mpz_mul(q, r.G.n, r.G.n);
        reduction_clear(&r);
        reduction_init(&r, G, Q, P, q);
        ok = residue_ring_point_order(order, &r.G, &r.P, j);
    }
    ok = ok && residue_ring_logarithm(n, &r.G, &r.Q, &r.P, j);
    mpz_sub(q, n, order);
    if (mpz_cmpabs(q, n) < 0)
        mpz_swap(n, q);
    if (ok ? mpz_sizeinbase(n, 2) > MULTIPLIER_BITS : j->failure.kind == FAILURE_DOMAIN)
        ok = fail_as_no_multiple(j);
    mpz_clears(q, order, NULL);
    reduction_clear(&r);
    return ok;
}

/* The n of either sign with n·P = Q, where P has infinite order and Q is not at infinity. */
static bool find_multiplier(mpz_t n, const group_law *G, const group_point *Q, const group_point *P,
                            job *j)
{
    if (has_cusp(G))
        return cusp_multiplier(n, G, Q, P, j);
    group_point multiple;
    group_point_init(&multiple);
    const bool ok = guess_multiplier(n, G, Q, P, j) && law_multiply(&multiple, G, n, P, j) &&
                    (group_point_equal(&multiple, Q) || fail_as_no_multiple(j));
    group_point_clear(&multiple);
    return ok;
}

bool rational_logarithm(mpz_t out, const group_law *G, const group_point *Q, const group_point *P,
                        job *j)
{
    mpz_set_ui(out, 0);
    if (Q->is_zero)
        return true;
    if (!rational_point_order(out, G, P, j))
        return false;
    if (mpz_sgn(out) > 0)
        return walk_to(out, G, Q, P, mpz_get_ui(out), j) &&
               (mpz_sgn(out) > 0 || fail_as_no_multiple(j));
    return find_multiplier(out, G, Q, P, j) &&
           (mpz_sgn(out) > 0 || FAIL(&j->failure, FAILURE_DOMAIN,
                                     "there is no logarithm n ≥ 0: the base has infinite order, "
                                     "and the first point is %s times it",
                                     brief(out).text));
}
