#include "lift/local_steps.h"

#include "arith/valuation.h"
#include "curve/cusp_table.h"

void local_record_invariants(step_log *why, const curve *E, mpz_srcptr p)
{
    step *s = step_add(why, STEP_INVARIANTS, p, 1);
    s->as.invariants.c4 = step_keep(why, E->c4);
    s->as.invariants.c6 = step_keep(why, E->c6);
    s->as.invariants.discriminant = step_keep(why, E->discriminant);
}

static void record_row(step_log *why, const curve *E, const local_data *local, int64_t row)
{
    step *s = step_add(why, STEP_LOCAL_ROW, local->p, 1);
    s->as.row.v_A = valuation(E->A, local->p);
    s->as.row.v_B = valuation(E->B, local->p);
    s->as.row.row = row;
    s->as.row.h = cusp_threshold((int)row);
}

static void record_depth(step_log *why, const curve *minimal, const local_data *local)
{
    mpz_t a, b, argument;
    mpz_inits(a, b, argument, NULL);
    valuation_shift(a, minimal->A, local->p, -2);
    valuation_shift(b, minimal->B, local->p, -3);
    step *s = step_add(why, STEP_LOCAL_DEPTH, local->p, 1);
    s->as.ramified.m = cusp_epsilon_argument(argument, a, b, local->p);
    s->as.ramified.epsilon = local->epsilon;
    s->as.ramified.m_is_odd = local->m % 2 == 1;
    s->as.ramified.character_of = step_keep(why, argument);
    mpz_clears(a, b, argument, NULL);
}

static void record_fibre(step_log *why, const curve *minimal, const local_data *local)
{
    tate_trail trail = {.pool = why->pool};
    const step found = {.as.fibre = {tate_with_trail(minimal, local->p, &trail),
                                     valuation(minimal->discriminant, local->p)}};
    EACH (tate_test, test, trail.tests)
        step_add(why, STEP_TATE_TEST, local->p, 1)->as.tate = *test;
    step_add(why, STEP_FIBRE, local->p, 1)->as = found.as;
    if (local->minimal_reduction == REDUCTION_CUSP)
        step_add(why, STEP_CONDUCTOR, local->p, 1)->as = found.as;
}

void local_record_steps(step_log *why, const curve *E, const local_data *local)
{
    local_record_invariants(why, E, local->p);
    step_add(why, STEP_REDUCTION, local->p, 1)->as.reduction.type = local->reduction;
    if (local->row != 0)
        record_row(why, E, local, local->row);
    if (local->reduction == REDUCTION_CUSP) {
        step *s = step_add(why, STEP_MINIMAL, local->p, 1);
        s->as.minimal.t = local->scalings;
        s->as.minimal.model = local->minimal_model;
    }
    if (local->minimal_model.count == 0)
        return;

    curve minimal;
    curve_init(&minimal, local->minimal_model.items);
    if (local->scalings > 0)
        step_add(why, STEP_REDUCTION, local->p, 1)->as.reduction.type = local->minimal_reduction;
    if (local->scalings > 0 && local->minimal_row != 0)
        record_row(why, &minimal, local, local->minimal_row);
    if (local->minimal_row == CUSP_ROW_CUBIC)
        record_depth(why, &minimal, local);
    if (local->has_fibre)
        record_fibre(why, &minimal, local);
    curve_clear(&minimal);
}
