#include "ui/session.h"

#include <errno.h>
#include <signal.h>
#include <string.h>
#include <unistd.h>

#include "lang/sweep.h"
#include "ui/signals.h"
#include "ui/worker.h"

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

/* SIGHUP may be ignored, or never be sent, and long work reads no key that would fail. */
void session_attend(session *s)
{
    if (s->front->interactive && !s->over && !isatty(STDIN_FILENO)) {
        raise(SIGHUP);
        s->over = true;
    }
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
    if (told.kind == FAILURE_INTERRUPTED && signals_out_of_time())
        worker_blame_time(&told);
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
