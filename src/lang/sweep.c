#include "lang/sweep.h"

#include <inttypes.h>
#include <string.h>

#include "base/bounds.h"
#include "lang/cursor.h"
#include "lang/evaluate.h"
#include "lang/kinds.h"
#include "lang/list.h"
#include "lang/written.h"

struct sweep {
    case_verdict (*visit)(void *context, evaluator *e);
    void *context;
    const expr *condition;
    bool is_stored;                            /* each case gives an item of a list */
    const cursor *cursors[BOUND_CLAUSE_NAMES]; /* of the names that have a value by now */
    size_t count;
    struct {
        const expr *binder;
        value value; /* none between two items */
    } names[BOUND_CLAUSE_NAMES];
};

double sweep_progress(const sweep *s)
{
    double done = 0;
    double share = 1;
    for (size_t i = 0; i < s->count; i++) {
        done += share * cursor_progress(s->cursors[i]);
        share /= 1 + cursor_length(s->cursors[i]) - !s->cursors[i]->only_primes;
    }
    return done < 1 ? done : 1;
}

void sweep_write_case(text *out, const sweep *s)
{
    for (size_t i = 0; i < s->count && s->names[i].value.kind != VALUE_NONE; i++)
        text_addf(out, "%s%s = %s", i > 0 ? ", " : "", s->names[i].binder->name,
                  value_brief(s->names[i].value).text);
}

static bool open_list(cursor *c, const expr *list, evaluator *e)
{
    const bool only_primes = cursor_wants_primes(e->state, list);
    value v;
    return evaluate(&v, only_primes ? list->first : list, e) &&
           (cursor_open(c, v, only_primes, e->failure) || evaluator_blame(e, list));
}

static case_verdict visit_case(const sweep *s, evaluator *e)
{
    bool is_wanted = true;
    if (!evaluator_spend(e, 1) ||
        (s->condition != NULL && !evaluate_truth(&is_wanted, s->condition, e)))
        return CASE_FAILED;
    return is_wanted ? s->visit(s->context, e) : CASE_NEXT;
}

static case_verdict run_binder(sweep *s, const expr *binder, evaluator *e)
{
    cursor c;
    if (!evaluator_spend(e, 16) || !open_list(&c, binder->first, e))
        return CASE_FAILED;
    const expr *inner = clause_next_binder(binder);
    const bool all_are_kept = s->is_stored && inner == NULL && s->condition == NULL;
    value *place = evaluator_place(e, binder);
    const value before = *place;
    const bool is_coefficient = binder->tag < CURVE_COEFFICIENTS;
    const value *outer_place = is_coefficient ? e->coefficients[binder->tag] : NULL;
    if (is_coefficient)
        e->coefficients[binder->tag] = place;
    const size_t level = s->count++;
    s->cursors[level] = &c;
    s->names[level].binder = binder;
    case_verdict verdict =
        !all_are_kept || list_admit(cursor_length(&c), e->job) ? CASE_NEXT : CASE_FAILED;
    while (verdict == CASE_NEXT) {
        value item;
        if (!cursor_next(&item, &c, e->job))
            verdict = CASE_FAILED;
        if (item.kind == VALUE_NONE)
            break;
        *place = s->names[level].value = item;
        verdict = inner != NULL ? run_binder(s, inner, e) : visit_case(s, e);
        if (verdict == CASE_FAILED && e->failure->reason != REASON_LIST_TOO_LONG)
            clause_note_case(e->failure, binder, item);
        s->names[level].value.kind = VALUE_NONE;
        value_drop(item);
    }
    s->cursors[--s->count] = NULL;
    *place = before;
    if (is_coefficient)
        e->coefficients[binder->tag] = outer_place;
    cursor_close(&c);
    return verdict;
}

static bool run_clause(sweep s, const expr *clause, evaluator *e)
{
    s.condition = clause_condition(clause);
    const sweep *outer = e->sweep;
    e->sweep = outer != NULL ? outer : &s;
    const case_verdict verdict = run_binder(&s, clause->first, e);
    e->sweep = outer;
    if (outer == NULL && e->told_at > 0)
        evaluator_tell_case(e);
    return verdict != CASE_FAILED;
}

bool sweep_cases(const expr *clause, case_verdict (*visit)(void *context, evaluator *e),
                 void *context, evaluator *e)
{
    return run_clause((sweep){.visit = visit, .context = context}, clause, e);
}

typedef struct {
    const expr *body;
    bool (*take)(void *context, value item, evaluator *e);
    void *context;
} relay;

static case_verdict relay_item(void *context, evaluator *e)
{
    const relay *r = context;
    value item;
    return evaluate(&item, r->body, e) && r->take(r->context, item, e) ? CASE_NEXT : CASE_FAILED;
}

/* The cursor stands in a sweep of its own, so that it has progress to show. */
static bool take_each(cursor *c, const relay *r, evaluator *e)
{
    const sweep s = {.cursors = {c}, .count = 1};
    const sweep *outer = e->sweep;
    e->sweep = outer != NULL ? outer : &s;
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
    return take_all(list, false, typed, &(relay){NULL, take, context}, e);
}

bool sweep_items(const expr *list, bool (*take)(void *context, value item, evaluator *e),
                 void *context, evaluator *e)
{
    relay r = {list->first, take, context};
    if (form_is(list, FORM_COMPREHENSION))
        return run_clause(
            (sweep){.visit = relay_item, .context = &r, .is_stored = take == add_item},
            list->first->next, e);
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
