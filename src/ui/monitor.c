#include "ui/monitor.h"

#include <stdio.h>
#include <string.h>

#include "shell/statement.h"
#include "shell/view.h"
#include "ui/signals.h"
#include "ui/worker.h"

enum { ROW_BYTES = 1 << 16, ROWS_BETWEEN_LOOKS = 1024 };
static const double BLINK = 0.15, FRAME = 0.08, TIME_TO_ESTIMATE = 0.3;

static void release_record(void *r)
{
    record_free(r);
}

static void write_rows(monitor *m)
{
    session_write(m->session, CHANNEL_RESULTS, &m->rows);
    text_truncate(&m->rows, 0);
}

static void show_sizes(const monitor *m)
{
    record *view = view_of_work(&m->session->state);
    record *list = record_add_list(view, "sizes");
    for (size_t i = 0; i < m->sizes.count; i++)
        record_add_copy(list, NULL, m->sizes.entries[i].value);
    const bool forming = strcmp(m->activity, "forming M") == 0;
    m->session->front->panel(view, (panel_moment){.forming = forming ? m->fraction : -1});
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

static bool look_around(monitor *m)
{
    const double now = machine_clock();
    const double limit = m->session->state.settings.timeout;
    if (now - m->shown_at >= FRAME) {
        m->shown_at = now;
        write_rows(m);
        if (m->sizes.count > 0)
            show_sizes(m);
        if (now - m->started >= BLINK)
            show_status(m, now);
        session_attend(m->session);
    }
    m->timed_out = limit > 0 && now - m->started > limit;
    return !m->timed_out && !signals_stop_work() && !m->session->over;
}

static bool go_on(void *context, failure *f)
{
    return look_around(context) || FAIL(f, FAILURE_INTERRUPTED, "interrupted");
}

static void hear_progress(void *context, const char *activity, double fraction)
{
    monitor *m = context;
    if (strcmp(activity, m->activity) != 0) {
        snprintf(m->activity, sizeof m->activity, "%s", activity);
        m->activity_started = machine_clock();
    }
    m->fraction = fraction;
    m->row_count = 0; /* so that the next row looks around */
}

static void hear_size(void *context, const integer_size *size)
{
    record *entry = record_new(RECORD_OBJECT, NULL);
    adapt(entry, &integer_size_shape, size);
    monitor *m = context;
    text key = {0};
    text_addf(&key, "%s.%s", record_text(entry, "term"), record_text(entry, "name"));
    record_free(map_put(&m->sizes, text_view(&key), entry));
    text_clear(&key);
}

static void render_heading(void *context, text *out, const record *heading)
{
    monitor *m = context;
    m->row_style = session_style(m->session, CHANNEL_RESULTS);
    render_table_heading(&(canvas){out, &m->row_style}, &m->layout, heading);
}

static void render_row(void *context, text *out, const table_row *row)
{
    const monitor *m = context;
    render_table_row(&(canvas){out, &m->row_style}, &m->layout, row);
}

static void show_rows(void *context, const char *lines)
{
    monitor *m = context;
    text_add(&m->rows, lines);
    if (m->rows.length >= ROW_BYTES)
        write_rows(m);
}

static void hear_table(void *context, const record *heading)
{
    monitor *m = context;
    render_heading(m, &m->rows, heading);
}

static bool hear_row(void *context, const table_row *row)
{
    monitor *m = context;
    render_row(m, &m->rows, row);
    if (m->rows.length >= ROW_BYTES)
        write_rows(m);
    return m->row_count++ % ROWS_BETWEEN_LOOKS != 0 || look_around(m);
}

/* Whatever takes more than a blink is for a worker. */
static bool decline(void *context, const char *activity)
{
    (void)context, (void)activity;
    return false;
}

observer monitor_start(monitor *m, session *s)
{
    const double now = machine_clock();
    *m = (monitor){
        .session = s, .started = now, .shown_at = now, .activity = "working", .fraction = -1};
    statement_rows = (row_sink){m, hear_table, hear_row};
    return (observer){.context = m, .permit = decline, .progress = hear_progress};
}

record *monitor_run_worker(monitor *m, record *(*work)(void *m, job *j), job *j)
{
    j->watcher.size = m->session->front->panel != NULL ? hear_size : NULL;
    return worker_run(&(worker_task){m, work, go_on, render_heading, render_row, show_rows}, j);
}

void monitor_stop(monitor *m, failure *f)
{
    write_rows(m);
    if (m->has_status)
        m->session->front->status("");
    if (m->timed_out && f->kind == FAILURE_INTERRUPTED)
        failure_set(f, FAILURE_INTERRUPTED, "stopped at the time limit of %s s; see: set timeout",
                    settings_get(&m->session->state.settings, SETTING_TIMEOUT).text);
    map_clear(&m->sizes, release_record);
    text_clear(&m->rows);
    text_clear(&m->layout.prime);
}
