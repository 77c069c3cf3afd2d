#include "ui/supervise.h"

#include <string.h>

#include "commands/shared/rendition.h"
#include "lang/perform.h"
#include "lang/written.h"
#include "render/shapes.h"
#include "ui/monitor.h"
#include "ui/wire.h"
#include "ui/worker.h"

enum { ROW_BYTES = 1 << 16, ROWS_BETWEEN_LOOKS = 1024, LIGHT_BYTES = 1 << 18 };
enum { NEWS_PROGRESS, NEWS_CASE, NEWS_SIZE, NEWS_ROWS, NEWS_REPORT, NEWS_OUTCOME, NEWS_FAILURE };
static const double NEWS_INTERVAL = 0.03;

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

/* The report is sent as it looks, and the only action that may need a worker is `step`. */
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

/* A statement under way. */
typedef struct {
    monitor monitor;
    job job;
    style look;
    text *shown;
    worker worker;
    double told_at, sent_at; /* in the child, of the last progress and the last rows */
    outcome *outcome;
    caret *caret;
    failure unforked; /* why there is no worker, if it could not be started */
    bool has_ended;   /* the worker has sent its outcome */
    text reached;     /* the last case that the worker has told of */
} supervision;

static bool is_child(const supervision *sv)
{
    return sv->worker.role == WORKER_CHILD;
}

static void post(const supervision *sv, char kind, const shape *s, const void *data)
{
    text bytes = {0};
    wire_pack(&bytes, s, data);
    worker_post(&sv->worker, kind, bytes.bytes, bytes.length);
    text_clear(&bytes);
}

static void pass_rows(supervision *sv)
{
    text *rows = &sv->monitor.rows;
    if (!is_child(sv)) {
        monitor_show_rows(&sv->monitor);
    } else if (rows->length > 0) {
        worker_post(&sv->worker, NEWS_ROWS, rows->bytes, rows->length);
        sv->sent_at = machine_clock();
        text_truncate(rows, 0);
    }
}

/* The parent declines, and so leaves the statement to the child. */
static bool permit(void *context, const char *activity)
{
    supervision *sv = context;
    monitor *m = &sv->monitor;
    if (sv->worker.role == WORKER_PARENT)
        return false;
    pass_rows(sv);
    if (sv->worker.role == WORKER_NONE && m->activity_started == 0)
        monitor_progress(m, activity, -1);
    return (is_child(sv) || worker_fork(&sv->worker, &sv->unforked)) && is_child(sv);
}

static void hear_progress(void *context, const char *activity, double fraction)
{
    supervision *sv = context;
    monitor *m = &sv->monitor;
    const bool is_news = is_child(sv) && (strcmp(activity, m->activity) != 0 ||
                                          machine_clock() - sv->told_at > NEWS_INTERVAL);
    monitor_progress(m, activity, fraction);
    if (!is_news)
        return;
    progress_news news = {.fraction = fraction};
    memcpy(news.activity, m->activity, sizeof news.activity);
    worker_post(&sv->worker, NEWS_PROGRESS, &news, sizeof news);
    sv->told_at = machine_clock();
    pass_rows(sv);
}

static void hear_size(void *context, const integer_size *size)
{
    supervision *sv = context;
    if (is_child(sv))
        post(sv, NEWS_SIZE, &integer_size_shape, size);
    else
        monitor_size(&sv->monitor, size);
}

static bool hear_rows(void *context, bool is_urgent)
{
    supervision *sv = context;
    monitor *m = &sv->monitor;
    if (sv->worker.role == WORKER_PARENT)
        return false;
    if (is_urgent || m->rows.length >= ROW_BYTES ||
        (is_child(sv) && machine_clock() - sv->sent_at > NEWS_INTERVAL))
        pass_rows(sv);
    return is_child(sv) || m->row_count++ % ROWS_BETWEEN_LOOKS != 0 || monitor_look(m);
}

static void hear_case(void *context, const char *names)
{
    const supervision *sv = context;
    if (is_child(sv))
        worker_post(&sv->worker, NEWS_CASE, names, strlen(names));
}

static bool go_on(void *context, failure *f)
{
    supervision *sv = context;
    if (monitor_look(&sv->monitor))
        return true;
    return sv->reached.length > 0
               ? FAIL(f, FAILURE_INTERRUPTED, "at %s: interrupted", text_view(&sv->reached))
               : FAIL(f, FAILURE_INTERRUPTED, "interrupted");
}

static bool hear_worker(void *context, char kind, const char *bytes, size_t length)
{
    supervision *sv = context;
    monitor *m = &sv->monitor;
    if (kind == NEWS_PROGRESS) {
        progress_news news;
        memcpy(&news, bytes, sizeof news);
        monitor_progress(m, news.activity, news.fraction);
    } else if (kind == NEWS_CASE) {
        text_truncate(&sv->reached, 0);
        text_add_bytes(&sv->reached, bytes, length);
    } else if (kind == NEWS_SIZE) {
        integer_size size;
        pool *scratch = pool_new();
        wire_unpack(&size, scratch, &integer_size_shape, &bytes);
        monitor_size(m, &size);
        pool_release(scratch);
    } else if (kind == NEWS_ROWS || kind == NEWS_REPORT) {
        text_add_bytes(kind == NEWS_ROWS ? &m->rows : sv->shown, bytes, length);
        if (m->rows.length >= ROW_BYTES)
            pass_rows(sv);
    } else if (kind == NEWS_OUTCOME) {
        wire_unpack(sv->outcome, sv->outcome->pool, &outcome_shape, &bytes);
        sv->has_ended = true;
    } else {
        failure_news news;
        memcpy(&news, bytes, sizeof news);
        sv->job.failure = news.failure;
        *sv->caret = news.caret;
    }
    return kind < NEWS_OUTCOME;
}

