#include "lift/lift.h"

#include "trace/trace.h"

/* Theorem 9. It holds for every equation and prime of good reduction. */
static bool lift_good(derivation *d, const curve *E)
{
    mpz_t trace, points;
    mpz_inits(trace, points, NULL);
    const bool ok = trace_at(trace, E, d->p, d->job);
    mpz_sub(points, d->p, trace);

    record *step = derivation_step(d, STEP_GOOD);
    record_add_big(step, "trace", trace);
    record_add_big(step, "points", points);
    record_add_text(step, "algorithm", trace_algorithm(d->p));
    if (d->k > 1) {
        step = derivation_step(d, STEP_GOOD_LIFT);
        record_add_big(step, "points", points);
    }
    derivation_add(d, step, points, d->k - 1);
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

void lift_note_short_model(record *steps, const curve *E)
{
    record *step = E->is_short ? NULL : step_add(steps, STEP_SHORT_MODEL);
    record_add_big(step, "c4", E->c4);
    record_add_big(step, "c6", E->c6);
    record_add_big(step, "A", E->A);
    record_add_big(step, "B", E->B);
}

static bool lift_any(derivation *d, const curve *E)
{
    if (d->k == 0) {
        derivation_add_si(d, derivation_step(d, STEP_ZERO_RING), 1, 0);
        return true;
    }
    if (curve_reduction(E, d->p) == REDUCTION_GOOD && (E->is_short || mpz_cmp_ui(d->p, 5) < 0))
        return lift_good(d, E);
    if (mpz_cmp_ui(d->p, 5) < 0)
        return lift_by_descent(d, E);

    curve model;
    curve_init_short(&model, E->A, E->B);
    lift_note_short_model(d->steps, E);
    const bool ok = lift_short(d, &model);
    curve_clear(&model);
    return ok;
}

bool lift_count(amount *out, const curve *E, const mpz_t p, int64_t k, record *steps, job *j)
{
    derivation d;
    derivation_init(&d, p, k, steps, j);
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
