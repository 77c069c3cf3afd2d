#include "lang/crew.h"

#include <math.h>

#include "base/bounds.h"
#include "base/conveyor.h"
#include "base/memory.h"
#include "lang/deputy.h"

enum {
    ROOM_FOR_THREAD = 32 << 20, /* of the memory limit, for its stack and its share of the work */
    BYTES_AHEAD = 4 << 20,      /* that the waiting cases aim to take, for each thread */
    CASES_AHEAD = 4096,         /* for each thread, at most */
    LEAST_AHEAD = 2,
    LONGEST_STRIDE = 1024,
    NOTABLE_BYTES = 4096,
    CACHE_LINE = 64,
};

/* How often new cases are handed over, and how long the wait for one is before it is long work. */
static const double STRIDE_SECONDS = 2e-4, LONG_WAIT = 5 * BLINK_SECONDS;

/* What has become of a case on another thread. If it is faulty, it is evaluated again. */
typedef struct {
    uint64_t next; /* the number of the case after it */
    double bytes;  /* of values that were made and not dropped */
    case_result result;
    bool has_curve, was_long;
} ticket;

typedef struct {
    crew *crew;
    evaluator *evaluator;
    value *places[BOUND_CLAUSE_NAMES];
    ticket *ticket; /* of the case in hand */
    char apart[CACHE_LINE];
} member;

struct crew {
    case_plan plan;
    const expr *binders[BOUND_CLAUSE_NAMES];
    size_t name_count;
    conveyor *conveyor;
    member *members;
    uint32_t threads;

    /* Case number n has the place n % capacity in each of these. That is a power of two. */
    size_t capacity;
    value *names, *things;
    ticket *tickets;
    curve_use *curves;

    atomic_bool minds_curves; /* it can still matter which curve a case has used */
    int64_t most_held;
    char apart[CACHE_LINE];
    _Atomic int64_t held; /* the bytes of the notable cases that wait for their visit */

    /* The rest is for the statement's thread alone. */
    evaluator *evaluator;
    uint64_t added, visited;
    size_t window;   /* how many cases may wait */
    double heaviest; /* the bytes of a case, among those since the window was last set */
    uint32_t stride, steps_left;
    double exchanged_at, visited_at;
};

static size_t place_of(const crew *c, uint64_t number)
{
    return number & (c->capacity - 1);
}

static value *names_at(const crew *c, size_t place)
{
    return c->names + place * c->name_count;
}

static value *things_at(const crew *c, size_t place)
{
    return c->things + place * c->plan.thing_count;
}

static void count_held(crew *c, const ticket *t, int64_t sign)
{
    if (t->bytes > NOTABLE_BYTES)
        atomic_fetch_add_explicit(&c->held, sign * (int64_t)t->bytes, memory_order_relaxed);
}

static bool permit(void *context, const char *activity)
{
    (void)activity;
    return !conveyor_is_stopped(((const member *)context)->crew->conveyor);
}

static void hear_progress(void *context, const char *activity, double fraction)
{
    (void)fraction;
    if (!permit(context, activity))
        job_cancel(((member *)context)->evaluator->job);
}

static void note_long_work(void *context)
{
    ((member *)context)->ticket->was_long = true;
}

/* What it adds to the outcome would be lost, so such a case is left to be done in its turn. */
static case_result attempt(const crew *c, const member *m, size_t place)
{
    evaluator *e = m->evaluator;
    for (size_t i = 0; i < c->name_count; i++)
        *m->places[i] = names_at(c, place)[i];
    const size_t notes = deputy_notes(e);
    e->curves.used = CURVES_NONE;
    const case_result result = case_evaluate(things_at(c, place), &c->plan, e);
    if (deputy_notes(e) == notes)
        return result;
    case_drop(result, things_at(c, place), &c->plan);
    return CASE_IS_FAULTY;
}

static void work(void *context, uint32_t thread, uint64_t number, uint32_t share)
{
    crew *c = context;
    member *m = &c->members[thread];
    const evaluator *e = m->evaluator;
    const size_t place = place_of(c, number);
    ticket *t = m->ticket = &c->tickets[place];
    *t = (ticket){.result = CASE_IS_FAULTY, .next = number + 1};
    if (atomic_load_explicit(&c->held, memory_order_relaxed) > c->most_held)
        return;
    e->job->threads = share;
    t->result = attempt(c, m, place);
    t->has_curve = t->result != CASE_IS_FAULTY && e->curves.used != CURVES_NONE &&
                   atomic_load_explicit(&c->minds_curves, memory_order_relaxed);
    if (t->has_curve)
        c->curves[place] = curve_cache_use(&e->curves);
    t->bytes = value_total_bytes();
    if (t->bytes != 0)
        value_adopt_bytes(-t->bytes);
    count_held(c, t, 1);
}

