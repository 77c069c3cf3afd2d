#include "commands/shared/explaining.h"

#include <string.h>

#include "base/memory.h"
#include "count/answer.h"
#include "explain/explain.h"
#include "lang/keepsake.h"

/* The call's tag has these flags. Its operands are a command, or none, and the format. */
enum { ALL_LEVELS = 1 << 0, THE_TERM = 1 << 1 };

/* As the statement that the expression would be by itself. */
static expr *parse_expression_call(parser *p)
{
    expr *call = form_new(FORM_COMMAND, p->token.start);
    call->meaning = parse_context_of(p)->state->vocabulary->expression;
    return form_add(call, parse_value(p)) ? call : form_discard(call);
}

bool explaining_parse(expr *call, parser *p)
{
    call->tag = parser_accept_word(p, "all") ? ALL_LEVELS : 0;
    if (parser_at_word(p, "term") &&
        (parser_peek(p).kind == TOKEN_END || parser_peek(p).kind == TOKEN_NAME))
        call->tag |= parser_accept_word(p, "term") ? THE_TERM : 0;
    const size_t start = p->token.start;
    const bool runs = !parser_at(p, TOKEN_END) && !parser_at_word(p, "as");
    const command *c = runs ? parser_command(p, true) : NULL;
    if (c != NULL && c->explain == NULL)
        return FAIL_AT(
            p, start, FAILURE_DOMAIN,
            "%s has no derivation of its own; for what can be explained, see: help explain",
            c->name);
    return form_add(call, c != NULL ? parse_command(p, c)
                          : runs    ? parse_expression_call(p)
                                    : form_new(FORM_ABSENT, start)) &&
           (!parser_accept_word(p, "as") ||
            form_add(call, parse_word(p, explain_format_names, LENGTH_OF(explain_format_names),
                                      "format")));
}

/* A copy to be changed, which takes the place of the original. */
static explanation *amend(const explanation *of, evaluator *e)
{
    explanation *copy = pool_copy(e->pool, of, sizeof *of);
    if (of == e->state->last.explained)
        pool_hold(e->pool, e->state->last.explained_in);
    e->outcome->explained = copy;
    return copy;
}

static const explanation *complete_tasks(const explanation *of, evaluator *e)
{
    explanation *whole = amend(of, e);
    whole->tasks.items = pool_copy(e->pool, of->tasks.items, of->tasks.count * sizeof(group_task));
    for (size_t i = 0; i < whole->tasks.count; i++)
        if (!task_complete(&whole->tasks.items[i], e->pool, e->job))
            return NULL;
    whole->is_complete = true;
    return whole;
}

const explanation *last_explanation(evaluator *e)
{
    const explanation *last =
        e->outcome->explained != NULL ? e->outcome->explained : e->state->last.explained;
    if (last == NULL)
        failure_set(
            e->failure, FAILURE_DOMAIN,
            "there is nothing to explain yet; ask for a result first, as in explain count mod 91");
    else if (last->topic != OF_GROUP && last->steps.count == 0)
        return failure_set(e->failure, FAILURE_DOMAIN, "the last result has no steps to tell"),
               NULL;
    else if (last->topic == OF_GROUP && !last->is_complete)
        return complete_tasks(last, e);
    return last;
}

void remember_steps(evaluator *e, explained_topic topic, integer_list coefficients, mpz_srcptr p,
                    step_list steps)
{
    explanation *of = POOL_COPY(e->pool, explanation, {.coefficients = coefficients, .p = p},
                                .steps = steps, .topic = topic);
    if (p != NULL)
        LIST_ADD(e->pool, of->primes, p);
    e->outcome->explained = of;
}

static bool has_term(const explanation *of)
{
    if (of->steps.count == 0)
        return false;
    const step_kind last = of->steps.items[of->steps.count - 1].kind;
    return last >= STEP_BOX && last <= STEP_CROSS_CHECK;
}

/* Counts again, by the term. */
static bool add_term(explanation *of, evaluator *e)
{
    if (of->topic != OF_COUNT)
        return FAIL(e->failure, FAILURE_DOMAIN, "only a count, a trace or a lift has a term");
    curve E;
    const plane_curve *C = of->subject.plane;
    if (C == NULL)
        curve_init(&E, of->subject.coefficients.items);
    const bool is_ring = of->subject.question == QUESTION_RING;
    const request again = {of->subject.question,
                           METHOD_TERM,
                           C == NULL ? &E : NULL,
                           &e->state->terms,
                           is_ring ? of->subject.modulus : of->subject.p,
                           is_ring ? 1 : of->subject.k,
                           of->primes,
                           C};
    count_result result;
    const bool ok = count_answer(&result, e->pool, &again, e->job);
    if (ok)
        of->steps = result.steps;
    if (C == NULL)
        curve_clear(&E);
    return ok;
}

/* `why` counts the steps as they were last shown, so the choice is remembered. */
static bool choose_account(const explanation **of, bool wants_term, evaluator *e)
{
    if (wants_term == (*of)->shows_term)
        return true;
    explanation *chosen = amend(*of, e);
    chosen->shows_term = wants_term;
    *of = chosen;
    return !wants_term || has_term(chosen) || add_term(chosen, e);
}

static bool run_inner(const expr *inner, evaluator *e)
{
    const command *c = inner->meaning;
    if (c != e->state->vocabulary->expression)
        return c->explain(inner, e);
    if (!c->run(inner, e))
        return false;
    if (e->outcome->explained != NULL)
        return true;
    if (inner->first->kind == EXPR_CALL && strcmp(inner->first->name, "an") == 0)
        failure_set(e->failure, FAILURE_DOMAIN,
                    "an has no derivation; at a prime, ask for the trace, as in explain trace 5");
    else
        failure_set(e->failure, FAILURE_DOMAIN,
                    "this value has no derivation; to open a step, use why; and explain takes "
                    "points or a command, as in explain count mod 91");
    return evaluator_blame(e, inner->first);
}

/* A command such as `points` works out its steps only when it follows the word explain. */
static void warn_if_overtaken(evaluator *e)
{
    const keepsake *last = e->state->last.result;
    const char *name = last != NULL ? last->outcome.report.command : NULL;
    if (name == NULL || last->outcome.explained != NULL || last->outcome.is_table)
        return;
    const command *c = vocabulary_command(e->state->vocabulary, name, strlen(name));
    if (c != NULL && c->explain != NULL)
        job_warn(e->job,
                 "these are the steps of an earlier result; for those of %s, type explain and then "
                 "the whole command",
                 name);
}

bool explaining_run(const expr *call, evaluator *e)
{
    const expr *inner = form_operand(call, 0);
    if (inner != NULL && !run_inner(inner, e))
        return false;
    explain_report r = {.of = last_explanation(e),
                        .format = call->first->next != NULL ? (explain_format)call->first->next->tag
                                                            : AS_TEXT,
                        .has_all_levels = (call->tag & ALL_LEVELS) != 0,
                        .result = e->outcome->report};
    if (r.of == NULL ||
        !choose_account(&r.of, (call->tag & THE_TERM) != 0 || r.of->asked_for_term, e))
        return false;
    if (inner == NULL)
        warn_if_overtaken(e);
    if (!r.has_all_levels)
        r.steps = explain_steps(e->pool, r.of);
    else if (!explain_every_level(&r.steps, e->pool, r.of, e->failure))
        return false;
    report_explanation(e, r);
    return true;
}
