/* The series of the states satisfy a linear system, in which a branch has the coefficient
   p^multiplicity·T^content. So a denominator is 1 − pT, from the smooth zeros, times the
   determinants of the strongly connected components along a path. Cramer's rule bounds the degree
   of the numerator, which is then read off the first counts. */
#include "congruence/rational_series.h"

#include "arith/power_series.h"
#include "arith/valuation.h"
#include "base/bounds.h"

enum { SPARE_COUNTS = 8, BLINK_LIMBS = 1 << 21, MOST_LENGTH = 3 * BOUND_SERIES_DEGREE };

typedef LIST(size_t) index_list;

/* What Tarjan's search knows of a state. The last two are those of its component. */
typedef struct {
    size_t found, lowest; /* from 1 */
    bool is_on_path, is_on_stack, closes_cycle;
    bool is_open;       /* a walk goes on through it */
    index_list factors; /* of a denominator, beside 1 − pT; one may come several times */
    size_t excess;      /* at least the degree of the numerator less that of the denominator */
} mark;

typedef struct {
    const cycle_graph *graph;
    pool *pool;
    mark *marks;
    size_t *stack, height, found;
    LIST(integer_list) factors;
    job *job;
} solver;

/* A walk tells of every state that it reaches with the content t, and the sum of those paths'
   weights. */
typedef struct {
    void (*visit)(void *context, size_t state, size_t t, const mpz_t weight);
    void *context;
} visitor;

static size_t largest_content(const cycle_state *state)
{
    size_t largest = 0;
    EACH (cycle_branch, b, state->branches)
        largest = (size_t)b->content > largest ? (size_t)b->content : largest;
    return largest;
}

/* No content exceeds the degree, so only that many values of t are under way at once. */
static bool walk(const solver *s, size_t start, size_t length, visitor v)
{
    const size_t count = s->graph->states.count;
    const size_t rows = (size_t)polynomial_degree(s->graph->states.items[0].f) + 1;
    pool *scratch = pool_new();
    mpz_t *weights = power_series_new(scratch, rows * count + 1);
    mpz_ptr part = weights[rows * count];
    mpz_set_ui(weights[start], 1);
    bool ok = true;
    for (size_t t = 0; ok && t < length; t++) {
        double work = (double)count;
        for (size_t n = 0; n < count; n++) {
            mpz_ptr weight = weights[t % rows * count + n];
            if (mpz_sgn(weight) == 0)
                continue;
            v.visit(v.context, n, t, weight);
            if (t == 0 || s->marks[n].is_open) {
                EACH (cycle_branch, b, s->graph->states.items[n].branches) {
                    mpz_ptr next = weights[(t + (size_t)b->content) % rows * count + b->next];
                    valuation_shift(part, weight, s->graph->p, b->multiplicity);
                    mpz_add(next, next, part);
                    work += 50 + 4 * (double)mpz_size(part);
                }
            }
            mpz_set_ui(weight, 0);
        }
        ok = job_note_work(s->job, "summing", work / BLINK_LIMBS);
    }
    pool_release(scratch);
    return ok;
}

static bool admit_length(size_t length, const solver *s)
{
    const double bits = 2 * (double)length * (double)mpz_sizeinbase(s->graph->p, 2);
    if (length > MOST_LENGTH || bits > BOUND_SERIES_BITS)
        return REFUSE(&s->job->failure, REASON_SERIES_TOO_DEEP,
                      "series works from at most %s counts of %s bits, and this one needs more",
                      brief_grouped_ui(MOST_LENGTH).text, brief_grouped_ui(BOUND_SERIES_BITS).text);
    return job_reserve(s->job, bits * (double)length, "the series");
}

typedef struct {
    size_t home;
    mpz_t *series;
} return_trip;

static void note_return(void *context, size_t state, size_t t, const mpz_t weight)
{
    const return_trip *trip = context;
    if (state == trip->home)
        (t == 0 ? mpz_set : mpz_neg)(trip->series[t], weight);
}

/* Eliminating a state multiplies the determinant by 1 less the series of the first returns to it,
   among the states that are left. */
static bool find_determinant(integer_list *out, index_list members, size_t degree, solver *s)
{
    *out = (integer_list){0};
    LIST_ADD(s->pool, *out, pool_word(s->pool, 1));
    EACH (size_t, n, members)
        s->marks[*n].is_open = true;
    bool ok = admit_length(degree, s);
    EACH (size_t, n, members) {
        if (!ok || !s->marks[*n].closes_cycle)
            continue;
        pool *scratch = pool_new();
        return_trip trip = {*n, power_series_new(scratch, degree + 1)};
        s->marks[*n].is_open = false;
        ok = walk(s, *n, degree + 1, (visitor){note_return, &trip});
        *out = power_series_times(s->pool, *out,
                                  power_series_keep(scratch, trip.series, degree + 1), degree + 1);
        pool_release(scratch);
    }
    EACH (size_t, n, members)
        s->marks[*n].is_open = false;
    return ok;
}

static size_t times_in(index_list list, size_t index)
{
    size_t times = 0;
    EACH (size_t, n, list)
        times += *n == index;
    return times;
}

static size_t index_of_factor(integer_list factor, solver *s)
{
    for (size_t i = 0; i < s->factors.count; i++)
        if (power_series_equal(s->factors.items[i], factor))
            return i;
    LIST_ADD(s->pool, s->factors, factor);
    return s->factors.count - 1;
}

