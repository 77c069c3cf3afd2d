/* From recorded steps to told ones, and from a told step to its smaller ones. */
#include <stdlib.h>

#include "explain/explain.h"
#include "explain/groups.h"
#include "explain/roots.h"

const char *step_finds(const speaker *w)
{
    return worked_out(w, &w->at.step->share->count);
}

static teller *teller_of(step_kind kind)
{
    /* The kinds are in groups, each of which ends before the next one's first. */
    static const struct {
        step_kind end;
        teller *tell;
    } groups[] = {{STEP_NODE, tell_count},           {STEP_CUSP, tell_node},
                  {STEP_SIMPLE_ROOTS, tell_cusp},    {STEP_COMPRESSION, tell_residual_cubic},
                  {STEP_PLANE_LEVEL, tell_descent},  {STEP_BASE_FIELD, tell_plane},
                  {STEP_MODEL, tell_field},          {STEP_BOX, tell_model},
                  {STEP_INVARIANTS, tell_term},      {STEP_FORMULA, tell_local},
                  {STEP_SERIES_SYSTEM, tell_series}, {STEP_KIND_COUNT, tell_plane_series}};
    size_t group = 0;
    while (kind >= groups[group].end)
        group++;
    return groups[group].tell;
}

static void tell_step(speaker *w, const step *s)
{
    w->at.step = s;
    w->at.p = s->p != NULL ? s->p : w->at.p;
    w->at.k = s->p != NULL ? s->k : w->at.k;
    const situation before = w->at;
    opener *open = teller_of(s->kind)(w, s);
    const step_share *share = s->share;
    if (share != NULL && s->stage == NULL && share->multiplicity > 0 &&
        mpz_sgn(share->adds.coefficient) != 0)
        tell(w, " Counted $%s$ times each, that adds $%s$ to the total.",
             power(w, share->multiplicity), as_value(w, &share->adds));
    told *t = conclude(w, step_rules[s->kind], open);
    t->step = s;
    t->equation = is_plane(w) ? NULL : equation_text(w, w->at.equation, "≡");
    t->at = before;
    t->at.n = w->at.n;
}

/* A factor of the modulus, and the check of a term, hold steps that are told in their place. */
void tell_steps(speaker *w, step_list steps)
{
    const situation start = w->at;
    EACH (step, s, steps) {
        if (s->kind == STEP_FACTOR || s->kind == STEP_CROSS_CHECK) {
            const step *factors = w->at.factors;
            w->at = start;
            w->at.factors = factors;
        }
        if (s->kind == STEP_FACTOR) {
            w->at.p = s->p;
            if (s->k == 1)
                tell(w, "Take the prime $p = %s$. ", the_prime(w));
            else
                tell(w, "Take the power $%s$, so $p = %s$ and $k = %s$. ", power(w, s->k),
                     the_prime(w), small(w, s->k));
        } else {
            tell_step(w, s);
        }
        if (s->kind == STEP_FACTOR || s->kind == STEP_CROSS_CHECK)
            tell_steps(w, s->inner);
    }
}

/* The formulas' steps are inside the check of a term, or before the term if it is a lift's. */
static step_list without_term(step_list steps)
{
    if (steps.count == 0)
        return steps;
    const step *last = &steps.items[steps.count - 1];
    if (last->kind == STEP_CROSS_CHECK)
        return last->inner;
    while (steps.items[steps.count - 1].kind >= STEP_BOX &&
           steps.items[steps.count - 1].kind < STEP_CROSS_CHECK)
        steps.count--;
    return steps;
}

told_list explain_steps(pool *into, const explanation *of)
{
    speaker w = {.pool = into};
    if (of->topic == OF_ROOTS) {
        tell_roots(&w, of);
        return w.steps;
    }
    if (of->topic == OF_GROUP) {
        tell_tasks(&w, of->tasks);
        return w.steps;
    }
    if (of->subject.plane != NULL)
        w.at.f = of->subject.plane->f;
    else
        w.at.equation = equation_of(&w, of->subject.coefficients);
    w.at.p = of->subject.p != NULL ? of->subject.p : of->subject.modulus;
    w.at.k = of->subject.p != NULL ? of->subject.k : 1;
    w.at.n = of->subject.field;
    tell_steps(&w, of->shows_term ? of->steps : without_term(of->steps));
    return w.steps;
}

step_list explain_outline(pool *into, told_list steps)
{
    step_list outline = {0};
    EACH (told, t, steps)
        if (t->at.group.task == NULL && t->at.unknown == NULL)
            LIST_ADD(into, outline, *t->step);
    return outline;
}

told_list explain_open(pool *into, const told *t)
{
    speaker w = {.pool = into, .at = t->at, .parent = t->number};
    if (t->opens)
        t->open(&w);
    return w.steps;
}

const told *explain_find(pool *into, const explanation *of, const char *number, failure *f)
{
    told_list steps = explain_steps(into, of);
    for (const told *found = NULL;; steps = explain_open(into, found)) {
        char *end = NULL;
        const unsigned long index = strtoul(number, &end, 10);
        if (index == 0 || index > steps.count) {
            if (steps.count == 0 && found != NULL)
                failure_set(f, FAILURE_DOMAIN, "step %s has no smaller steps", found->number);
            else
                failure_set(f, FAILURE_DOMAIN, "there is no such step: they run from %s to %s",
                            steps.items[0].number, steps.items[steps.count - 1].number);
            return NULL;
        }
        found = &steps.items[index - 1];
        if (*end != '.')
            return found;
        number = end + 1;
    }
}

static bool add_levels(told_list *all, pool *into, told_list steps)
{
    EACH (told, t, steps) {
        LIST_ADD(into, *all, *t);
        if (all->count > EXPLAIN_MOST_STEPS || !add_levels(all, into, explain_open(into, t)))
            return false;
    }
    return true;
}

bool explain_every_level(told_list *out, pool *into, const explanation *of, failure *f)
{
    *out = (told_list){0};
    return add_levels(out, into, explain_steps(into, of)) ||
           FAIL(f, FAILURE_LIMIT,
                "this would take more than %d steps; open them one by one with why",
                EXPLAIN_MOST_STEPS);
}
