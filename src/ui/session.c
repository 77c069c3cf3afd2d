#include "ui/session.h"

#include <errno.h>
#include <string.h>

#include "shell/statement.h"
#include "shell/view.h"
#include "ui/monitor.h"
#include "ui/signals.h"

/* Writing out more than this in decimal is work for a worker. */
enum { LIGHT_LIMBS = 1 << 14 };

typedef bool action(session *s, record *report, failure *f);

typedef struct {
    monitor monitor; /* first, so that a task is its own monitor */
    const char *line;
    size_t start, end;
} task;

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
    if (lines->length > 0)
        check_output(s, s->front->write(where, lines->bytes, lines->length));
}

void session_attend(session *s)
{
    check_output(s, s->front->attend());
}

void session_show(session *s, record *report)
{
    text lines = {0};
    const style look = session_style(s, CHANNEL_RESULTS);
    render_report(&(canvas){&lines, &look}, report);
    session_write(s, CHANNEL_RESULTS, &lines);
    text_clear(&lines);
}

void session_fail(session *s, const failure *f, const origin *where)
{
    const channel to = s->format == FORMAT_JSON ? CHANNEL_RESULTS : CHANNEL_PROBLEMS;
    const style look = session_style(s, to);
    text lines = {0};
    render_failure(&(canvas){&lines, &look}, f, where);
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

static bool action_quit(session *s, record *report, failure *f)
{
    (void)f;
    session_show(s, report);
    s->over = true;
    return true;
}

static action *action_for(const session *s, const record *report)
{
    const char *name = record_text(report, "command");
    if (strcmp(name, "step") == 0 && s->front->interactive && s->format == FORMAT_TEXT)
        return action_step;
    if (strcmp(name, "demo") == 0 && record_get(report, "lesson") != NULL)
        return action_demo;
    return strcmp(name, "load") == 0   ? action_load
           : strcmp(name, "save") == 0 ? action_save
           : strcmp(name, "quit") == 0 ? action_quit
                                       : NULL;
}

static size_t limbs_in(const record *r)
{
    size_t limbs = r->type == RECORD_BIG ? mpz_size(r->as.big) : 0;
    RECORD_EACH (child, r)
        limbs += limbs_in(child);
    return limbs;
}

/* Runs the statement and renders its report, as "shown", so that both can be interrupted. */
static record *execute(void *context, job *j)
{
    const task *t = context;
    session *s = t->monitor.session;
    record *outcome = statement_run(&s->state, t->line, t->start, t->end, j);
    record *report = record_get(outcome, "report");
    if (outcome == NULL || action_for(s, report) != NULL)
        return outcome;
    if (limbs_in(report) > LIGHT_LIMBS && !job_announce_long(j, "writing the digits")) {
        record_free(outcome);
        return NULL;
    }
    if (record_first(record_get(outcome, "warnings")) != NULL)
        record_add_copy(report, "warnings", record_get(outcome, "warnings"));
    text lines = {0};
    const style look = session_style(s, CHANNEL_RESULTS);
    render_report(&(canvas){&lines, &look}, report);
    record_add_text(outcome, "shown", text_view(&lines));
    text_clear(&lines);
    return outcome;
}

static record *execute_somewhere(session *s, task *t, failure *f)
{
    job j = s->state.budget;

    j.watcher = monitor_start(&t->monitor, s);
    record *outcome = execute(t, &j);
    if (outcome == NULL && j.failure.kind == FAILURE_DECLINED) {

        j.failure = (failure){0};
        outcome = monitor_run_worker(&t->monitor, execute, &j);
    }
    monitor_stop(&t->monitor, &j.failure);
    *f = j.failure;
    return outcome;
}

static bool run_statement(session *s, const origin *where, size_t start, size_t end)
{
    task t = {.line = where->line, .start = start, .end = end};
    failure f = {0};
    record *outcome = NULL;
    if (signals_stop_work())
        failure_set(&f, FAILURE_INTERRUPTED, "interrupted");
    else
        outcome = execute_somewhere(s, &t, &f);

    bool ok = outcome != NULL;
    if (ok) {
        record *report = record_get(outcome, "report");
        action *act = action_for(s, report);
        const char *shown = record_text(outcome, "shown");
        f = (failure){0};
        state_commit(&s->state, outcome);
        if (*shown != '\0')
            check_output(s, s->front->write(CHANNEL_RESULTS, shown, strlen(shown)));
        if (s->front->show_mark != NULL && record_is(report, "command", "help"))
            s->front->show_mark();
        RECORD_EACH (warning, record_get(outcome, "warnings"))
            session_warn(s, warning->as.string);
        ok = act == NULL || act(s, report, &f);
    }
    record_free(outcome);
    failure_place(&f, lexer_next(where->line, start, end, false).start);
    if (!ok && f.kind != FAILURE_NONE && !s->over)
        session_fail(s, &f, where);
    return ok;
}

bool session_run_line(session *s, const origin *where)
{
    const char *line = where->line;
    for (size_t start = lexer_skip_prompt(line); !s->over;) {
        const size_t end = lexer_statement_end(line, start);
        const bool is_blank = lexer_next(line, start, end, false).kind == TOKEN_END;
        if (!is_blank && !run_statement(s, where, start, end) &&
            (!s->keep_going || s->depth > 0 || signals_stop_work()))
            return false;
        if (line[end] != ';')
            break;
        start = end + 1;
    }
    return !s->over;
}
