/* count, trace and lift, and the commands that take one of them. */

#include "count/answer.h"
#include "count/compare.h"
#include "shell/commands.h"
#include "shell/query.h"

static void keep_result(statement *s, const query *q, const count_result *result)
{
    statement_assign(s, "ans", record_big(s->report, "value"));
    if (q->names_p)
        statement_assign(s, "p", q->n);
    if (q->names_k)
        statement_assign(s, "k", q->low);
    statement_keep_sizes(s, record_get(s->report, "sizes"), false);

    record *primes = record_add_list(s->outcome, "primes");
    RECORD_EACH (factor, record_get(s->report, "factors"))
        record_add_big(primes, NULL, record_big(factor, "p"));
    record_add_big(q->request.question != QUESTION_RING ? primes : NULL, NULL, q->n);

    record *explained = record_add_object(s->outcome, "explained");
    record *subject = record_add_object(explained, "of");
    record_add_text(subject, "command", question_commands[q->request.question]);
    adapt(subject, &count_subject_shape, &result->subject);
    record_add_copy(subject, "coefficients", record_get(subject, "curve"));
    record_add_copy(subject, "primes", primes);
    record_add_big(explained, "value", record_big(s->report, "value"));
    const step_list steps = steps_flatten(s->pool, &result->steps);
    adapt_list(explained, "steps", &step_shape, steps.items, steps.count);
}

static bool take_row(void *context, const table_row *row)
{
    return statement_rows.row(statement_rows.context, row) ||
           FAIL((failure *)context, FAILURE_INTERRUPTED, "interrupted");
}

static bool run_table(statement *s, query *q)
{
    static const char *const arguments[] = {
        [QUESTION_RING] = "modulus", [QUESTION_TRACE] = "p", [QUESTION_LIFT] = "k"};
    request *r = &q->request;
    const table_plan plan = {q->low, q->high, &s->job->failure, take_row};
    r->method = r->method == METHOD_AUTO ? METHOD_FORMULA : r->method;
    if (!table_admit(r, &plan, s->job))
        return false;
    record *heading = record_report(question_commands[r->question]);
    record_add_text(heading, "argument", arguments[r->question]);
    record_add_text(heading, "method", method_names[r->method]);
    record_add_big(heading, "high", q->high);
    record_add_big(r->question == QUESTION_LIFT ? heading : NULL, "p", r->n);
    if (statement_rows.table != NULL)
        statement_rows.table(statement_rows.context, heading);
    record_free(heading);
    return table_stream(r, &plan, s->job);
}

bool run_count(statement *s)
{
    question asked = QUESTION_RING;
    parser again = parser_start(s->parser.line, s->start, s->parser.end, &s->job->failure);
    query_accept_command(&asked, &again);
    query q;
    if (!query_read(&q, s, asked))
        return false;

    count_result result;
    record_add_flag(q.is_range ? s->report : NULL, "table", true);
    const bool ok =
        q.is_range ? run_table(s, &q) : count_answer(&result, s->pool, &q.request, s->job);
    if (ok && !q.is_range) {
        adapt(s->report, &count_result_shape, &result);
        keep_result(s, &q, &result);
    }
    query_clear(&q);
    return ok;
}

bool run_sizes(statement *s)
{
    const record *sized = s->state->sized;
    question asked = QUESTION_RING;
    query q;
    if (parser_at(&s->parser, TOKEN_END)) {
        record_add_copy(s->report, "of", record_get(sized, "of"));
        record_add_copy(s->report, "sizes", record_get(sized, "sizes"));
        return sized != NULL || FAIL(&s->job->failure, FAILURE_DOMAIN,
                                     "no term has been evaluated yet; try: sizes count mod 91");
    }
    s->start = s->parser.token.start;
    if (!query_accept_command(&asked, &s->parser))
        return statement_expression(s, true);
    if (!query_read(&q, s, asked))
        return false;
    size_list sizes = {0};
    if (q.request.method == METHOD_AUTO)
        q.request.method = method_choose(&q.request);
    const bool ok = query_is_single(&q, s) && term_predict(&sizes, s->pool, &q.request, s->job);
    const count_subject subject = request_subject(s->pool, &q.request);
    adapt(s->report, &count_subject_shape, &subject);
    record_add_text(s->report, "term", term_for(&q.request));
    adapt_list(s->report, "sizes", &integer_size_shape, sizes.items, sizes.count);
    statement_keep_sizes(s, record_get(s->report, "sizes"), true);
    query_clear(&q);
    return ok;
}

bool run_compare(statement *s)
{
    question asked = QUESTION_RING;
    query q;
    if (!query_accept_command(&asked, &s->parser))
        return parser_reject(&s->parser, "count, trace or lift, as in compare trace 101");
    if (!query_read(&q, s, asked))
        return false;
    comparison result;
    const bool ok = query_is_single(&q, s) && query_is_methodless(&q, s) &&
                    count_compare(&result, s->pool, &q.request, s->job);
    if (ok)
        adapt(s->report, &comparison_shape, &result);
    statement_assign(s, "ans", record_big(s->report, "value"));
    statement_keep_sizes(s, record_get(s->report, "sizes"), false);
    query_clear(&q);
    return ok;
}