static uint32_t threads_for(const job *j)
{
    return (uint32_t)fmin(j->threads, job_room(j) / ROOM_FOR_THREAD);
}

static void crew_free(crew *c);

void crew_await_stragglers(evaluator *e)
{
    if (e->stragglers != NULL)
        crew_free(e->stragglers);
    e->stragglers = NULL;
}

bool crew_is_possible(evaluator *e)
{
    if (e->stragglers != NULL && !conveyor_is_busy(e->stragglers->conveyor))
        crew_await_stragglers(e);
    return e->stragglers == NULL && threads_for(e->job) > 1;
}

/* Together the threads have half the room. A case that needs more fails there, and not in its turn.
 */
static void hire(member *m, crew *c)
{
    m->crew = c;
    m->evaluator =
        deputy_new(c->evaluator, job_room(c->evaluator->job) / 2 / c->threads,
                   (observer){.context = m, .permit = permit, .progress = hear_progress});
    m->evaluator->before_waiting = note_long_work;
    m->evaluator->waiting_context = m;
    for (size_t i = 0; i < c->name_count; i++)
        m->places[i] = clause_bind(&(hidden_name){0}, c->binders[i], m->evaluator);
}

crew *crew_start(const case_plan *plan, evaluator *e)
{
    crew *c = memory_new(1, sizeof *c);
    const uint32_t threads = threads_for(e->job);
    const double now = machine_clock();
    *c = (crew){.plan = *plan,
                .threads = threads,
                .members = memory_new(threads, sizeof(member)),
                .capacity = 1,
                .minds_curves = true,
                .most_held = (int64_t)fmin(job_room(e->job) / 4, 1e18),
                .evaluator = e,
                .window = (size_t)LEAST_AHEAD * threads,
                .stride = threads,
                .steps_left = threads,
                .exchanged_at = now,
                .visited_at = now};
    for (const expr *binder = plan->clause; (binder = clause_next_binder(binder)) != NULL;)
        c->binders[c->name_count++] = binder;
    const size_t bytes = (c->name_count + plan->thing_count) * sizeof(value);
    while (c->capacity < c->window || (c->capacity < (size_t)CASES_AHEAD * threads &&
                                       c->capacity * bytes < (size_t)BYTES_AHEAD * threads / 4))
        c->capacity *= 2;
    c->names = memory_resize(NULL, c->capacity, c->name_count * sizeof(value));
    c->things = memory_resize(NULL, c->capacity, plan->thing_count * sizeof(value));
    c->tickets = memory_new(c->capacity, sizeof *c->tickets);
    c->curves = memory_resize(NULL, c->capacity, sizeof *c->curves);
    for (uint32_t i = 0; i < threads; i++)
        hire(&c->members[i], c);
    c->conveyor = conveyor_start(threads, work, c);
    if (c->conveyor != NULL)
        return c;
    crew_free(c);
    return NULL;
}

/* From here on the case's values count as this thread's. */
static void adopt(crew *c, const ticket *t)
{
    if (t->bytes == 0)
        return;
    value_adopt_bytes(t->bytes);
    count_held(c, t, -1);
    c->heaviest = fmax(c->heaviest, t->bytes);
}

static void drop_names(const crew *c, size_t place)
{
    for (size_t i = 0; i < c->name_count; i++)
        value_drop(names_at(c, place)[i]);
}

static case_verdict visit(crew *c, size_t place)
{
    evaluator *e = c->evaluator;
    const ticket t = c->tickets[place];
    adopt(c, &t);
    value *things = things_at(c, place);
    if (t.result == CASE_IS_FAULTY)
        return case_visit(case_evaluate(things, &c->plan, e), things, &c->plan, e);
    if (t.was_long && e->before_waiting != NULL)
        e->before_waiting(e->waiting_context);
    if (c->plan.tells_each_curve)
        e->curves.used = CURVES_NONE;
    if (t.has_curve) {
        curve_cache_repeat_use(&e->curves, &c->curves[place]);
        curve_use_drop(&c->curves[place]);
    }
    return case_visit(t.result, things, &c->plan, e);
}

