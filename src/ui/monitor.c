#include "ui/monitor.h"

#include <stdio.h>
#include <string.h>

#include "commands/shared/rendition.h"
#include "lang/perform.h"
#include "lang/written.h"
#include "render/shapes.h"
#include "ui/signals.h"
#include "ui/wire.h"

enum { ROW_BYTES = 1 << 16, ROWS_BETWEEN_LOOKS = 1024, LIGHT_BYTES = 1 << 18 };
enum { NEWS_PROGRESS, NEWS_CASE, NEWS_SIZE, NEWS_ROWS, NEWS_REPORT, NEWS_OUTCOME, NEWS_FAILURE };
static const double QUIET = 0.15, FRAME = 0.08, TIME_TO_ESTIMATE = 0.3, NEWS_INTERVAL = 0.03;

typedef struct {
    char activity[64];
    double fraction;
} progress_news;

typedef struct {
    failure failure;
    caret caret;
} failure_news;

/* clang-format off */
static const shape sizing_shape = SHAPE(sizing,
    {FIELD(sizing, of)}, {LIST_OF("sizes", sizing, sizes, integer_size)});
static const shape prime_choice_shape = SHAPE(prime_choice, {INTEGERS("primes", prime_choice, primes)});
static const shape known_trace_shape = SHAPE(known_trace,
    {FIELD(known_trace, p)}, {FIELD(known_trace, A)}, {FIELD(known_trace, B)},
    {FIELD(known_trace, trace)});

/* The report is sent as it looks, and an action never needs a worker. */
static const shape outcome_shape = SHAPE(outcome,
    {TEXTS("warnings", outcome, warnings)},
    {LIST_OF("assignments", outcome, assignments, assignment)},
    {NESTED("explained", outcome, explained, explanation)},
    {NESTED("sized", outcome, sized, sizing)},
    {NESTED("previewed", outcome, previewed, sizing)},
    {NESTED("examined", outcome, examined, prime_choice)},
    {LIST_OF("traces", outcome, traces, known_trace)},
    {TEXTS("renditions", outcome, renditions)},
    {FIELD(outcome, is_result)}, {FIELD(outcome, is_table)},
    {FIELD(outcome, answer)});
/* clang-format on */

static bool is_child(const monitor *m)
{
    return m->worker.role == WORKER_CHILD;
}

static void post(const monitor *m, char kind, const shape *s, const void *data)
{
    text bytes = {0};
    wire_pack(&bytes, s, data);
    worker_post(&m->worker, kind, bytes.bytes, bytes.length);
    text_clear(&bytes);
}

