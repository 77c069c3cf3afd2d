/* The commands that look at a curve or at a result. */
#include "arith/prime.h"
#include "arith/valuation.h"
#include "base/bounds.h"
#include "base/memory.h"
#include "count/methods.h"
#include "count/packed.h"
#include "count/statistics.h"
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
    local_data data;
    local_analyse(&data, s->pool, &q->curve, q->n, VALUATION_INFINITE);
    adapt(s->report, &local_data_shape, &data);
    statement_assign(s, "p", q->n);
    return true;
}

static bool answer_series(statement *s, const query *q)
{
    poincare_series series;
    if (!begin_local(s, q) || !series_find(&series, s->pool, &q->curve, q->n, s->job))
        return false;
    adapt(s->report, &poincare_series_shape, &series);
    return true;
}

static bool list_points(statement *s, const query *q, uint64_t most)
{
    solution_set set;
    if (mpz_cmp_ui(q->n, most) > 0)
        return FAIL(&s->job->failure, FAILURE_LIMIT,
                    "%s takes a modulus up to %s; count mod N gives the number of solutions",
                    record_text(s->report, "command"), brief_grouped_ui(most).text);
    if (!solutions_list(&set, s->pool, &q->curve, mpz_get_ui(q->n), s->job))
        return false;
    record_add_big(s->report, "modulus", q->n);
    adapt(s->report, &solution_set_shape, &set);
    record_add_big_ui(s->report, "value", set.all.count);
    return true;
}

static bool plot_range(statement *s, query *q)
{
    request *r = &q->request;
    share_list shares;
    trace_spread spread;
    r->method = r->method == METHOD_AUTO ? METHOD_FORMULA : r->method;
    record_add_big(s->report, "low", q->low);
    record_add_big(s->report, "high", q->high);
    if (r->question == QUESTION_TRACE) {
        if (!statistics_of_traces(&spread, s->pool, r, q->low, q->high, s->job))
            return false;
        adapt(s->report, &trace_spread_shape, &spread);
        return true;
    }
    if (mpz_get_ui(q->high) - mpz_get_ui(q->low) >= BOUND_PLOT_LIFTS)
        return FAIL(&s->job->failure, FAILURE_LIMIT, "plot lift takes at most %d exponents",
                    BOUND_PLOT_LIFTS);
    if (!statistics_of_lifts(&shares, s->pool, r, q->low, q->high, s->job))
        return false;
    record_add_big(s->report, "p", r->n);
    adapt_list(s->report, "ratios", &lift_share_shape, shares.items, shares.count);
    return true;
}

static bool answer_points(statement *s, const query *q)
{
    return list_points(s, q, BOUND_POINTS);
}

static bool answer_plot(statement *s, const query *q)
{
    return list_points(s, q, BOUND_PLOT_MODULUS);
}

static bool answer_cells(statement *s, const query *q)
{
    packed_cells cells;
    if (mpz_cmp_ui(q->n, BOUND_CELLS_MODULUS) > 0)
        return FAIL(&s->job->failure, FAILURE_LIMIT,
                    "cells takes a modulus up to %d, as M has about N⁴ cells; try: cells mod 5",
                    BOUND_CELLS_MODULUS);
    if (term_for(&q->request) == NULL)
        return FAIL(&s->job->failure, FAILURE_DOMAIN,
                    "M is for short equations, and a long one cannot be made short at 2 or 3; "
                    "try: points mod N");
    if (!packed_cut(&cells, s->pool, &q->request, s->job))
        return false;
    record_add_big(s->report, "modulus", q->n);
    record_add_flag(s->report, "short_model", !q->curve.is_short);
    adapt(s->report, &packed_cells_shape, &cells);
    record_add_big_ui(s->report, "value", cells.full.count);
    return true;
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
        plot_range(s, &q);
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
    verification result;
    const bool ok = (parser_at(&s->parser, TOKEN_END) ||
                     parser_choice(&depth, &s->parser, depths, LENGTH_OF(depths), "depth")) &&
                    parser_finish(&s->parser) &&
                    verify_run(&result, s->pool, (verify_depth)depth, &s->state->terms, s->job);
    if (ok)
        adapt(s->report, &verification_shape, &result);
    return ok;
}
