#include "group/field_group.h"

#include "arith/roots.h"
#include "trace/trace.h"

enum { BLINK_BITS = 160 };

#define UNWATCHED (&(job){.memory = UINT64_MAX})

static void init_from(field_group *F, const mpq_srcptr a[CURVE_COEFFICIENTS], const mpz_t p)
{
    mpz_srcptr reduced[CURVE_COEFFICIENTS];
    law_init(&F->law, a, p);
    for (size_t i = 0; i < CURVE_COEFFICIENTS; i++)
        reduced[i] = mpq_numref(F->law.a[i]);
    curve_init(&F->equation, reduced);
    F->p = F->law.n;
    F->reduction = curve_reduction(&F->equation, p);
}

void field_group_init(field_group *F, const group_law *G)
{
    init_from(F, (mpq_srcptr[]){G->a[0], G->a[1], G->a[2], G->a[3], G->a[4]}, G->n);
}

void field_group_init_at(field_group *F, const curve *E, const mpz_t p)
{
    mpq_t a[CURVE_COEFFICIENTS];
    for (size_t i = 0; i < CURVE_COEFFICIENTS; i++) {
        mpq_init(a[i]);
        mpz_mod(mpq_numref(a[i]), E->a[i], p);
    }
    init_from(F, (mpq_srcptr[]){a[0], a[1], a[2], a[3], a[4]}, p);
    for (size_t i = 0; i < CURVE_COEFFICIENTS; i++)
        mpq_clear(a[i]);
}

void field_group_clear(field_group *F)
{
    law_clear(&F->law);
    curve_clear(&F->equation);
}

bool field_announce(const field_group *F, const char *activity, job *j)
{
    return job_announce_size(j, activity, (double)mpz_sizeinbase(F->p, 2), BLINK_BITS);
}

bool field_size(mpz_t out, const field_group *F, job *j)
{
    if (!trace_at(out, &F->equation, F->p, j))
        return false;
    mpz_sub(out, F->p, out);
    mpz_add_ui(out, out, F->reduction == REDUCTION_GOOD);
    return true;
}

void field_add(group_point *out, const field_group *F, const group_point *P, const group_point *Q)
{
    law_add(out, &F->law, P, Q, UNWATCHED);
}

void field_multiply(group_point *out, const field_group *F, const mpz_t n, const group_point *P)
{
    law_multiply(out, &F->law, n, P, UNWATCHED);
}

void field_take_away(group_point *out, const field_group *F, const group_point *Q, const mpz_t n,
                     const group_point *P)
{
    group_point R;
    group_point_init(&R);
    field_multiply(&R, F, n, P);
    law_negate(&R, &F->law, &R);
    field_add(out, F, Q, &R);
    group_point_clear(&R);
}

bool field_kills(const field_group *F, const mpz_t n, const group_point *P)
{
    group_point R;
    group_point_init(&R);
    field_multiply(&R, F, n, P);
    const bool kills = R.is_zero;
    group_point_clear(&R);
    return kills;
}

int64_t field_order_exponent(const field_group *F, const mpz_t l, const group_point *P)
{
    group_point R;
    group_point_init(&R);
    int64_t e = 0;
    for (group_point_set(&R, P); !R.is_zero; e++)
        field_multiply(&R, F, l, &R);
    group_point_clear(&R);
    return e;
}

static bool point_above(group_point *out, const field_group *F, uint64_t at)
{
    const mpz_t *a = F->equation.a;
    mpz_t one, linear, constant;
    mpz_init_set_ui(one, 1);
    mpz_init_set(linear, a[CURVE_A3]);
    mpz_addmul_ui(linear, a[CURVE_A1], at);
    mpz_init(constant);
    mpz_add_ui(constant, a[CURVE_A2], at);
    mpz_mul_ui(constant, constant, at);
    mpz_add(constant, constant, a[CURVE_A4]);
    mpz_mul_ui(constant, constant, at);
    mpz_add(constant, constant, a[CURVE_A6]);
    mpz_neg(constant, constant);
    root_set roots;
    roots_init(&roots, NULL, one, linear, constant, F->p);

    mpq_t x, y;
    mpq_inits(x, y, NULL);
    mpq_set_ui(x, at, 1);
    mpq_set_z(y, roots.root[0]);
    failure singular;
    const bool exists = roots.count > 0 && law_point(out, &F->law, x, y, &singular);
    mpq_clears(x, y, NULL);
    roots_clear(&roots);
    mpz_clears(one, linear, constant, NULL);
    return exists;
}

void field_next_point(group_point *out, const field_group *F, uint64_t *x)
{
    do {
        if (mpz_cmp_ui(F->p, *x) <= 0)
            *x = 0;
    } while (!point_above(out, F, (*x)++));
}

/* X = 36x + 3·(a1² + 4·a2) and Y = 108·(2y + a1·x + a3). */
void field_shorten(mpz_t X, mpz_t Y, const field_group *F, const group_point *P)
{
    const mpz_t *a = F->equation.a;
    mpz_mul(X, a[CURVE_A1], a[CURVE_A1]);
    mpz_addmul_ui(X, a[CURVE_A2], 4);
    mpz_addmul_ui(X, mpq_numref(P->x), 12);
    mpz_mul_ui(X, X, 3);
    mpz_mod(X, X, F->p);
    mpz_mul(Y, a[CURVE_A1], mpq_numref(P->x));
    mpz_add(Y, Y, a[CURVE_A3]);
    mpz_addmul_ui(Y, mpq_numref(P->y), 2);
    mpz_mul_ui(Y, Y, 108);
    mpz_mod(Y, Y, F->p);
}
