#include "lang/sweep.h"

#include <inttypes.h>

#include "base/bounds.h"
#include "base/memory.h"
#include "lang/crew.h"
#include "lang/cursor.h"
#include "lang/list.h"
#include "lang/names.h"
#include "lang/pace.h"
#include "lang/written.h"

enum { THINGS_AT_HAND = 8 };

typedef struct {
    case_plan plan;
    value *things;
    bool is_stored;                            /* each case gives an item of a list */
    const cursor *cursors[BOUND_CLAUSE_NAMES]; /* of the names that have a value by now */
    size_t count;
    value names[BOUND_CLAUSE_NAMES]; /* none between two items */

    pace pace;        /* of the cases that are done without the crew */
    crew *crew;       /* or NULL */
    bool is_sharing;  /* new cases go to the crew */
    bool has_ended;   /* at a case that the crew had, which is not the one in `names` */
    uint64_t stretch; /* the cases since the crew was last waited for */
} sweep;

static double sweep_progress(const void *context)
{
    const sweep *s = context;
    double done = s->count == 0 && s->crew != NULL;
    double share = 1;
    for (size_t i = 0; i < s->count; i++) {
        done += share * cursor_progress(s->cursors[i]);
        share /= 1 + cursor_length(s->cursors[i]) - !s->cursors[i]->only_primes;
    }
    return (done < 1 ? done : 1) * (s->crew != NULL ? crew_progress(s->crew, s->pace.cases) : 1);
}

static void write_case(text *out, const void *context)
{
    const sweep *s = context;
    const value *turn = s->crew != NULL ? crew_turn(s->crew) : NULL;
    const value *names = turn != NULL ? turn : s->names;
    const expr *binder = s->plan.clause;
    for (size_t i = 0; (binder = clause_next_binder(binder)) != NULL && names[i].kind != VALUE_NONE;
         i++)
        text_addf(out, "%s%s = %s", i > 0 ? ", " : "", binder->name, value_brief(names[i]).text);
}

static bool open_list(cursor *c, const expr *list, evaluator *e)
{
    const bool only_primes = cursor_wants_primes(e->state, list);
    value v;
    return evaluate(&v, only_primes ? list->first : list, e) &&
           (cursor_open(c, v, only_primes, e->failure) || evaluator_blame(e, list));
}

/* Threads are long work from the start, as a worker cannot be forked beside them. */
static bool consider_crew(sweep *s, evaluator *e)
{
    if (!pace_look(&s->pace) || !pace_leaves_enough(&s->pace, sweep_progress(s)))
        return true;
    if (s->crew == NULL && crew_is_possible(e)) {
        if (!job_note_work(e->job, SWEEPING, 1))
            return false;
        s->crew = crew_start(&s->plan, e);
    }
    s->is_sharing = s->crew != NULL;
    return true;
}

static case_verdict after_crew(sweep *s, case_verdict verdict)
{
    s->has_ended = verdict != CASE_NEXT;
    return verdict;
}

static case_verdict run_case(sweep *s, evaluator *e)
{
    s->stretch++;
    if (s->pace.cases == s->pace.next_look && !consider_crew(s, e))
        return CASE_FAILED;
    if (s->is_sharing)
        return after_crew(s, crew_add(s->crew, s->names));
    s->pace.cases++;
    return case_visit(case_evaluate(s->things, &s->plan, e), s->things, &s->plan, e);
}

/* The crew's cases are behind the names. Only a plain list may be evaluated ahead of its turn. */
static case_verdict prepare_for_list(sweep *s, const expr *list, evaluator *e)
{
    if (names_is_plain(e->state, cursor_wants_primes(e->state, list) ? list->first : list))
        return s->is_sharing ? after_crew(s, crew_add(s->crew, NULL)) : CASE_NEXT;
    const case_verdict verdict = after_crew(s, crew_drain(s->crew));
    if (s->is_sharing)
        pace_resume(&s->pace);
    s->is_sharing = pace_is_worth_a_wait(&s->pace, s->stretch);
    s->stretch = 0;
    return verdict;
}

static case_verdict run_binder(sweep *s, const expr *binder, evaluator *e)
{
    case_verdict verdict = s->crew != NULL ? prepare_for_list(s, binder->first, e) : CASE_NEXT;
    if (verdict != CASE_NEXT)
        return verdict;
    cursor c;
    if (!evaluator_spend(e, 16) || !open_list(&c, binder->first, e))
        return CASE_FAILED;
    const expr *inner = clause_next_binder(binder);
    const bool all_are_kept = s->is_stored && inner == NULL && s->plan.condition == NULL;
    hidden_name before;
    value *place = clause_bind(&before, binder, e);
    const size_t level = s->count++;
    s->cursors[level] = &c;
    if (all_are_kept && !list_admit(cursor_length(&c), e->job))
        verdict = CASE_FAILED;
    while (verdict == CASE_NEXT) {
        value item;
        if (!cursor_next(&item, &c, e->job))
            verdict = CASE_FAILED;
        if (item.kind == VALUE_NONE)
            break;
        value_put(place, item);
        value_put(&s->names[level], item);
        verdict = inner != NULL ? run_binder(s, inner, e) : run_case(s, e);
        if (verdict == CASE_FAILED && !s->has_ended)
            clause_note_case(e->failure, binder, item);
        s->names[level].kind = VALUE_NONE;
        value_drop(item);
    }
    s->cursors[--s->count] = NULL;
    clause_unbind(&before, binder, e);
    cursor_close(&c);
    return verdict;
}