static case_verdict visit_up_to(crew *c, uint64_t end)
{
    evaluator *e = c->evaluator;
    hidden_name before[BOUND_CLAUSE_NAMES];
    value *places[BOUND_CLAUSE_NAMES];
    const size_t count = c->name_count;
    for (size_t i = 0; i < count; i++)
        places[i] = clause_bind(&before[i], c->binders[i], e);
    case_verdict verdict = CASE_NEXT;
    for (; verdict == CASE_NEXT && c->visited < end; c->visited++) {
        const size_t place = place_of(c, c->visited);
        for (size_t i = 0; i < count; i++)
            *places[i] = names_at(c, place)[i];
        verdict = visit(c, place);
        for (size_t i = count; verdict == CASE_FAILED && i-- > 0;)
            clause_note_case(e->failure, c->binders[i], names_at(c, place)[i]);
        drop_names(c, place);
    }
    for (size_t i = count; i-- > 0;)
        clause_unbind(&before[i], c->binders[i], e);
    if (e->curves.used == CURVES_SEVERAL && !c->plan.tells_each_curve &&
        atomic_load_explicit(&c->minds_curves, memory_order_relaxed))
        atomic_store_explicit(&c->minds_curves, false, memory_order_relaxed);
    return verdict;
}

/* Hands over the new cases, and visits those that are done, until no more than `left` wait. */
static case_verdict exchange(crew *c, uint64_t left)
{
    evaluator *e = c->evaluator;
    const uint64_t wanted = c->added > left ? c->added - left : 0;
    case_verdict verdict = CASE_NEXT;
    do {
        const uint64_t done = conveyor_exchange(c->conveyor, c->added, wanted);
        const bool has_news = done > c->visited;
        if (has_news)
            verdict = visit_up_to(c, done);
        c->exchanged_at = machine_clock();
        if (has_news)
            c->visited_at = c->exchanged_at;
        else if (c->exchanged_at - c->visited_at > LONG_WAIT && e->before_waiting != NULL)
            e->before_waiting(e->waiting_context);
        if (verdict == CASE_NEXT && !evaluator_pulse(e))
            verdict = CASE_FAILED;
    } while (verdict == CASE_NEXT && c->visited < wanted);
    return verdict;
}

/* Many cases keep the threads busy while one of them is slow, but they must not fill the memory. */
static void fit_window(crew *c)
{
    const double fitting = (double)BYTES_AHEAD * c->threads / (c->heaviest + 1);
    const double most = fmin(2 * (double)c->window, (double)c->capacity);
    c->window = (size_t)fmax(fmin(fitting, most), LEAST_AHEAD * c->threads);
    c->heaviest = 0;
}

case_verdict crew_add(crew *c, const value *names)
{
    if (names != NULL) {
        value *kept = names_at(c, place_of(c, c->added++));
        for (size_t i = 0; i < c->name_count; i++) {
            value_put(&kept[i], value_share(names[i]));
            if (kept[i].kind > VALUE_WORD)
                c->heaviest = fmax(c->heaviest, value_bytes(kept[i]));
        }
    }
    if (--c->steps_left > 0 && c->added - c->visited < c->window)
        return CASE_NEXT;
    const bool is_quick = machine_clock() - c->exchanged_at < STRIDE_SECONDS;
    c->stride = !is_quick                    ? (c->stride + 1) / 2
                : c->stride < LONGEST_STRIDE ? 2 * c->stride
                                             : c->stride;
    c->steps_left = c->stride;
    fit_window(c);
    return exchange(c, c->added - c->visited < c->window ? c->window : c->window * 3 / 4);
}

case_verdict crew_drain(crew *c)
{
    return c->visited < c->added ? exchange(c, 0) : CASE_NEXT;
}

const value *crew_turn(const crew *c)
{
    return c->visited < c->added ? names_at(c, place_of(c, c->visited)) : NULL;
}

double crew_progress(const crew *c, uint64_t before)
{
    return (double)(before + c->visited) / (double)(before + c->added);
}

void crew_dismiss(crew *c)
{
    conveyor_stop(c->conveyor);
    if (!conveyor_is_busy(c->conveyor) || c->evaluator->stragglers != NULL)
        crew_free(c);
    else
        c->evaluator->stragglers = c;
}

static void crew_free(crew *c)
{
    if (c->conveyor != NULL)
        conveyor_free(c->conveyor);
    for (; c->visited < c->added; c->visited++) {
        const size_t place = place_of(c, c->visited);
        const ticket t = c->tickets[place].next == c->visited + 1
                             ? c->tickets[place]
                             : (ticket){.result = CASE_IS_FAULTY};
        adopt(c, &t);
        case_drop(t.result, things_at(c, place), &c->plan);
        if (t.has_curve)
            curve_use_drop(&c->curves[place]);
        drop_names(c, place);
    }
    for (uint32_t i = 0; i < c->threads; i++) {
        crew_await_stragglers(c->members[i].evaluator);
        deputy_free(c->members[i].evaluator);
    }
    free(c->members);
    free(c->names);
    free(c->things);
    free(c->tickets);
    free(c->curves);
    free(c);
}
