#include "lift/lift.h"

#include "trace/trace.h"

/* Theorem 9. It holds for every equation and prime of good reduction. */
static bool lift_good(derivation *d, const curve *E)
{
    mpz_t trace, points;
    mpz_inits(trace, points, NULL);
    const bool ok = trace_at(trace, E, d->p, d->job);
    mpz_sub(points, d->p, trace);

    step *s = derivation_step(d, STEP_GOOD);
    s->as.good.trace = derivation_keep(d, trace);
    s->as.good.points = derivation_keep(d, points);
    s->as.good.algorithm = trace_algorithm_at(E, d->p);
    if (d->k > 1) {
        const step good = *s;
        s = derivation_step(d, STEP_GOOD_LIFT);
        s->as = good.as;
    }
    derivation_add(d, s, points, d->k - 1);
    mpz_clears(trace, points, NULL);
    return ok;
}

bool lift_short(derivation *d, const curve *E)
{
    if (d->k == 0) {
        derivation_add_si(d, derivation_step(d, STEP_EXHAUSTED), 1, 0);
        return true;
    }
    const reduction_type reduction = curve_reduction(E, d->p);
    if (reduction == REDUCTION_GOOD)
        return lift_good(d, E);
    if (reduction == REDUCTION_CUSP)
        return lift_cusp(d, E);
    lift_node(d, E);
    return true;
}

void lift_smooth(derivation *d, const mpz_t points)
{
    step *s = derivation_step(d, STEP_SMOOTH_LIFT);
    s->as.smooth.points = derivation_keep(d, points);
    derivation_add(d, s, points, d->k - 1);
}

void lift_note_short_model(step_log *why, const curve *E)
{
    if (why == NULL || E->is_short)
        return;
    step *s = step_add(why, STEP_SHORT_MODEL, NULL, 0);
    s->as.short_model.c4 = step_keep(why, E->c4);
    s->as.short_model.c6 = step_keep(why, E->c6);
    s->as.short_model.A = step_keep(why, E->A);
    s->as.short_model.B = step_keep(why, E->B);
}

static bool lift_any(derivation *d, const curve *E)
{
    if (d->k == 0) {
        derivation_add_si(d, derivation_step(d, STEP_ZERO_RING), 1, 0);
        return true;
    }
    if (curve_reduction(E, d->p) == REDUCTION_GOOD && mpz_cmp_ui(d->p, 5) < 0)
        return lift_good(d, E);
    if (mpz_cmp_ui(d->p, 5) < 0)
        return lift_by_descent(d, E);

    if (E->is_short)
        return lift_short(d, E);

    curve model;
    curve_init_short(&model, E->A, E->B);
    lift_note_short_model(d->why, E);
    const bool ok = lift_short(d, &model);
    curve_clear(&model);
    return ok;
}

bool lift_count(amount *out, const curve *E, const mpz_t p, int64_t k, step_log *why, job *j)
{
    derivation d;
    derivation_init(&d, p, k, why, j);
    const bool ok = lift_any(&d, E);
    derivation_finish(&d);
    mpz_swap(out->coefficient, d.total.coefficient);
    out->exponent = d.total.exponent;
    derivation_clear(&d);
    return ok;
}

bool lift_value(mpz_t out, const curve *E, const mpz_t p, int64_t k, job *j)
{
    amount count;
    amount_init(&count);
    const bool ok = lift_count(&count, E, p, k, NULL, j);
    amount_value(out, &count, p);
    amount_clear(&count);
    return ok;
}
