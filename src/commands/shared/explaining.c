#include "commands/shared/explaining.h"

#include "base/memory.h"
#include "count/answer.h"
#include "explain/explain.h"

/* The call's tag has these flags. Its operands are a command, or none, and the format. */
enum { ALL_LEVELS = 1 << 0, THE_TERM = 1 << 1 };

bool explaining_parse(expr *call, parser *p)
{
    call->tag = parser_accept_word(p, "all") ? ALL_LEVELS : 0;
    if (parser_at_word(p, "term") &&
        (parser_peek(p).kind == TOKEN_END || parser_peek(p).kind == TOKEN_NAME))
        call->tag |= parser_accept_word(p, "term") ? THE_TERM : 0;
    const size_t start = p->token.start;
    const bool runs = !parser_at(p, TOKEN_END) && !parser_at_word(p, "as");
    const command *c = runs ? parser_command(p, true) : NULL;
    if (runs && c == NULL)
        return parser_reject(p, "all, term or a command, as in explain count mod 91");
    if (runs && c->explain == NULL)
        return FAIL_AT(
            p, start, FAILURE_DOMAIN,
            "%s has no derivation of its own; explain one count, trace, lift, local or series",
            c->name);
    return form_add(call, runs ? parse_command(p, c) : form_new(FORM_ABSENT, start)) &&
           (!parser_accept_word(p, "as") ||
            form_add(call, parse_word(p, explain_format_names, LENGTH_OF(explain_format_names),
                                      "format")));
}

const explanation *last_explanation(evaluator *e)
{
    const explanation *last =
        e->outcome->explained != NULL ? e->outcome->explained : e->state->last.explained;
    if (last == NULL)
        failure_set(
            e->failure, FAILURE_DOMAIN,
            "there is nothing to explain yet; run count, trace, lift, local or series first");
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
    const step_kind last = of->steps.items[of->steps.count - 1].kind;
    return last >= STEP_BOX && last <= STEP_CROSS_CHECK;
}

/* Counts again, by the term. */
static bool add_term(explanation *of, evaluator *e)
{
    if (of->topic != OF_COUNT)
        return FAIL(e->failure, FAILURE_DOMAIN, "only a count, a trace or a lift has a term");
    curve E;
    curve_init(&E, of->subject.coefficients.items);
    const bool is_ring = of->subject.question == QUESTION_RING;
    const request again = {of->subject.question,
                           METHOD_TERM,
                           &E,
                           &e->state->terms,
                           is_ring ? of->subject.modulus : of->subject.p,
                           is_ring ? 1 : of->subject.k,
                           of->primes};
    count_result result;
    const bool ok = count_answer(&result, e->pool, &again, e->job);
    if (ok)
        of->steps = result.steps;
    curve_clear(&E);
    return ok;
}

static void release_pool(void *p)
{
    pool_release(p);
}

/* `why` counts the steps as they were last shown, so the choice is remembered. */
static bool choose_account(const explanation **of, bool wants_term, evaluator *e)
{
    if (wants_term == (*of)->shows_term)
        return true;
    explanation *chosen = pool_copy(e->pool, *of, sizeof **of);
    if (*of == e->state->last.explained)
        pool_defer(e->pool, release_pool, pool_share(e->state->last.explained_in));
    chosen->shows_term = wants_term;
    *of = e->outcome->explained = chosen;
    return !wants_term || has_term(chosen) || add_term(chosen, e);
}

bool explaining_run(const expr *call, evaluator *e)
{
    const expr *inner = form_operand(call, 0);
    if (inner != NULL && !((const command *)inner->meaning)->explain(inner, e))
        return false;
    explain_report r = {.of = last_explanation(e),
                        .format = call->first->next != NULL ? (explain_format)call->first->next->tag
                                                            : AS_TEXT,
                        .has_all_levels = (call->tag & ALL_LEVELS) != 0,
                        .result = e->outcome->report};
    if (r.of == NULL ||
        !choose_account(&r.of, (call->tag & THE_TERM) != 0 || r.of->asked_for_term, e))
        return false;
    if (!r.has_all_levels)
        r.steps = explain_steps(e->pool, r.of);
    else if (!explain_every_level(&r.steps, e->pool, r.of, e->failure))
        return false;
    report_explanation(e, r);
    return true;
}
