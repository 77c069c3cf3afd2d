/* count, trace and lift, and the commands that take one of them. */

#include "count/answer.h"
#include "count/table.h"
#include "shell/commands.h"
#include "shell/query.h"

static void keep_result(statement *s, const query *q, record *steps)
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
    record_add_text(subject, "command", request_command(&q->request));
    count_record_request(subject, &q->request);
    curve_record(subject, "coefficients", &q->curve);
    record_add_copy(subject, "primes", primes);
    record_add_big(explained, "value", record_big(s->report, "value"));
    record_adopt(explained, steps);
}

bool run_count(statement *s)
{
    question asked = QUESTION_RING;
    parser again = parser_start(s->parser.line, s->start, s->parser.end, &s->job->failure);
    query_accept_command(&asked, &again);
    query q;
    if (!query_read(&q, s, asked))
        return false;

    record *steps = record_new(RECORD_LIST, "steps");
    record_add_flag(q.is_range ? s->report : NULL, "table", true);
    const bool ok = q.is_range ? table_stream(&q.request, q.low, q.high, s->job)
                               : count_answer(s->report, steps, &q.request, s->job);
    if (ok && !q.is_range)
        keep_result(s, &q, steps);
    else
        record_free(steps);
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
    const bool ok = query_is_single(&q, s) && count_predict(s->report, &q.request, s->job);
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
    q.request.method = METHOD_AUTO;
    const bool ok = query_is_single(&q, s) && query_is_methodless(&q, s) &&
                    count_compare(s->report, &q.request, s->job);
    statement_assign(s, "ans", record_big(s->report, "value"));
    statement_keep_sizes(s, record_get(s->report, "sizes"), false);
    query_clear(&q);
    return ok;
}
