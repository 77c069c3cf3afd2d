#include "commands/shared/group_topic.h"

#include <inttypes.h>

#include "base/memory.h"
#include "lang/points.h"

enum { LONGEST_WALK = 7 };

typedef struct {
    draft *draft;
    int64_t p;
    point_home home;
    group_point P, Q, sum;
} workings;

static int64_t x_of(const group_point *P)
{
    return mpz_get_si(mpq_numref(P->x));
}

static int64_t y_of(const group_point *P)
{
    return mpz_get_si(mpq_numref(P->y));
}

static phrase point_phrase(const group_point *P)
{
    return P->is_zero ? brief_format("O")
                      : brief_format("(%" PRId64 ", %" PRId64 ")", x_of(P), y_of(P));
}

/* As it is typed. */
static phrase point_source(const workings *w, const group_point *P)
{
    return brief_format("(%s mod %" PRId64 ")", point_phrase(P).text, w->p);
}

/* One whose tangent is not vertical. */
static bool throw_point(group_point *out, workings *w)
{
    const draft *d = w->draft;
    const int64_t x = draft_between(w->draft, 0, w->p - 1);
    const int64_t sign = draft_between(w->draft, 0, 1) == 0 ? 1 : -1;
    for (int64_t y = 1; y < w->p; y++)
        if (((x * x + d->A) * x + d->B - y * y) % w->p == 0) {
            mpq_set_si(out->x, x, 1);
            mpq_set_si(out->y, small_residue(sign * y, w->p), 1);
            out->is_zero = false;
            return true;
        }
    return false;
}

static bool add_to_P(workings *w, const group_point *Q)
{
    w->draft->has_failed |= !law_add(&w->sum, &w->home.law, &w->P, Q, w->draft->job);
    return !w->draft->has_failed;
}

/* From the slope, which the reasoning has named, to the sum. */
static bool conclude_sum(workings *w, const group_point *Q, int64_t rise, int64_t run)
{
    draft *d = w->draft;
    const int64_t p = w->p, x = x_of(&w->P);
    if (!add_to_P(w, Q))
        return false;
    rise = small_residue(rise, p);
    run = small_residue(run, p);
    int64_t inverse = 1;
    while (inverse * run % p != 1)
        inverse++;
    const int64_t slope = rise * inverse % p;
    say(&d->reasoning, " ≡ %" PRId64 "/%" PRId64, rise, run);
    if (run != 1)
        say(&d->reasoning, ". The inverse of %" PRId64 " mod %" PRId64 " is %" PRId64 ", so λ", run,
            p, inverse);
    say(&d->reasoning,
        " ≡ %" PRId64 ". Then x = %" PRId64 "² − %" PRId64 " − %" PRId64 " ≡ %" PRId64
        ", and y = %" PRId64 "·(%" PRId64 " − %" PRId64 ") − %" PRId64 " ≡ %" PRId64 ".",
        slope, slope, x, x_of(Q), x_of(&w->sum), slope, x, x_of(&w->sum), y_of(&w->P),
        y_of(&w->sum));
    d->answer = value_keep(d->pool, home_point(&w->home, &w->sum));
    return true;
}

static bool pose_sum(workings *w)
{
    draft *d = w->draft;
    const group_point *P = &w->P, *Q = &w->Q;
    if (!throw_point(&w->Q, w) || x_of(P) == x_of(Q))
        return false;
    draft_ask(d, brief_format("Find %s + %s on ", point_phrase(P).text, point_phrase(Q).text).text,
              "mod ", small_phrase(w->p), ".");
    d->statement =
        pool_format(d->pool, "%s + %s", point_source(w, P).text, point_source(w, Q).text);
    say(&d->reasoning,
        "The line through the points has the slope λ = (%" PRId64 " − %" PRId64 ")/(%" PRId64
        " − %" PRId64 ")",
        y_of(Q), y_of(P), x_of(Q), x_of(P));
    return conclude_sum(w, Q, y_of(Q) - y_of(P), x_of(Q) - x_of(P));
}

static bool pose_double(workings *w)
{
    draft *d = w->draft;
    const int64_t x = x_of(&w->P), y = y_of(&w->P);
    draft_ask(d, brief_format("Find 2·%s on ", point_phrase(&w->P).text).text, "mod ",
              small_phrase(w->p), ".");
    d->statement = pool_format(d->pool, "2*%s", point_source(w, &w->P).text);
    say(&d->reasoning,
        "The tangent has the slope λ = (3·%" PRId64 "² %s %" PRId64 ")/(2·%" PRId64 ")", x,
        d->A < 0 ? "−" : "+", d->A < 0 ? -d->A : d->A, y);
    return conclude_sum(w, &w->P, 3 * x * x + d->A, 2 * y);
}

static bool pose_point_order(workings *w)
{
    draft *d = w->draft;
    draft_ask(d, brief_format("Find the order of P = %s on ", point_phrase(&w->P).text).text,
              "mod ", small_phrase(w->p), ".");
    d->statement = pool_format(d->pool, "order%s", point_source(w, &w->P).text);
    put(&d->reasoning, "Adding P again and again gives");
    for (int64_t n = 2; n < LONGEST_WALK && add_to_P(w, n == 2 ? &w->P : &w->sum); n++) {
        say(&d->reasoning, "%s %" PRId64 "P = %s", n > 2 ? "," : "", n, point_phrase(&w->sum).text);
        if (x_of(&w->sum) == x_of(&w->P)) {
            say(&d->reasoning, ". That is −P, so %" PRId64 "P is the first multiple at infinity.",
                n + 1);
            d->answer = value_of_word(n + 1);
            return true;
        }
    }
    return false;
}

static bool pose_group_order(workings *w)
{
    draft *d = w->draft;
    draft_ask(d, "Find the order of the group of ", "mod ", small_phrase(w->p), ".");
    d->statement = pool_format(d->pool, "order(%" PRId64 ")", w->p);
    draft_reason_by_table(d, w->p);
    const int64_t N = draft_lift(d, w->p, 1);
    say(&d->reasoning,
        " = %" PRId64 ". No solution is singular, and the group also has the point at infinity, so "
        "its order is N + 1 = %" PRId64 " + 1",
        N, N);
    return draft_conclude(d, N + 1);
}

bool pose_group(draft *d)
{
    static bool (*const cases[])(workings *) = {pose_sum, pose_double, pose_point_order,
                                                pose_group_order};
    workings w = {.draft = d, .p = draft_prime(d, 4)};
    if (!draft_good(d, w.p))
        return false;
    const value zero = value_of_word(0);
    home_init(&w.home, (const value[]){zero, zero, zero, value_of_word(d->A), value_of_word(d->B)},
              pool_word(d->pool, w.p));
    group_point_init(&w.P);
    group_point_init(&w.Q);
    group_point_init(&w.sum);
    const bool is_posed = throw_point(&w.P, &w) && cases[d->turn % LENGTH_OF(cases)](&w);
    group_point_clear(&w.P);
    group_point_clear(&w.Q);
    group_point_clear(&w.sum);
    home_clear(&w.home);
    return is_posed;
}
