/* The commands that look at a curve or at a result. */
#include "arith/prime.h"
#include "base/bounds.h"
#include "base/memory.h"
#include "count/packed.h"
#include "count/picture.h"
#include "curve/local.h"
#include "lift/series.h"
#include "shell/commands.h"
#include "shell/query.h"
#include "verify/verify.h"

enum { LIGHT_DISCRIMINANT_BITS = 1 << 12 };

/* Reads a query of one number, and gives it to `answer`. */
static bool run_single(statement *s, question asked, bool (*answer)(statement *, const query *))
{
    query q;
    if (!query_read(&q, s, asked))
        return false;
    const bool ok = query_is_single(&q, s) && query_is_methodless(&q, s) &&
                    (q.request.question == asked ||
                     FAIL(&s->job->failure, FAILURE_SYNTAX, "%s works mod N, not over a field",
                          record_text(s->report, "command"))) &&
                    answer(s, &q);
    query_clear(&q);
    return ok;
}

static bool begin_local(statement *s, const query *q)
{
    record_add_big(record_add_list(s->outcome, "primes"), NULL, q->n);
    if (prime_is_probable(q->n))
        record_add_flag(s->report, "probable_prime", true);
    return mpz_sizeinbase(q->curve.discriminant, 2) <= LIGHT_DISCRIMINANT_BITS ||
           job_announce_long(s->job, "reducing");
}

static bool answer_local(statement *s, const query *q)
{
    if (!begin_local(s, q))
        return false;
    local_record(s->report, &q->curve, q->n, LOCAL_FULL);
    statement_assign(s, "p", q->n);
    return true;
}

static bool answer_series(statement *s, const query *q)
{
    record_add_big(s->report, "p", q->n);
    return begin_local(s, q) && series_record(s->report, &q->curve, q->n, s->job);
}

static bool answer_points(statement *s, const query *q)
{
    return picture_points(s->report, &q->request, BOUND_POINTS, s->job);
}

static bool answer_plot(statement *s, const query *q)
{
    return picture_points(s->report, &q->request, BOUND_PLOT_MODULUS, s->job);
}

static bool answer_cells(statement *s, const query *q)
{
    return packed_record_cells(s->report, &q->request, s->job);
}

bool run_local(statement *s)
{
    return run_single(s, QUESTION_TRACE, answer_local);
}

bool run_series(statement *s)
{
    return run_single(s, QUESTION_TRACE, answer_series);
}

bool run_points(statement *s)
{
    return run_single(s, QUESTION_RING, answer_points);
}

bool run_cells(statement *s)
{
    return run_single(s, QUESTION_RING, answer_cells);
}

bool run_plot(statement *s)
{
    question asked = QUESTION_RING;
    query q;
    query_accept_command(&asked, &s->parser);
    const bool of_lifts = asked == QUESTION_LIFT;
    record_add_text(s->report, "plot",
                    asked == QUESTION_RING ? "mod"
                    : of_lifts             ? "lift"
                                           : "trace");
    if (asked == QUESTION_RING)
        return run_single(s, asked, answer_plot);
    if (!query_read(&q, s, asked))
        return false;
    const bool ok =
        (q.is_range || FAIL(&s->job->failure, FAILURE_SYNTAX, "this plot needs a range, as in %s",
                            of_lifts ? "plot lift 1..20" : "plot trace 5..10^5")) &&
        (of_lifts ? picture_lifts : picture_traces)(s->report, &q.request, q.low, q.high, s->job);
    query_clear(&q);
    return ok;
}

bool run_explain(statement *s)
{
    static const char *const formats[] = {"text", "latex"};
    size_t format = 0;
    if (parser_accept_word(&s->parser, "as") &&
        !parser_choice(&format, &s->parser, formats, LENGTH_OF(formats), "format"))
        return false;
    if (!parser_finish(&s->parser))
        return false;
    RECORD_EACH (part, s->state->explained)
        record_add_copy(s->report, part->key, part);
    record_add_text(s->report, "format", formats[format]);
    return s->state->explained != NULL ||
           FAIL(&s->job->failure, FAILURE_DOMAIN,
                "there is nothing to explain yet; run a count, a trace or a lift first");
}

bool run_verify(statement *s)
{
    static const char *const depths[] = {[VERIFY_QUICK] = "quick", [VERIFY_PAPER] = "paper"};
    size_t depth = VERIFY_QUICK;
    return (parser_at(&s->parser, TOKEN_END) ||
            parser_choice(&depth, &s->parser, depths, LENGTH_OF(depths), "depth")) &&
           parser_finish(&s->parser) &&
           verify_run(s->report, (verify_depth)depth, &s->state->terms, s->job);
}