/* A failure in a list comes after the cases that were found before it. */
static case_verdict end_crew(sweep *s, case_verdict verdict, evaluator *e)
{
    if (!s->has_ended) {
        const failure later = *e->failure;
        const caret its_place = *e->caret;
        *e->caret = (caret){0};
        const case_verdict earlier = crew_drain(s->crew);
        if (earlier == CASE_NEXT) {
            *e->failure = later;
            *e->caret = its_place;
        }
        verdict = earlier == CASE_NEXT ? verdict : earlier;
    }
    crew_dismiss(s->crew);
    s->crew = NULL;
    return verdict;
}

static bool run_clause(case_plan plan, bool is_stored, evaluator *e)
{
    for (plan.clause = plan.things; !form_is(plan.clause, FORM_CLAUSE); plan.thing_count++)
        plan.clause = plan.clause->next;
    plan.condition = clause_condition(plan.clause);
    value at_hand[THINGS_AT_HAND];
    sweep s = {.plan = plan,
               .things = plan.thing_count <= THINGS_AT_HAND
                             ? at_hand
                             : memory_new(plan.thing_count, sizeof(value)),
               .is_stored = is_stored,
               .pace.next_look = e->job->threads > 1 ? 0 : UINT64_MAX};
    const sweep_gauge gauge = {&s, sweep_progress, write_case};
    const sweep_gauge *outer = e->sweep;
    e->sweep = outer != NULL ? outer : &gauge;
    case_verdict verdict = run_binder(&s, plan.clause->first, e);
    if (s.crew != NULL)
        verdict = end_crew(&s, verdict, e);
    e->sweep = outer;
    if (outer == NULL && e->told_at > 0)
        evaluator_tell_case(e);
    if (s.things != at_hand)
        free(s.things);
    return verdict != CASE_FAILED;
}

bool sweep_cases(case_plan plan, evaluator *e)
{
    return run_clause(plan, false, e);
}

typedef struct {
    bool (*take)(void *context, value item, evaluator *e);
    void *context;
} relay;

static case_verdict relay_item(void *context, const value *item, evaluator *e)
{
    const relay *r = context;
    const value taken = item->kind == VALUE_WORD ? value_of_word(item->word) : value_share(*item);
    return r->take(r->context, taken, e) ? CASE_NEXT : CASE_FAILED;
}

/* The cursor stands in a sweep of its own, so that it has progress to show. */
static bool take_each(cursor *c, const relay *r, evaluator *e)
{
    const sweep s = {.cursors = {c}, .count = 1};
    const sweep_gauge gauge = {&s, sweep_progress, NULL};
    const sweep_gauge *outer = e->sweep;
    e->sweep = outer != NULL ? outer : &gauge;
    value item = {0};
    bool ok = true;
    while (ok &&
           (ok = evaluator_spend(e, c->only_primes ? 64 : 1) && cursor_next(&item, c, e->job)) &&
           item.kind != VALUE_NONE)
        ok = r->take(r->context, item, e);
    e->sweep = outer;
    return ok;
}

static bool add_item(void *context, value item, evaluator *e)
{
    return list_add(context, item, e->job);
}

static bool take_all(value v, bool only_primes, const expr *list, const relay *r, evaluator *e)
{
    cursor c;
    if (!only_primes && !check_list(v, "a single argument", e->failure)) {
        value_drop(v);
        return evaluator_blame(e, list);
    }
    if (!cursor_open(&c, v, only_primes, e->failure))
        return evaluator_blame(e, list);
    const bool ok =
        (r->take != add_item || list_admit(cursor_length(&c), e->job)) && take_each(&c, r, e);
    cursor_close(&c);
    return ok;
}

bool sweep_is_unstored(const expr *list, const evaluator *e)
{
    return form_is(list, FORM_COMPREHENSION) || cursor_wants_primes(e->state, list);
}

bool sweep_value(value list, const expr *typed,
                 bool (*take)(void *context, value item, evaluator *e), void *context, evaluator *e)
{
    return take_all(list, false, typed, &(relay){take, context}, e);
}

bool sweep_items(const expr *list, bool (*take)(void *context, value item, evaluator *e),
                 void *context, evaluator *e)
{
    relay r = {take, context};
    if (form_is(list, FORM_COMPREHENSION))
        return run_clause((case_plan){.things = list->first, .visit = relay_item, .context = &r},
                          take == add_item, e);
    const bool only_primes = cursor_wants_primes(e->state, list);
    value v;
    return evaluate(&v, only_primes ? list->first : list, e) &&
           take_all(v, only_primes, list, &r, e);
}

bool sweep_prime(value *out, const expr *primes, const expr *index, evaluator *e)
{
    cursor c;
    if (!open_list(&c, primes, e))
        return false;
    mpz_t wanted;
    mpz_init(wanted);
    bool ok = evaluate_integer(wanted, index, "an index", e) &&
              (mpz_sgn(wanted) > 0 ||
               FAIL(e->failure, FAILURE_DOMAIN,
                    "there is no item %s; the first item has the index 1", brief(wanted).text));
    value item = {0};
    for (uint64_t passed = 0; ok && mpz_cmp_ui(wanted, passed) > 0; passed++) {
        value_drop(item);
        item = (value){0};
        ok = evaluator_spend(e, 64) && cursor_next(&item, &c, e->job) &&
             (item.kind != VALUE_NONE ||
              FAIL(e->failure, FAILURE_DOMAIN, "there is no item %s in a list of length %" PRIu64,
                   brief(wanted).text, passed));
    }
    if (ok)
        *out = item;
    mpz_clear(wanted);
    cursor_close(&c);
    return ok || evaluator_blame(e, index);
}

bool sweep_collect(value *out, const expr *list, evaluator *e)
{
    list_builder items = {0};
    return list_finish(out, &items, sweep_items(list, add_item, &items, e));
}