static void pass_rows(monitor *m)
{
    if (is_child(m) && m->rows.length > 0) {
        worker_post(&m->worker, NEWS_ROWS, m->rows.bytes, m->rows.length);
        m->sent_at = machine_clock();
    } else if (!is_child(m)) {
        session_write(m->session, CHANNEL_RESULTS, &m->rows);
    }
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

bool monitor_look(monitor *m)
{
    const double now = machine_clock();
    const double limit = m->session->state.settings.timeout;
    if (now - m->shown_at >= FRAME) {
        m->shown_at = now;
        pass_rows(m);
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
    pass_rows(m);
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

/* A statement under way. */
typedef struct {
    monitor monitor; /* first, so that a task is its own monitor */
    job job;
    outcome *outcome;
    caret *caret;
    failure unforked; /* why there is no worker, if it could not be started */
    bool has_ended;   /* the worker has sent its outcome */
    text reached;     /* the last case that the worker has told of */
} task;

/* The parent declines, and so leaves the statement to the child. */
static bool permit(void *context, const char *activity)
{
    task *t = context;
    monitor *m = &t->monitor;
    if (m->worker.role == WORKER_PARENT)
        return false;
    pass_rows(m);
    if (m->worker.role == WORKER_NONE && m->activity_started == 0)
        monitor_progress(m, activity, -1);
    return (is_child(m) || worker_fork(&m->worker, &t->unforked)) && is_child(m);
}

static void hear_progress(void *context, const char *activity, double fraction)
{
    monitor *m = context;
    const bool is_news = is_child(m) && (strcmp(activity, m->activity) != 0 ||
                                         machine_clock() - m->told_at > NEWS_INTERVAL);
    monitor_progress(m, activity, fraction);
    if (!is_news)
        return;
    progress_news news = {.fraction = fraction};
    memcpy(news.activity, m->activity, sizeof news.activity);
    worker_post(&m->worker, NEWS_PROGRESS, &news, sizeof news);
    m->told_at = machine_clock();
    pass_rows(m);
}

static void hear_size(void *context, const integer_size *size)
{
    monitor *m = context;
    if (is_child(m)) {
        post(m, NEWS_SIZE, &integer_size_shape, size);
        return;
    }
    m->pool = m->pool != NULL ? m->pool : pool_new();
    size_t i = 0;
    while (i < m->sizes.count && (strcmp(m->sizes.items[i].name, size->name) != 0 ||
                                  strcmp(m->sizes.items[i].term, size->term) != 0))
        i++;
    if (i == m->sizes.count)
        LIST_ADD(m->pool, m->sizes, *size);
    m->sizes.items[i] = sizes_keep_one(m->pool, size);
}

static bool hear_rows(void *context, bool is_urgent)
{
    monitor *m = context;
    if (m->worker.role == WORKER_PARENT)
        return false;
    if (is_urgent || m->rows.length >= ROW_BYTES ||
        (is_child(m) && machine_clock() - m->sent_at > NEWS_INTERVAL))
        pass_rows(m);
    return is_child(m) || m->row_count++ % ROWS_BETWEEN_LOOKS != 0 || monitor_look(m);
}

static void hear_case(void *context, const char *names)
{
    const monitor *m = context;
    if (is_child(m))
        worker_post(&m->worker, NEWS_CASE, names, strlen(names));
}

static bool go_on(void *context, failure *f)
{
    task *t = context;
    if (monitor_look(&t->monitor))
        return true;
    return t->reached.length > 0
               ? FAIL(f, FAILURE_INTERRUPTED, "at %s: interrupted", text_view(&t->reached))
               : FAIL(f, FAILURE_INTERRUPTED, "interrupted");
}

static bool hear_worker(void *context, char kind, const char *bytes, size_t length)
{
    task *t = context;
    monitor *m = &t->monitor;
    if (kind == NEWS_PROGRESS) {
        progress_news news;
        memcpy(&news, bytes, sizeof news);
        monitor_progress(m, news.activity, news.fraction);
    } else if (kind == NEWS_CASE) {
        text_truncate(&t->reached, 0);
        text_add_bytes(&t->reached, bytes, length);
    } else if (kind == NEWS_SIZE) {
        integer_size size;
        pool *scratch = pool_new();
        wire_unpack(&size, scratch, &integer_size_shape, &bytes);
        hear_size(m, &size);
        pool_release(scratch);
    } else if (kind == NEWS_ROWS || kind == NEWS_REPORT) {
        text_add_bytes(kind == NEWS_ROWS ? &m->rows : m->shown, bytes, length);
        if (m->rows.length >= ROW_BYTES)
            pass_rows(m);
    } else if (kind == NEWS_OUTCOME) {
        wire_unpack(t->outcome, t->outcome->pool, &outcome_shape, &bytes);
        t->has_ended = true;
    } else {
        failure_news news;
        memcpy(&news, bytes, sizeof news);
        t->job.failure = news.failure;
        *t->caret = news.caret;
    }
    return kind < NEWS_OUTCOME;
}

static _Noreturn void report_to_parent(task *t, bool ok, size_t known_traces)
{
    monitor *m = &t->monitor;
    const trace_memo *memo = m->session->state.traces;
    pass_rows(m);
    if (!ok) {
        worker_post(&m->worker, NEWS_FAILURE, &(failure_news){t->job.failure, *t->caret},
                    sizeof(failure_news));
        worker_finish();
    }
    if (memo->added - known_traces > MEMO_ENTRIES)
        known_traces = memo->added - MEMO_ENTRIES;
    for (size_t i = known_traces; i < memo->added; i++) {
        const memo_entry *entry = &memo->entries[i % MEMO_ENTRIES];
        LIST_ADD(t->outcome->pool, t->outcome->traces,
                 (known_trace){entry->p, entry->A, entry->B, entry->trace});
    }
    worker_post(&m->worker, NEWS_REPORT, m->shown->bytes, m->shown->length);
    post(m, NEWS_OUTCOME, &outcome_shape, t->outcome);
    worker_finish();
}

/* Beside the work that called for a worker this takes no time, and `export` need not repeat it. */
static void leave_renditions(outcome *o, const statement *st)
{
    const exhibit shown = {pool_text(o->pool, st->line + st->start, st->end - st->start), o->report,
                           o->warnings, .has_derivation = o->explained != NULL};
    for (file_kind kind = 0; kind < FILE_KINDS; kind++) {
        text contents = {0};
        rendition_write(&contents, &shown, kind);
        LIST_ADD(o->pool, o->renditions, pool_text(o->pool, text_view(&contents), contents.length));
        text_clear(&contents);
    }
}

/* The report is rendered as part of the work, so that this too can be interrupted. */
static bool render(task *t, const statement *st)
{
    outcome *o = t->outcome;
    const report_form *how = o->report.form;
    o->is_table = how == NULL && o->action.kind == ACTION_NONE;
    o->is_result =
        o->is_table || (how != NULL && how->show != write_nothing && how->terse != write_nothing &&
                        (o->action.kind == ACTION_NONE || o->action.kind == ACTION_STEP));
    if (how == NULL || o->action.kind != ACTION_NONE)
        return true;
    const bool is_silent = how->show == write_nothing && t->monitor.look.format != FORMAT_JSON;
    const double weight =
        is_silent || how->shape == NULL ? 0 : shape_weight(how->shape, o->report.data);
    if (!job_announce(&t->job, "writing the digits", weight / BLINK_LIMBS))
        return false;
    render_report(&(canvas){t->monitor.shown, &t->monitor.look}, &o->report, o->warnings);
    if (is_child(&t->monitor) && o->is_result && weight < BLINK_LIMBS &&
        t->monitor.shown->length < LIGHT_BYTES)
        leave_renditions(o, st);
    return true;
}

static bool perform(outcome *out, text *shown, session *s, const statement *st, const expr *part,
                    failure *f, caret *c)
{
    task t;
    monitor *m = &t.monitor;
    monitor_start(m, s);
    m->look = session_style(s, CHANNEL_RESULTS);
    m->shown = shown;
    t.job = s->state.budget;
    t.job.watcher =
        (observer){&t, permit, hear_progress, s->front->panel != NULL ? hear_size : NULL, NULL};
    t.outcome = out;
    t.caret = c;
    t.unforked.kind = FAILURE_NONE;
    t.has_ended = false;
    t.reached = (text){0};

    const size_t known_traces = s->state.traces->added;
    const surroundings around = {
        &s->state, &t.job, c,
        &(row_outlet){&(canvas){&m->rows, &m->look}, m, hear_rows, hear_case}};
    bool ok = part != NULL ? perform_part(out, st, part, &around)
                           : perform_statement(out, st, &around) && render(&t, st);
    if (is_child(m))
        report_to_parent(&t, ok, known_traces);
    if (m->worker.role == WORKER_PARENT) {
        *out = (outcome){.pool = out->pool, .report.command = out->report.command};
        *c = (caret){0};
        text_truncate(&m->rows, 0);
        worker_listen(&m->worker, &(worker_listener){&t, go_on, hear_worker}, &t.job.failure);
        ok = t.has_ended;
        text_clear(&t.reached);
    }
    if (!ok)
        *f = t.unforked.kind != FAILURE_NONE ? t.unforked : t.job.failure;
    monitor_stop(m, f);
    return ok;
}

bool monitor_run(outcome *out, text *shown, session *s, const statement *st, failure *f, caret *c)
{
    return perform(out, shown, s, st, NULL, f, c);
}

bool monitor_evaluate(outcome *out, session *s, const statement *st, const expr *part, failure *f,
                      caret *c)
{
    text unshown = {0};
    const bool ok = perform(out, &unshown, s, st, part, f, c);
    text_clear(&unshown);
    return ok;
}
