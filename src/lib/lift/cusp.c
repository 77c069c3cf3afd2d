/* Theorems 13 and 15: the count modulo p^k at a cusp. The code follows the proof, so that the
   steps are the descent itself. */

#include "arith/valuation.h"
#include "curve/cusp_table.h"
#include "lift/lift.h"
#include "lift/ramified.h"

/* Each stage's substitution, from the equation that the descent began with. */
static const struct {
    step_kind kind;
    substitution whole;
} stages[] = {
    {STEP_ABOVE_CUSP, {1, 1, 2}}, {STEP_FORCE_Y, {1, 2, 3}}, {STEP_FORCE_X, {2, 2, 4}},
    {STEP_FORCE_Y, {2, 3, 5}},    {STEP_SCALING, {2, 3, 6}},
};

/* How many of them each row takes. */
static const size_t stages_of[] = {[1] = 0, 1, 1, 2, 3, 4, 4, 5};

/* Goes through the row's stages, as far as the modulus lasts. */
static void descend(derivation *d, weierstrass *H, int row)
{
    substitution done = {0, 0, 0};
    for (size_t i = 0; i < stages_of[row] && d->k > 0; i++) {
        const substitution whole = stages[i].whole;
        const substitution move = {whole.a - done.a, whole.b - done.b, whole.c - done.c};
        weierstrass_scale(H, d->p, move.a, move.b, move.c);
        derivation_descend(d, move);
        derivation_congruence(d, stages[i].kind, H, whole);
        done = whole;
    }
}

void lift_scalings(derivation *d, int64_t t)
{
    mpz_t shed;
    mpz_init(shed);
    mpz_pow_ui(shed, d->p, (uint64_t)t);
    mpz_sub_ui(shed, shed, 1);
    step *s = derivation_step(d, STEP_COMPRESSION);
    s->as.scalings.t = t;
    derivation_add(d, s, shed, d->k - 1);
    derivation_descend(d, (substitution){2 * t, 3 * t, 6 * t});
    mpz_clear(shed);
}

/* Theorem 15 for the scalings after the first, and then the equation that is left. */
static bool count_nonminimal(derivation *d, weierstrass *H, int64_t alpha, int64_t beta)
{
    const int64_t t = valuation_min(valuation_min(alpha / 4, beta / 6) - 1, d->k / 6);
    if (t > 0) {
        lift_scalings(d, t);
        weierstrass_scale(H, d->p, 2 * t, 3 * t, 6 * t);
        derivation_congruence(d, STEP_RESIDUAL, H, (substitution){2 * t + 2, 3 * t + 3, 6 * t + 6});
    }
    curve residual;
    curve_init_short(&residual, H->c[X1], H->c[ONE]);
    const bool ok = lift_short(d, &residual);
    curve_clear(&residual);
    return ok;
}

static void count_minimal(derivation *d, const weierstrass *H, int row)
{
    if (row == CUSP_ROW_CUBIC) {
        ramified_count(d, H->c[X1], H->c[ONE]);
        return;
    }
    const bool is_square = mpz_jacobi(H->c[ONE], d->p) > 0;
    step_kind kind = is_square ? STEP_SQUARE : STEP_NONSQUARE;
    if (row == 2 || row == 6)
        kind = STEP_LINEAR;
    else if (row == 1 || row == 7)
        kind = row == 1 ? STEP_NO_LIFT : STEP_CONSTANT;
    step *s = derivation_step(d, kind);
    s->as.ending.constant = derivation_keep(d, H->c[ONE]);
    derivation_add_si(d, s, kind == STEP_SQUARE ? 2 : kind == STEP_LINEAR, d->k);
}

bool lift_cusp(derivation *d, const curve *E)
{
    const int64_t alpha = valuation(E->A, d->p);
    const int64_t beta = valuation(E->B, d->p);
    const int64_t k = d->k;
    const int row = cusp_row(alpha, beta);

    mpz_t smooth;
    mpz_init(smooth);
    mpz_sub_ui(smooth, d->p, 1);
    derivation_step(d, STEP_CUSP)->as.smooth.points = derivation_keep(d, smooth);
    lift_smooth(d, smooth);
    mpz_clear(smooth);

    weierstrass H;
    weierstrass_init(&H, E);
    if (k > 1)
        descend(d, &H, row);
    step *s = derivation_step(d, k < cusp_threshold(row) ? STEP_BELOW_THRESHOLD : STEP_ROW);
    s->as.row.v_A = alpha;
    s->as.row.v_B = beta;
    s->as.row.row = row;
    s->as.row.h = cusp_threshold(row);
    s->as.row.exponent = k;

    bool ok = true;
    if (k == 1 || d->k == 0)
        derivation_add_si(d, derivation_step(d, k == 1 ? STEP_SINGULAR_POINT : STEP_EXHAUSTED), 1,
                          0);
    else if (row == CUSP_ROW_NONMINIMAL)
        ok = count_nonminimal(d, &H, alpha, beta);
    else
        count_minimal(d, &H, row);
    weierstrass_clear(&H);
    return ok;
}
