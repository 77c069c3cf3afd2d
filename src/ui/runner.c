#include "ui/runner.h"

#include <string.h>

#include "lang/last_result.h"
#include "lang/splitting.h"
#include "paste/paste.h"
#include "ui/actions.h"
#include "ui/signals.h"
#include "ui/supervise.h"

static bool action_quit(session *s, const errand *asked)
{
    session_show(s, &asked->outcome->report);
    s->over = true;
    return true;
}

static bool action_clear(session *s, const errand *asked)
{
    if (s->front->clear != NULL)
        s->front->clear();
    session_show(s, &asked->outcome->report);
    return true;
}

static bool conclude(session *s, const errand *asked, const text *shown)
{
    static action_body *const actions[] = {
        [ACTION_LOAD] = action_load,   [ACTION_SAVE] = action_save, [ACTION_EXPORT] = action_export,
        [ACTION_DEMO] = action_demo,   [ACTION_STEP] = action_step, [ACTION_LOOP] = action_loop,
        [ACTION_CLEAR] = action_clear, [ACTION_QUIT] = action_quit};
    const outcome *o = asked->outcome;
    if (o->is_result)
        last_result_take(&s->state, asked->statement, o);
    state_commit(&s->state, o);
    session_write(s, CHANNEL_RESULTS, shown);
    if (s->front->show_mark != NULL && o->report.form != NULL && o->report.form->is_read_from_top)
        s->front->show_mark();
    EACH (c_string, warning, o->warnings)
        session_warn(s, *warning);
    return o->action.kind == ACTION_NONE || actions[o->action.kind](s, asked);
}

/* How a statement is to be run, and what has been learnt of it. */
typedef struct {
    bool is_quiet; /* its result is not shown */
    foreign_sense sense;
    bool takes_line; /* it is a loop, to which the rest of the line belongs */
} manner;

static bool run_native(session *s, const origin *where, size_t start, size_t end, manner *how)
{
    statement st;
    outcome o;
    text shown = {0};
    failure f;
    caret c = {0};
    f.kind = FAILURE_NONE;
    const bool is_parsed = statement_parse(&st, &s->state, where->line, start, end, &f, &c);
    st.sense = how->sense;
    const bool ok =
        is_parsed && (!signals_stop_work() || FAIL(&f, FAILURE_INTERRUPTED, "interrupted")) &&
        supervise_statement(&o, &shown, s, &st, &f, &c) &&
        conclude(s, &(errand){&st, &o, where, &f, &c}, how->is_quiet ? &(text){0} : &shown);
    if (!ok && f.kind != FAILURE_NONE && !s->over)
        session_fail(s, &f, c.placed ? c.offset : st.start, where);
    how->takes_line = st.command != NULL && st.command->takes_line;
    statement_clear(&st);
    text_clear(&shown);
    return ok;
}

static void echo(session *s, const char *understood)
{
    const style look = session_style(s, CHANNEL_RESULTS);
    text lines = {0};
    render_echo(&(canvas){&lines, &look}, understood);
    session_write(s, CHANNEL_RESULTS, &lines);
    text_clear(&lines);
}

/* A program gets one result for one statement. A person also sees the curve that was understood. */
static bool run_rewritten(session *s, const rewriting *t, origin where)
{
    if (t->needs_echo && s->format == FORMAT_TEXT)
        echo(s, t->statements.items[t->main]);
    const bool is_outermost = t->statements.count > 1 && state_begin(&s->state);
    bool ok = true;
    for (size_t i = 0; ok && i < t->statements.count; i++) {
        where.line = t->statements.items[i];
        ok = run_native(
            s, &where, 0, strlen(where.line),
            &(manner){.is_quiet = i != t->main && s->format != FORMAT_TEXT, .sense = t->sense});
    }
    if (is_outermost)
        state_end(&s->state, ok);
    return ok;
}

static bool run_statement(session *s, const origin *where, size_t start, size_t end, manner *how)
{
    rewriting t;
    failure f;
    bool ok = paste_rewrite(&t, &s->state, where->line, start, end, &f);
    const size_t first = lexer_next(where->line, start, end, false).start;
    if (!ok) {
        session_fail(s, &f, first, where);
    } else if (t.statements.count > 0) {
        origin typed = *where;
        typed.column = origin_column(where, first);
        ok = run_rewritten(s, &t, typed);
    } else if (!t.is_remark) {
        ok = run_native(s, where, start, end, how);
    }
    if (ok && t.caution != NULL)
        session_warn(s, t.caution);
    pool_release(t.pool);
    return ok;
}

bool runner_run_rest(session *s, const origin *where, size_t start)
{
    const char *line = where->line;
    for (manner how = {0}; !s->over;) {
        const size_t end = splitting_statement_end(line, start);
        if (!splitting_is_blank(line, start, end) && !run_statement(s, where, start, end, &how) &&
            (!s->keep_going || s->depth > 0 || s->loop_depth > 0 || signals_stop_work()))
            return false;
        if (line[end] != ';' || how.takes_line)
            break;
        start = end + 1;
    }
    return !s->over;
}

bool runner_run_line(session *s, const origin *where)
{
    const size_t start = splitting_skip_prompt(where->line);
    if (s->depth == 0)
        minutes_add_typed(&s->minutes, where->line + start, s->front->interactive);
    return runner_run_rest(s, where, start);
}