static _Noreturn void report_to_parent(supervision *sv, bool ok, size_t known_traces)
{
    const trace_memo *memo = sv->monitor.session->state.traces;
    pass_rows(sv);
    if (!ok) {
        worker_post(&sv->worker, NEWS_FAILURE, &(failure_news){sv->job.failure, *sv->caret},
                    sizeof(failure_news));
        worker_finish();
    }
    if (memo->added - known_traces > MEMO_ENTRIES)
        known_traces = memo->added - MEMO_ENTRIES;
    for (size_t i = known_traces; i < memo->added; i++) {
        const memo_entry *entry = &memo->entries[i % MEMO_ENTRIES];
        LIST_ADD(sv->outcome->pool, sv->outcome->traces,
                 (known_trace){entry->p, entry->A, entry->B, entry->trace});
    }
    worker_post(&sv->worker, NEWS_REPORT, sv->shown->bytes, sv->shown->length);
    post(sv, NEWS_OUTCOME, &outcome_shape, sv->outcome);
    worker_finish();
}

/* Beside the work that called for a worker this takes no time, and `export` need not repeat it. */
static void leave_renditions(outcome *o, const statement *st)
{
    const exhibit shown =
        rendition_exhibit(pool_text(o->pool, st->line + st->start, st->end - st->start), o);
    for (file_kind kind = 0; kind < FILE_KINDS; kind++) {
        text contents = {0};
        rendition_write(&contents, &shown, kind);
        LIST_ADD(o->pool, o->renditions, pool_text(o->pool, text_view(&contents), contents.length));
        text_clear(&contents);
    }
}

/* Where no keys can be pressed, `step` is `explain`. */
static bool walks(const outcome *o, const session *s)
{
    return o->action.kind == ACTION_STEP && s->front->interactive && s->format == FORMAT_TEXT;
}

/* The report is rendered as part of the work, so that this too can be interrupted. */
static bool render(supervision *sv, const statement *st)
{
    outcome *o = sv->outcome;
    const report_form *how = o->report.form;
    if (o->action.kind == ACTION_STEP && !walks(o, sv->monitor.session))
        o->action.kind = ACTION_NONE;
    o->is_table = how == NULL && o->action.kind == ACTION_NONE;
    o->is_result =
        o->is_table || (how != NULL && how->show != write_nothing && how->terse != write_nothing &&
                        (o->action.kind == ACTION_NONE || o->action.kind == ACTION_STEP));
    if (how == NULL || o->action.kind != ACTION_NONE)
        return true;
    const bool is_silent = how->show == write_nothing && sv->look.format != FORMAT_JSON;
    const double weight =
        is_silent || how->shape == NULL ? 0 : shape_weight(how->shape, o->report.data);
    if (!announce_writing(&sv->job, weight, sv->look.digits > 0))
        return false;
    render_report(&(canvas){sv->shown, &sv->look}, &o->report, o->warnings);
    if (is_child(sv) && o->is_result && weight < BLINK_LIMBS && sv->shown->length < LIGHT_BYTES)
        leave_renditions(o, st);
    return true;
}

static bool supervise(outcome *out, text *shown, session *s, const statement *st, const expr *part,
                      failure *f, caret *c)
{
    supervision sv;
    monitor *m = &sv.monitor;
    monitor_start(m, s);
    sv.look = session_style(s, CHANNEL_RESULTS);
    sv.shown = shown;
    sv.job = s->state.budget;
    sv.job.stored = value_total_bytes;
    sv.job.watcher =
        (observer){&sv, permit, hear_progress, s->front->panel != NULL ? hear_size : NULL, NULL};
    sv.worker = (worker){0};
    sv.told_at = sv.sent_at = 0;
    sv.outcome = out;
    sv.caret = c;
    sv.unforked.kind = FAILURE_NONE;
    sv.has_ended = false;
    sv.reached = (text){0};

    const size_t known_traces = s->state.traces->added;
    const surroundings around = {
        &s->state, &sv.job, c,
        &(row_outlet){&(canvas){&m->rows, &sv.look}, &sv, hear_rows, hear_case}, true};
    bool ok = part != NULL ? perform_part(out, st, part, &around)
                           : perform_statement(out, st, &around) && render(&sv, st);
    if (is_child(&sv))
        report_to_parent(&sv, ok, known_traces);
    if (sv.worker.role == WORKER_PARENT) {
        *out = (outcome){.pool = out->pool,
                         .report.command = out->report.command,
                         .action.kind = walks(out, s) ? ACTION_STEP : ACTION_NONE};
        *c = (caret){0};
        text_truncate(&m->rows, 0);
        worker_listen(&sv.worker, &(worker_listener){&sv, go_on, hear_worker}, &sv.job.failure);
        ok = sv.has_ended;
        text_clear(&sv.reached);
    }
    if (!ok)
        *f = sv.unforked.kind != FAILURE_NONE ? sv.unforked : sv.job.failure;
    monitor_stop(m, f);
    return ok;
}

bool supervise_statement(outcome *out, text *shown, session *s, const statement *st, failure *f,
                         caret *c)
{
    return supervise(out, shown, s, st, NULL, f, c);
}

bool supervise_part(outcome *out, session *s, const statement *st, const expr *part, failure *f,
                    caret *c)
{
    text unshown = {0};
    const bool ok = supervise(out, &unshown, s, st, part, f, c);
    text_clear(&unshown);
    return ok;
}