/* Every other component that this one leads to has been closed before. */
static bool close_component(index_list members, solver *s)
{
    index_list factors = {0};
    size_t degree = 0;
    size_t excess = 0;
    EACH (size_t, n, members) {
        degree += largest_content(&s->graph->states.items[*n]);
        EACH (cycle_branch, b, s->graph->states.items[*n].branches) {
            const mark *next = &s->marks[b->next];
            excess = next->excess > excess ? next->excess : excess;
            EACH (size_t, factor, next->factors)
                if (times_in(factors, *factor) < times_in(next->factors, *factor))
                    LIST_ADD(s->pool, factors, *factor);
        }
    }
    integer_list determinant;
    if (!find_determinant(&determinant, members, degree, s))
        return false;
    if (determinant.count > 1)
        LIST_ADD(s->pool, factors, index_of_factor(determinant, s));
    EACH (size_t, n, members) {
        s->marks[*n].is_on_stack = false;
        s->marks[*n].factors = factors;
        s->marks[*n].excess = excess + degree;
    }
    return true;
}

static bool search_from(size_t n, solver *s)
{
    mark *m = &s->marks[n];
    const size_t base = s->height;
    s->stack[s->height++] = n;
    m->found = m->lowest = ++s->found;
    m->is_on_path = m->is_on_stack = true;
    EACH (cycle_branch, b, s->graph->states.items[n].branches) {
        mark *next = &s->marks[b->next];
        next->closes_cycle |= next->is_on_path;
        if (next->found == 0 && !search_from(b->next, s))
            return false;
        if (next->is_on_stack && next->lowest < m->lowest)
            m->lowest = next->lowest;
    }
    m->is_on_path = false;
    if (m->lowest < m->found)
        return true;
    const index_list members = {s->stack + base, s->height - base};
    s->height = base;
    return close_component(members, s);
}

typedef struct {
    const cycle_graph *graph;
    size_t length;
    mpz_t *smooth, *whole; /* by k: the smooth zeros that begin to lift, and the classes that end */
    mpz_ptr part;
} solution_sums;

static void note_solutions(void *context, size_t state, size_t t, const mpz_t weight)
{
    const solution_sums *sum = context;
    const cycle_state *at = &sum->graph->states.items[state];
    mpz_addmul(sum->smooth[t + 1], weight, at->smooth);
    EACH (cycle_branch, b, at->branches) {
        for (int64_t k = 1; k <= b->content && t + (size_t)k < sum->length; k++) {
            valuation_shift(sum->part, weight, sum->graph->p,
                            b->multiplicity - 2 * (b->content - k));
            mpz_add(sum->whole[t + (size_t)k], sum->whole[t + (size_t)k], sum->part);
        }
    }
}

static bool find_counts(integer_list *out, pool *into, size_t length, solver *s)
{
    const cycle_graph *g = s->graph;
    solution_sums sum = {g, length, power_series_new(s->pool, length + 1),
                         power_series_new(s->pool, length), *power_series_new(s->pool, 1)};
    for (size_t n = 0; n < g->states.count; n++)
        s->marks[n].is_open = true;
    if (!walk(s, 0, length, (visitor){note_solutions, &sum}))
        return false;
    mpz_set_ui(sum.whole[0], 1);
    for (int64_t k = 0; k < (int64_t)length; k++) {
        const int64_t t = k > g->content ? k - g->content : 0;
        if (t > 0)
            mpz_addmul(sum.smooth[t], sum.smooth[t - 1], g->p);
        mpz_add(sum.part, sum.smooth[t], sum.whole[t]);
        valuation_shift(sum.part, sum.part, g->p, 2 * (k - t));
        LIST_ADD(into, *out, pool_integer(into, sum.part));
    }
    return true;
}

static bool solve(rational_series *out, pool *into, solver *s)
{
    if (!search_from(0, s))
        return false;
    mpz_t *smooth = power_series_new(s->pool, 2);
    mpz_set_ui(smooth[0], 1);
    mpz_neg(smooth[1], s->graph->p);
    index_list factors = s->marks[0].factors;
    LIST_ADD(s->pool, factors, index_of_factor(power_series_keep(s->pool, smooth, 2), s));

    size_t length = (size_t)s->graph->content + s->marks[0].excess + SPARE_COUNTS;
    EACH (size_t, n, factors)
        length += s->factors.items[*n].count - 1;
    if (!admit_length(length, s) || !find_counts(&out->counts, into, length, s))
        return false;
    integer_list top = out->counts;
    EACH (size_t, n, factors)
        top = power_series_times(s->pool, s->factors.items[*n], top, length);

    out->denominator = power_series_keep(into, smooth, 1);
    EACH (size_t, n, factors) {
        integer_list common;
        if (!power_series_gcd(&common, s->pool, top, s->factors.items[*n], s->job))
            return false;
        out->numerator = top = power_series_over(into, top, common);
        out->denominator =
            power_series_times(into, power_series_over(s->pool, s->factors.items[*n], common),
                               out->denominator, length);
    }
    return true;
}

bool rational_sum(rational_series *out, pool *into, const cycle_graph *g, job *j)
{
    *out = (rational_series){0};
    solver s = {.graph = g, .pool = pool_new(), .job = j};
    s.marks = pool_take(s.pool, g->states.count, sizeof *s.marks);
    s.stack = pool_take(s.pool, g->states.count, sizeof *s.stack);
    const bool ok = solve(out, into, &s);
    pool_release(s.pool);
    return ok;
}
