#include "ui/monitor.h"

#include <stdio.h>
#include <string.h>

#include "ui/signals.h"

static const double QUIET = 0.15, FRAME = 0.08, TIME_TO_ESTIMATE = 0.3;

void monitor_show_rows(monitor *m)
{
    session_write(m->session, CHANNEL_RESULTS, &m->rows);
    text_truncate(&m->rows, 0);
}

static void show_sizes(const monitor *m)
{
    view v = view_of_work(&m->session->state);
    EACH (integer_size, size, m->sizes)
        LIST_ADD(v.pool, v.sized.sizes, sizes_keep_one(v.pool, size));
    const bool forming = strcmp(m->activity, "forming M") == 0;
    m->session->front->panel(v, (panel_moment){.forming = forming ? m->fraction : -1});
}

static void show_status(monitor *m, double now)
{
    const double spent = now - m->activity_started;
    const bool can_estimate = m->fraction > 0 && spent > TIME_TO_ESTIMATE;
    const style look = session_style(m->session, CHANNEL_PROBLEMS);
    text line = {0};
    render_progress(&(canvas){&line, &look}, m->activity, m->fraction, now - m->started,
                    can_estimate ? spent * (1 - m->fraction) / m->fraction : -1);
    m->session->front->status(text_view(&line));
    m->has_status = true;
    text_clear(&line);
}

void monitor_start(monitor *m, session *s)
{
    const double now = machine_clock();
    *m = (monitor){
        .session = s, .started = now, .shown_at = now, .activity = "working", .fraction = -1};
}

void monitor_progress(monitor *m, const char *activity, double fraction)
{
    if (strcmp(activity, m->activity) != 0) {
        snprintf(m->activity, sizeof m->activity, "%s", activity);
        m->activity_started = machine_clock();
    }
    m->fraction = fraction;
    m->row_count = 0; /* so that the next row looks around */
}

void monitor_size(monitor *m, const integer_size *size)
{
    m->pool = m->pool != NULL ? m->pool : pool_new();
    size_t i = 0;
    while (i < m->sizes.count && (strcmp(m->sizes.items[i].name, size->name) != 0 ||
                                  strcmp(m->sizes.items[i].term, size->term) != 0))
        i++;
    if (i == m->sizes.count)
        LIST_ADD(m->pool, m->sizes, *size);
    m->sizes.items[i] = sizes_keep_one(m->pool, size);
}

bool monitor_look(monitor *m)
{
    const double now = machine_clock();
    const double limit = m->session->state.settings.timeout;
    if (now - m->shown_at >= FRAME) {
        m->shown_at = now;
        monitor_show_rows(m);
        if (m->sizes.count > 0)
            show_sizes(m);
        if (now - m->started >= QUIET)
            show_status(m, now);
        session_attend(m->session);
    }
    m->timed_out = limit > 0 && now - m->started > limit;
    return !m->timed_out && !signals_stop_work() && !m->session->over;
}

void monitor_stop(monitor *m, failure *f)
{
    monitor_show_rows(m);
    if (m->has_status)
        m->session->front->status("");
    if (m->timed_out && f->kind == FAILURE_INTERRUPTED) {
        /* The case, as in "at i = 3: ", stays in front. */
        char *colon = starts_with(f->message, "at ") ? strrchr(f->message, ':') : NULL;
        *(colon != NULL ? colon + 1 : f->message) = '\0';
        failure_append(f, "%sstopped at the time limit of %s s; see: set timeout",
                       colon != NULL ? " " : "",
                       settings_get(&m->session->state.settings, SETTING_TIMEOUT).text);
    }
    pool_release(m->pool);
    text_clear(&m->rows);
}
