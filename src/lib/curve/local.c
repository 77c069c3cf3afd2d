#include "curve/local.h"

#include "arith/valuation.h"
#include "curve/cusp_table.h"
#include "curve/minimal.h"

enum { BLINK_DISCRIMINANT_BITS = 1 << 12 };

bool local_announce(const curve *E, job *j)
{
    return job_announce_size(j, "reducing", (double)mpz_sizeinbase(E->discriminant, 2),
                             BLINK_DISCRIMINANT_BITS);
}

int local_row(const curve *E, const mpz_t p)
{
    const bool has_row = mpz_cmp_ui(p, 5) >= 0 && curve_reduction(E, p) == REDUCTION_CUSP;
    return has_row ? cusp_row(valuation(E->c4, p), valuation(E->c6, p)) : 0;
}

int64_t local_scalings(const curve *E, const mpz_t p)
{
    curve minimal;
    const int64_t scalings = minimal_init(&minimal, E, p, VALUATION_INFINITE);
    curve_clear(&minimal);
    return scalings;
}

static void find_depth(local_data *out, const curve *minimal, const mpz_t p)
{
    const reduction_type reduction = out->minimal_reduction;
    if (reduction == REDUCTION_SPLIT_NODE || reduction == REDUCTION_NONSPLIT_NODE) {
        out->has_depth = true;
        out->m = valuation(minimal->discriminant, p);
        out->eta = reduction == REDUCTION_SPLIT_NODE ? 1 : -1;
    } else if (out->minimal_row == CUSP_ROW_CUBIC) {
        mpz_t a, b, argument;
        mpz_inits(a, b, argument, NULL);
        valuation_shift(a, minimal->A, p, -2);
        valuation_shift(b, minimal->B, p, -3);
        out->has_depth = true;
        out->m = cusp_epsilon_argument(argument, a, b, p);
        out->epsilon = out->m > 0 ? mpz_jacobi(argument, p) : 0;
        mpz_clears(a, b, argument, NULL);
    }
}

void local_analyse(local_data *out, pool *into, const curve *E, const mpz_t p, int64_t deepest)
{
    const int row = local_row(E, p);
    curve minimal;
    *out = (local_data){.p = pool_integer(into, p),
                        .reduction = curve_reduction(E, p),
                        .has_short_model = E->is_short || mpz_cmp_ui(p, 5) >= 0,
                        .v_A = valuation(E->A, p),
                        .v_B = valuation(E->B, p),
                        .v_disc = valuation(E->discriminant, p),
                        .row = row,
                        .h = row != 0 ? cusp_threshold(row) : 0,
                        .scalings = minimal_init(&minimal, E, p, VALUATION_INFINITE)};
    if (out->scalings != VALUATION_INFINITE)
        out->minimal_model = curve_keep(into, &minimal);
    out->minimal_reduction = curve_reduction(&minimal, p);
    out->minimal_row = local_row(&minimal, p);
    find_depth(out, &minimal, p);
    out->has_fibre = out->v_disc != VALUATION_INFINITE && out->v_disc <= deepest;
    if (out->has_fibre)
        out->fibre = tate(&minimal, p);
    curve_clear(&minimal);
}
