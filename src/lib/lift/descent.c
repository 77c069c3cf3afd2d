/* The count modulo 2^k and 3^k, as the paper's formulas need p >= 5. A smooth point modulo p lifts
   in p^(k−1) ways. The singular points are one point or one line: substitute there, divide out the
   content, and go on with a smaller modulus. */
#include "arith/valuation.h"
#include "curve/minimal.h"
#include "lift/closed_form.h"
#include "lift/lift.h"

/* With Δ = 0 the descent goes on as long as the modulus does. Past ENDLESS it is summed in closed
   form. A descent that outlasts SETTLING more levels is closing in on a node. */
enum { RECORDED_LEVELS = 12, ENDLESS = 200, SETTLING = 16 };

typedef struct {
    weierstrass H;
    substitution whole;
} descent_position;

static void move_to(weierstrass *H, void (*change)(weierstrass *, const mpz_t), int64_t by)
{
    mpz_t offset;
    mpz_init_set_si(offset, by);
    change(H, offset);
    mpz_clear(offset);
}

/* On a line only one variable is refined, or the levels would branch. The line is x = x₀, or
   y = y₀ + slope·x. */
static void substitute(derivation *d, descent_position *at, const point_survey *points, int64_t p)
{
    const bool is_line = points->singular > 1;
    const bool is_upright = is_line && points->x[0] == points->x[1];
    const int64_t slope = is_line && !is_upright ? (points->y[1] + p - points->y[0]) % p : 0;
    substitution move = {.a = !is_line || is_upright, .b = !is_upright};
    move_to(&at->H, weierstrass_shift_x, points->x[0]);
    move_to(&at->H, weierstrass_shift_y, points->y[0]);
    move_to(&at->H, weierstrass_shear, slope);
    weierstrass_scale(&at->H, d->p, move.a, move.b, 0);
    move.c = weierstrass_remove_content(&at->H, d->p, d->k);

    derivation_descend(d, move);
    at->whole = (substitution){at->whole.a + move.a, at->whole.b + move.b, at->whole.c + move.c};
    step *s =
        derivation_congruence(d, is_line ? STEP_ALONG_LINE : STEP_AT_POINT, &at->H, at->whole);
    s->as.refinement.refines_x = move.a > 0;
    s->as.refinement.refines_y = move.b > 0;
    s->as.refinement.x0 = points->x[0];
    s->as.refinement.y0 = points->y[0];
    s->as.refinement.slope = slope;
    s->as.refinement.content = move.c;
}

/* Returns whether there is a level below. */
static bool count_level(derivation *d, descent_position *at)
{
    if (d->k == 0) {
        derivation_add_si(d, derivation_step(d, STEP_EXHAUSTED), 1, 0);
        return false;
    }
    const int64_t p = mpz_get_si(d->p);
    const point_survey points = weierstrass_survey(&at->H, p);
    step *s = derivation_step(d, STEP_LEVEL);
    s->as.level.smooth = points.smooth;
    s->as.level.singular = points.singular;
    derivation_add_si(d, s, points.smooth, d->k - 1);
    if (points.singular > 0 && d->k == 1)
        derivation_add_si(d, derivation_step(d, STEP_SINGULAR_POINT), points.singular, 0);
    if (points.singular == 0 || d->k == 1)
        return false;
    substitute(d, at, &points, p);
    return true;
}

static bool count_first_levels(derivation *d, descent_position *at)
{
    bool deeper = true;
    for (size_t level = 0; deeper && level < RECORDED_LEVELS; level++)
        deeper = count_level(d, at);
    return deeper;
}

/* Around the node the congruence is Q(x, y) ≡ δ, for a quadratic form Q and a δ that is Δ·c6 times
   a square and a power of p. Each period of the descent divides δ and the modulus by p², and finds
   as many solutions as the last. It is one level if Q has a single singular zero, and otherwise
   two. Skips all but the last few periods, and returns how many levels they have. */
