/* The series of any polynomial, and what its denominator says about the counts. */
#include "arith/power_series.h"
#include "base/memory.h"
#include "congruence/rational_series.h"
#include "lift/series.h"

enum { LEAST_COUNTS = 6, RECORDED_STATES = 24, RECORDED_BRANCHES = 12 };

/* Whether Q is 1 + a·pT + b·p²T². */
static bool is_quadratic(integer_list Q, long a, long b, const mpz_t p, pool *scratch)
{
    mpz_t *c = power_series_new(scratch, 3);
    const long signs[] = {1, a, b};
    for (size_t i = 0; i < LENGTH_OF(signs); i++) {
        mpz_pow_ui(c[i], p, i);
        mpz_mul_si(c[i], c[i], signs[i]);
    }
    return power_series_equal(Q, power_series_keep(scratch, c, 3));
}

/* N_k/p^(k−1), if that is an integer. */
static bool share_at(mpz_t out, integer_list N, int64_t k, const mpz_t p)
{
    mpz_pow_ui(out, p, (uint64_t)k - 1);
    if (!mpz_divisible_p(N.items[k], out))
        return false;
    mpz_divexact(out, N.items[k], out);
    return true;
}

/* The counts are a sum of geometric sequences once k exceeds the degree of the series. */
static void find_formula(poincare_series *s, pool *into, integer_list N, pool *scratch)
{
    const integer_list Q = s->denominator;
    const int64_t excess = (int64_t)s->numerator.count - (int64_t)Q.count;
    series_formula f = {.shape = FORM_CONSTANT, .from = excess > 0 ? excess + 1 : 1};
    if (is_quadratic(Q, -2, 1, s->p, scratch))
        f.shape = FORM_LINEAR;
    else if (is_quadratic(Q, 0, -1, s->p, scratch))
        f.shape = FORM_ALTERNATING;
    else if (Q.count > 1 && !is_quadratic(Q, -1, 0, s->p, scratch))
        return;
    mpz_t *z = power_series_new(scratch, 2);
    if (f.shape == FORM_CONSTANT) {
        mpz_pow_ui(z[0], s->p, (uint64_t)f.from);
        s->density = ratio_keep(into, N.items[f.from], z[0]);
    }
    if (!share_at(z[0], N, f.from, s->p) || !share_at(z[1], N, f.from + 1, s->p))
        return;
    if (f.shape != FORM_ALTERNATING) {
        mpz_sub(z[1], z[1], z[0]);
        mpz_submul_ui(z[0], z[1], (uint64_t)f.from);
    } else if (f.from % 2 != 0) {
        mpz_swap(z[0], z[1]);
    }
    f.u = pool_integer(into, z[0]);
    f.v = pool_integer(into, z[1]);
    for (int64_t k = 1; k < f.from; k++)
        LIST_ADD(into, f.initial, pool_integer(into, N.items[k]));
    s->formula = f;
}

/* No pole lies outside |T| = 1/p, as every branch on a cycle has multiplicity >= content. So
   N_k/p^k is bounded just if the poles are simple and all lie on that circle. */
static bool find_trend(poincare_series *s, pool *scratch, job *j)
{
    const integer_list Q = s->denominator;
    mpz_t *derivative = power_series_new(scratch, Q.count);
    mpz_pow_ui(derivative[0], s->p, Q.count - 1);
    s->is_unbounded = mpz_cmpabs(Q.items[Q.count - 1], derivative[0]) > 0;
    if (s->is_unbounded || Q.count <= 2)
        return true;
    for (size_t i = 1; i < Q.count; i++)
        mpz_mul_ui(derivative[i - 1], Q.items[i], i);
    integer_list common;
    if (!power_series_gcd(&common, scratch, power_series_keep(scratch, derivative, Q.count - 1), Q,
                          j))
        return false;
    s->is_unbounded = common.count > 1;
    return true;
}

static const series_recurrence *keep_recurrence(pool *into, const rational_series *sum)
{
    const size_t order = sum->denominator.count - 1;
    const size_t from = sum->numerator.count > order ? sum->numerator.count : order;
    series_recurrence *kept = POOL_COPY(into, series_recurrence, .from = (int64_t)from);
    for (size_t k = 0; k < from || k < LEAST_COUNTS; k++)
        LIST_ADD(into, kept->counts, pool_integer(into, sum->counts.items[k]));
    return kept;
}

static void record_state(step_log *why, const cycle_graph *g, size_t number)
{
    const cycle_state *state = &g->states.items[number];
    step *s = step_add(why, STEP_SERIES_EQUATION, g->p, 1);
    s->as.state.number = (int64_t)number + 1;
    s->as.state.f = polynomial_keep(why->pool, state->f);
    s->as.state.is_exact = state->is_exact;
    s->as.state.smooth = step_keep(why, state->smooth);
    s->as.state.loci = (int64_t)state->branches.count;
    EACH (cycle_branch, b, state->branches)
        if (s->as.state.links.count < RECORDED_BRANCHES)
            LIST_ADD(why->pool, s->as.state.links,
                     (step_link){b->locus.kind != LOCUS_LINE, b->locus.kind != LOCUS_VERTICAL,
                                 step_keep(why, b->locus.x0), step_keep(why, b->locus.y0),
                                 step_keep(why, b->locus.slope), b->content, b->multiplicity,
                                 (int64_t)b->next + 1});
}

static step_list record_steps(pool *into, const poincare_series *s, const cycle_graph *g)
{
    step_log why = {.pool = into};
    const size_t shown = g->states.count < RECORDED_STATES ? g->states.count : RECORDED_STATES;
    step summary = {.as.system = {.congruences = (int64_t)g->states.count,
                                  .shown = (int64_t)shown,
                                  .content = g->content,
                                  .is_exact = true,
                                  .numerator = s->numerator,
                                  .denominator = s->denominator,
                                  .counts = s->recurrence->counts,
                                  .from = s->recurrence->from,
                                  .density = s->density,
                                  .is_unbounded = s->is_unbounded}};
    EACH (cycle_state, state, g->states)
        summary.as.system.is_exact &= state->is_exact;
    step_add(&why, STEP_SERIES_SYSTEM, s->p, 1)->as = summary.as;
    for (size_t n = 0; n < shown; n++)
        record_state(&why, g, n);
    for (step_kind kind = STEP_SERIES_SOLVED; kind <= STEP_SERIES_LIMIT; kind++)
        step_add(&why, kind, s->p, 1)->as = summary.as;
    return why.list;
}

bool series_of_polynomial(poincare_series *out, pool *into, polynomial f, const mpz_t p, job *j)
{
    pool *scratch = pool_new();
    cycle_graph g;
    rational_series sum;
    bool ok = cycles_find(&g, scratch, f, p, j) && rational_sum(&sum, scratch, &g, j);
    if (ok) {
        *out = (poincare_series){.p = pool_integer(into, p),
                                 .recurrence = keep_recurrence(into, &sum)};
        EACH (mpz_srcptr, c, sum.numerator)
            LIST_ADD(into, out->numerator, pool_integer(into, *c));
        EACH (mpz_srcptr, c, sum.denominator)
            LIST_ADD(into, out->denominator, pool_integer(into, *c));
        find_formula(out, into, sum.counts, scratch);
        ok = find_trend(out, scratch, j);
        out->steps = record_steps(into, out, &g);
    }
    pool_release(scratch);
    return ok;
}
