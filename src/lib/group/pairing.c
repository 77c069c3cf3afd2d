/* e_n(P, Q) = (−1)^n·f_P(Q)/f_Q(P), where f_P has a zero of order n at P, and its only pole at
   infinity (Miller, 2004). */
#include "group/pairing.h"

#define X(P) mpq_numref((P)->x)
#define Y(P) mpq_numref((P)->y)

typedef struct {
    mpz_t above, below;
} quotient;

static void scale(mpz_t value, const mpz_t factor, const mpz_t p)
{
    mpz_mul(value, value, factor);
    mpz_mod(value, value, p);
}

/* Of the line through two finite points, which is not vertical. */
static void find_slope(mpz_t rise, mpz_t run, const field_group *F, const group_point *T,
                       const group_point *S)
{
    const mpz_t *a = F->equation.a;
    mpz_sub(rise, Y(S), Y(T));
    mpz_sub(run, X(S), X(T));
    if (mpz_sgn(run) != 0)
        return;
    mpz_mul_ui(rise, X(T), 3);
    mpz_addmul_ui(rise, a[CURVE_A2], 2);
    mpz_mul(rise, rise, X(T));
    mpz_add(rise, rise, a[CURVE_A4]);
    mpz_submul(rise, a[CURVE_A1], Y(T));
    mpz_mul(run, a[CURVE_A1], X(T));
    mpz_add(run, run, a[CURVE_A3]);
    mpz_addmul_ui(run, Y(T), 2);
}

/* T += S, and f is multiplied by the value at Q of their line over the sum's vertical. */
static void follow_line(quotient *f, group_point *T, const field_group *F, const group_point *S,
                        const group_point *Q)
{
    if (T->is_zero) {
        group_point_set(T, S);
        return;
    }
    group_point sum;
    group_point_init(&sum);
    field_add(&sum, F, T, S);
    mpz_t line, rise, run;
    mpz_inits(line, rise, run, NULL);
    mpz_sub(line, X(Q), X(T));
    if (!sum.is_zero) {
        find_slope(rise, run, F, T, S);
        mpz_mul(rise, rise, line);
        mpz_sub(line, Y(Q), Y(T));
        mpz_mul(line, line, run);
        mpz_sub(line, line, rise);
        mpz_sub(rise, X(Q), X(&sum));
        scale(f->below, rise, F->p);
        scale(f->below, run, F->p);
    }
    scale(f->above, line, F->p);
    group_point_set(T, &sum);
    mpz_clears(line, rise, run, NULL);
    group_point_clear(&sum);
}

/* f_P(Q), or 0 if a line passes through Q, which is then a multiple of P. */
static void miller(mpz_t out, const field_group *F, const mpz_t n, const group_point *P,
                   const group_point *Q)
{
    quotient f;
    mpz_init_set_ui(f.above, 1);
    mpz_init_set_ui(f.below, 1);
    group_point T;
    group_point_init(&T);
    for (size_t bit = mpz_sizeinbase(n, 2); bit-- > 0;) {
        scale(f.above, f.above, F->p);
        scale(f.below, f.below, F->p);
        follow_line(&f, &T, F, &T, Q);
        if (mpz_tstbit(n, bit))
            follow_line(&f, &T, F, P, Q);
    }
    if (!mpz_invert(out, f.below, F->p))
        mpz_set_ui(out, 0);
    scale(out, f.above, F->p);
    group_point_clear(&T);
    mpz_clears(f.above, f.below, NULL);
}

int64_t pairing_index(const field_group *F, const mpz_t l, const mpz_t n, const group_point *P,
                      const group_point *Q)
{
    if (Q->is_zero)
        return 0;
    mpz_t root, divisor;
    mpz_inits(root, divisor, NULL);
    miller(root, F, n, P, Q);
    miller(divisor, F, n, Q, P);
    int64_t c = 0;
    if (mpz_sgn(root) != 0 && mpz_invert(divisor, divisor, F->p)) {
        if (mpz_odd_p(n))
            mpz_neg(root, root);
        for (scale(root, divisor, F->p); mpz_cmp_ui(root, 1) != 0; c++)
            mpz_powm(root, root, l, F->p);
    }
    mpz_clears(root, divisor, NULL);
    return c;
}
