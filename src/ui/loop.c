/* `for ...: STATEMENTS`. Each statement is one of the session's, and so is each list and condition.
 */
#include "base/bounds.h"
#include "lang/cursor.h"
#include "lang/sweep.h"
#include "ui/actions.h"
#include "ui/monitor.h"
#include "ui/runner.h"
#include "ui/supervise.h"

enum { QUICK_PRIME_BYTES = 128 };

typedef struct {
    session *session;
    const errand *asked;
    monitor monitor;
    const cursor *outermost;
} loop;

static bool compute(value *out, const loop *l, const expr *part)
{
    const errand *asked = l->asked;
    outcome o;
    const bool ok =
        supervise_part(&o, l->session, asked->statement, part, asked->failure, asked->caret);
    if (ok) {
        state_commit(&l->session->state, &o);
        EACH (c_string, warning, o.warnings)
            session_warn(l->session, *warning);
        *out = value_share(o.answer);
    }
    pool_release(o.pool);
    return ok;
}

/* The next of some very large primes may take long, so those are listed first, as long work. */
static bool open_list(cursor *c, const loop *l, const expr *list)
{
    bool only_primes = cursor_wants_primes(&l->session->state, list);
    value v;
    if (!compute(&v, l, only_primes ? list->first : list))
        return false;
    if (only_primes && v.kind == VALUE_RANGE &&
        value_bytes(v.body->parts[RANGE_HIGH]) > QUICK_PRIME_BYTES) {
        value_drop(v);
        only_primes = false;
        if (!compute(&v, l, list))
            return false;
    }
    return cursor_open(c, v, only_primes, l->asked->failure) ||
           caret_place(l->asked->caret, list->offset);
}

static bool run_case(loop *l)
{
    const action *act = &l->asked->outcome->action;
    const expr *condition = clause_condition(act->clause);
    value v = value_of_word(1);
    bool is_wanted = false;
    if (condition != NULL && !compute(&v, l, condition))
        return false;
    const bool ok = check_truth(&is_wanted, v, l->asked->failure);
    value_drop(v);
    return ok && (!is_wanted || runner_run_rest(l->session, l->asked->where, act->body));
}

static bool keep_watch(loop *l)
{
    if (machine_clock() - l->monitor.shown_at > BLINK_SECONDS)
        monitor_progress(&l->monitor, "repeating", cursor_progress(l->outermost));
    return monitor_look(&l->monitor) || FAIL(l->asked->failure, FAILURE_INTERRUPTED, "interrupted");
}

static bool run_binder(loop *l, const expr *binder)
{
    session *s = l->session;
    failure *f = l->asked->failure;
    cursor c;
    if (binder == NULL)
        return run_case(l);
    if (!open_list(&c, l, binder->first))
        return false;
    l->outermost = binder == l->asked->outcome->action.clause->first ? &c : l->outermost;
    const value before = value_share(s->state.symbols[binder->tag].value);
    loop_name name = {.binder = binder, .outer = s->loop_names};
    s->loop_names = &name;
    job unwatched = {0};
    bool ok = true;
    while (ok && cursor_next(&name.value, &c, &unwatched) && name.value.kind != VALUE_NONE) {
        state_assign(&s->state, binder->tag, value_share(name.value));
        ok = keep_watch(l) && run_binder(l, clause_next_binder(binder));
        if (!ok && f->kind != FAILURE_NONE)
            clause_note_case(f, binder, name.value);
        value_drop(name.value);
    }
    s->loop_names = name.outer;
    if (l->outermost == &c)
        l->outermost = NULL;
    state_assign(&s->state, binder->tag, before);
    cursor_close(&c);
    return ok;
}

bool action_loop(session *s, const errand *asked)
{
    if (s->loop_depth >= BOUND_LOOP_DEPTH)
        return FAIL(asked->failure, FAILURE_LIMIT, "loops nest at most %d deep", BOUND_LOOP_DEPTH);
    loop l = {.session = s, .asked = asked};
    const bool is_outermost = state_begin(&s->state);
    monitor_start(&l.monitor, s);
    s->loop_depth++;
    const bool ok = run_binder(&l, asked->outcome->action.clause->first) || s->over;
    s->loop_depth--;
    monitor_stop(&l.monitor, asked->failure);
    if (is_outermost)
        state_end(&s->state, ok);
    return ok;
}