static int64_t skip_periods(derivation *d, descent_position *at, const curve *E)
{
    const int64_t v_c6 = valuation(E->c6, d->p);
    const int64_t depth = valuation(E->discriminant, d->p) - v_c6 - at->whole.c;
    const int64_t periods = (valuation_min(depth, d->k) - SETTLING) / 2;
    if (periods <= 0)
        return 0;
    const point_survey points = weierstrass_survey(&at->H, mpz_get_si(d->p));
    derivation_add_si(d, derivation_step(d, STEP_LEVEL), periods * points.smooth, d->k - 1);
    derivation_descend(d, (substitution){periods, periods, 2 * periods});

    mpz_t *c = at->H.c;
    mpz_set_ui(c[XXX], 0);
    mpz_set_ui(c[X1], 0);
    mpz_set_ui(c[Y1], 0);
    mpz_mul(c[ONE], E->discriminant, E->c6);
    valuation_shift(c[ONE], c[ONE], d->p, -2 * v_c6 - at->whole.c - 2 * periods);
    return points.singular > 1 ? 2 * periods : periods;
}

/* The descent began at E. If that is NULL, every level is walked. */
static void count_rest(derivation *d, descent_position *at, const curve *E)
{
    derivation rest;
    derivation_init(&rest, d->p, d->k, NULL, d->job);
    int64_t levels = 1;
    while (count_level(&rest, at))
        if (levels++ == SETTLING && E != NULL)
            levels += skip_periods(&rest, at, E);
    step *s = derivation_step(d, STEP_DESCENT_REST);
    s->as.rest.levels = levels;
    amount_normalize(&rest.total, d->p);
    derivation_add(d, s, rest.total.coefficient, rest.total.exponent);
    derivation_clear(&rest);
}

/* What the closed form of the whole count leaves after the levels so far. */
static bool count_tail(derivation *d, const curve *E, int64_t k)
{
    closed_form form;
    amount tail;
    amount_init(&tail);
    const bool ok = closed_form_init(&form, E, d->p, d->job);
    mpz_neg(tail.coefficient, d->total.coefficient);
    tail.exponent = d->total.exponent;
    closed_form_add(&tail, &form, k);
    amount_normalize(&tail, d->p);
    derivation_add(d, derivation_step(d, STEP_DESCENT_TAIL), tail.coefficient,
                   mpz_sgn(tail.coefficient) != 0 ? tail.exponent - d->weight : 0);
    closed_form_clear(&form);
    amount_clear(&tail);
    return ok;
}

/* Theorem 15 holds at 2 and 3 too. A single scaling is left to the levels, which show it. */
static void scale_down(derivation *d, descent_position *at, const curve *E)
{
    curve scaled;
    const int64_t t = minimal_init(&scaled, E, d->p, d->k / 6);
    weierstrass_init(&at->H, t > 1 ? &scaled : E);
    curve_clear(&scaled);
    if (t <= 1)
        return;
    at->whole = (substitution){2 * t, 3 * t, 6 * t};
    lift_scalings(d, t);
    derivation_congruence(d, STEP_RESIDUAL, &at->H, at->whole);
}

bool lift_by_descent(derivation *d, const curve *E)
{
    const int64_t k = d->k;
    descent_position at = {.whole = {0, 0, 0}};
    derivation_step(d, STEP_DESCENT);
    scale_down(d, &at, E);

    bool ok = true;
    const bool deeper = count_first_levels(d, &at);
    if (deeper && d->k > ENDLESS && mpz_sgn(E->discriminant) == 0)
        ok = count_tail(d, E, k);
    else if (deeper)
        count_rest(d, &at, E);
    weierstrass_clear(&at.H);
    return ok;
}

void lift_descend_from(step_log *why, integer_list congruence, const mpz_t p, int64_t k,
                       descent_start start)
{
    derivation d;
    derivation_init(&d, p, k, why, NULL);
    descent_position at = {.whole = {0, 0, 0}};
    weierstrass_init_from(&at.H, congruence);
    if (start == ABOVE_SINGULAR_POINT) {
        const point_survey points = weierstrass_survey(&at.H, mpz_get_si(p));
        substitute(&d, &at, &points, mpz_get_si(p));
    }
    if (count_first_levels(&d, &at))
        count_rest(&d, &at, NULL);
    derivation_finish(&d);
    weierstrass_clear(&at.H);
    derivation_clear(&d);
}
