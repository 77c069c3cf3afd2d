#include "ui/session.h"

#include <errno.h>
#include <string.h>

#include "lang/keepsake.h"
#include "lang/last_result.h"
#include "lang/splitting.h"
#include "lang/sweep.h"
#include "ui/actions.h"
#include "ui/monitor.h"
#include "ui/signals.h"
#include "ui/supervise.h"

style session_style(const session *s, channel where)
{
    style result = {.format = s->format, .ascii = s->ascii, .digits = s->state.settings.digits};
    s->front->fit(&result, where);
    if (s->format != FORMAT_TEXT && where == CHANNEL_RESULTS)
        result = (style){.format = s->format, .ascii = s->ascii};
    return result;
}

/* A reader that has had enough, like head, needs no message. */
static void check_output(session *s, int error)
{
    if (error == 0 || s->is_mute)
        return;
    s->over = s->is_mute = true;
    s->status = EXIT_FAILED;
    if (error != EPIPE) {
        const phrase message =
            brief_format("error: cannot write the output: %s\n", strerror(error));
        s->front->write(CHANNEL_PROBLEMS, message.text, strlen(message.text));
    }
}

void session_write(session *s, channel where, const text *lines)
{
    if (lines->length == 0)
        return;
    minutes_add(&s->minutes, lines->bytes, lines->length, s->front->interactive);
    check_output(s, s->front->write(where, lines->bytes, lines->length));
}

void session_attend(session *s)
{
    check_output(s, s->front->attend());
}

void session_show(session *s, const report *r)
{
    text lines = {0};
    const style look = session_style(s, CHANNEL_RESULTS);
    render_report(&(canvas){&lines, &look}, r, (text_list){0});
    session_write(s, CHANNEL_RESULTS, &lines);
    text_clear(&lines);
}

void session_fail(session *s, const failure *f, size_t offset, const origin *where)
{
    failure told = *f;
    for (const loop_name *name = s->loop_names; name != NULL; name = name->outer)
        clause_note_case(&told, name->binder, name->value);
    const channel to = s->format == FORMAT_JSON ? CHANNEL_RESULTS : CHANNEL_PROBLEMS;
    const style look = session_style(s, to);
    text lines = {0};
    render_failure(&(canvas){&lines, &look}, &told, offset, where);
    session_write(s, to, &lines);
    text_clear(&lines);
    if (s->status == EXIT_OK && !s->front->interactive)
        s->status = EXIT_FAILED;
}

void session_warn(session *s, const char *warning)
{
    const style look = session_style(s, CHANNEL_PROBLEMS);
    text lines = {0};
    render_warning(&(canvas){&lines, &look}, warning);
    session_write(s, CHANNEL_PROBLEMS, &lines);
    text_clear(&lines);
}

void session_refresh(session *s)
{
    if (s->front->panel != NULL)
        s->front->panel(view_of_state(&s->state), (panel_moment){.forming = -1});
}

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

/* *takes_line says that it is a loop, to which the rest of the line belongs. */
static bool run_statement(session *s, const origin *where, size_t start, size_t end,
                          bool *takes_line)
{
    statement st;
    outcome o;
    text shown = {0};
    failure f;
    caret c = {0};
    f.kind = FAILURE_NONE;
    const bool ok = statement_parse(&st, &s->state, where->line, start, end, &f, &c) &&
                    (!signals_stop_work() || FAIL(&f, FAILURE_INTERRUPTED, "interrupted")) &&
                    supervise_statement(&o, &shown, s, &st, &f, &c) &&
                    conclude(s, &(errand){&st, &o, where, &f, &c}, &shown);
    if (!ok && f.kind != FAILURE_NONE && !s->over)
        session_fail(s, &f, c.placed ? c.offset : st.start, where);
    *takes_line = st.command != NULL && st.command->takes_line;
    statement_clear(&st);
    text_clear(&shown);
    return ok;
}

bool session_run_rest(session *s, const origin *where, size_t start)
{
    const char *line = where->line;
    for (bool takes_line = false; !s->over;) {
        const size_t end = splitting_statement_end(line, start);
        if (!splitting_is_blank(line, start, end) &&
            !run_statement(s, where, start, end, &takes_line) &&
            (!s->keep_going || s->depth > 0 || s->loop_depth > 0 || signals_stop_work()))
            return false;
        if (line[end] != ';' || takes_line)
            break;
        start = end + 1;
    }
    return !s->over;
}

bool session_run_line(session *s, const origin *where)
{
    const size_t start = splitting_skip_prompt(where->line);
    if (s->depth == 0)
        minutes_add_typed(&s->minutes, where->line + start, s->front->interactive);
    return session_run_rest(s, where, start);
}
