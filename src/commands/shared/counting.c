#include "commands/shared/counting.h"

#include <string.h>

#include "count/answer.h"
#include "count/methods.h"
#include "curve/local.h"
#include "functions/ask.h"
#include "lang/given.h"
#include "lang/names.h"

/* Skips the name of a field in GF(17), F_17, F17 and F_{17}, unless it is the user's. */
static void skip_field_name(parser *p)
{
    const state *s = parse_context_of(p)->state;
    const phrase word = parser_word(p);
    size_t length = is_same_word(word.text, 2, "GF") ? 2 : word.text[0] == 'F';
    const bool underscore = length > 0 && word.text[length] == '_';
    length += underscore;
    if (length == 0 || !(underscore || word.text[length] <= '9') ||
        state_has_variable(s, word.text) || map_get(&s->terms, word.text) != NULL)
        return;
    parser after = *p;
    after.token = lexer_next(p->line, p->token.start + length, p->end, false);
    if (parser_at_operand(&after))
        *p = after;
}

/* Whether `(` opens the arguments of a call, of which there are several. */
static bool at_arguments(parser ahead)
{
    if (!parser_at(&ahead, TOKEN_OPEN) || ahead.token.spaced)
        return false;
    for (int64_t depth = 0; !parser_at(&ahead, TOKEN_END); parser_advance(&ahead)) {
        depth += parser_bracket_step(&ahead);
        if (depth == 0 || (depth == 1 && parser_at(&ahead, TOKEN_COMMA)))
            return depth == 1 && !parser_at_thousands(&ahead);
    }
    return false;
}

static bool parse_arguments(expr *call, parser *p, question asked)
{
    parser_advance(p);
    size_t count = 0;
    do {
        if (!form_add(call, parse_value(p)))
            return false;
    } while (++count < (asked == QUESTION_LIFT ? 3 : 2) && parser_accept(p, TOKEN_COMMA));
    return parser_expect(p, TOKEN_CLOSE, "a closing )");
}

static void skip_mod(parser *p)
{
    if (!parser_accept_word(p, "mod") && !parser_accept_word(p, "modulo") &&
        !parser_accept(p, TOKEN_MOD))
        parser_accept_word(p, "at");
}

static bool parse_optional(expr *call, parser *p)
{
    return form_add(call, parser_at_operand(p) ? parse_operand(p)
                                               : form_new(FORM_ABSENT, p->token.start));
}

/* `lift 3 mod 5` would be read as the exponent 3 % 5, which nobody means. */
static bool check_exponent(const expr *exponent, const parser *p)
{
    if (form_is(exponent, FORM_RANGE))
        exponent = exponent->first->next;
    const expr *second = exponent->kind == EXPR_CHAIN ? exponent->first->next : NULL;
    return second == NULL || second->joint != OP_MOD || p->line[second->joint_offset] == '%' ||
           FAIL_AT(p, second->joint_offset, FAILURE_SYNTAX,
                   "the prime comes after at, as in lift 3 at 5; for a remainder here, write %%");
}

/* As in count + 1, which would otherwise be the count mod +1. */
static bool at_operator(const parser *p)
{
    return p->token.kind >= TOKEN_PLUS && p->token.kind <= TOKEN_POWER && parser_peek(p).spaced;
}

static bool parse_words(expr *call, parser *p, question asked)
{
    if (asked == QUESTION_LIFT)
        return parse_optional(call, p) &&
               (parser_accept_word(p, "at") ? form_add(call, parse_argument(p))
                                            : check_exponent(call->first, p));
    const size_t name = p->previous.start;
    if (asked == QUESTION_RING && parser_accept_word(p, "over")) {
        call->tag = QUESTION_FIELD;

        skip_field_name(p);
    } else {
        skip_mod(p);
    }
    if (asked == QUESTION_RING && p->previous.start == name && at_operator(p))
        return FAIL_AT(
            p, p->token.start, FAILURE_SYNTAX,
            "to calculate with the value of this command, put it in brackets, as in (%s) + 1",
            ((const command *)call->meaning)->name);
    if (asked == QUESTION_RING && p->previous.start != name && !parser_at_operand(p))
        return parser_reject(p, call->tag == QUESTION_RING ? "a modulus, such as 91"
                                                           : "a field, such as GF(17^3)");
    return parse_optional(call, p);
}

/* A student may hope to lift a point, and in `lift (3, 5)` a space has made one of a call. */
static bool check_no_point(const expr *call, const parser *p)
{
    const command *c = call->meaning;
    return c->run != counting_run || !form_is(call->first, FORM_POINT) ||
           FAIL_AT(p, call->first->offset, FAILURE_SYNTAX,
                   "%s is about all the solutions, and takes no point; write it as in %s, or as a "
                   "call with no space before the bracket",
                   c->name, c->example);
}

/* count() is count. */
static void skip_empty_call(parser *p)
{
    if (parser_at(p, TOKEN_OPEN) && parser_peek(p).kind == TOKEN_CLOSE) {
        parser_advance(p);
        parser_advance(p);
    }
}

bool counting_parse(expr *call, parser *p, question asked)
{
    size_t chosen = 0;
    call->tag = asked;
    skip_empty_call(p);
    if (!(at_arguments(*p) ? parse_arguments : parse_words)(call, p, asked) ||
        !check_no_point(call, p))
        return false;
    if (!parser_accept_word(p, "by"))
        return true;
    const bool ok = parser_choice(&chosen, p, method_names, METHOD_COUNT, "method");
    call->slot = (uint32_t)chosen + 1;
    return ok;
}

bool parse_ring(expr *call, parser *p)
{
    return counting_parse(call, p, QUESTION_RING) &&
           (call->slot == 0 || FAIL(p->failure, FAILURE_SYNTAX, "%s takes no method",
                                    ((const command *)call->meaning)->name));
}

bool parser_at_counting(const parser *p)
{
    const command *c = parser_expected_command(p);
    return c != NULL && c->run == counting_run;
}

static const explanation *explanation_of(const query *q, const count_result *result, evaluator *e)
{
    const bool is_term = method_is_term(q->request.method);
    explanation *of =
        POOL_COPY(e->pool, explanation, result->subject, .value = result->value,
                  .steps = result->steps, .asked_for_term = is_term, .shows_term = is_term);
    if (result->subject.p != NULL)
        LIST_ADD(e->pool, of->primes, result->subject.p);
    else
        EACH (count_factor, factor, result->factors)
            LIST_ADD(e->pool, of->primes, factor->p);
    return of;
}

static void remember(const query *q, const count_result *result, evaluator *e)
{
    if (q->names_p)
        evaluator_assign(e, "p", value_of_integer(q->n));
    if (q->names_k)
        evaluator_assign(e, "k", value_of_integer(q->low));
    e->outcome->sized = evaluator_sizing(e, e->start, result->sizes);
    e->outcome->explained = explanation_of(q, result, e);
    e->outcome->examined = POOL_COPY(e->pool, prime_choice, e->outcome->explained->primes);
}

static bool is_current(integer_list coefficients, const evaluator *e)
{
    for (uint32_t i = 0; i < CURVE_COEFFICIENTS; i++) {
        const value v = evaluator_variable(e, i);
        number_view view;
        if (!value_is_integer(v) || mpz_cmp(value_integer(v, &view), coefficients.items[i]) != 0)
            return false;
    }
    return true;
}

static bool answer(const query *q, evaluator *e)
{
    count_result result;
    if (!count_answer(&result, e->pool, &q->request, e->job))
        return false;
    evaluator_assign(e, "ans", value_of_integer(result.value));
    remember(q, &result, e);
    REPORT(e,
           q->request.plane != NULL || is_current(result.subject.coefficients, e)
               ? &count_looks
               : &count_with_curve_looks,
           &result);
    return true;
}

bool counting_run(const expr *call, evaluator *e)
{
    query q;
    const bool ok = query_read_any(&q, (question)call->tag, call, e) &&
                    (q.is_range ? counting_run_table(&q, e) : answer(&q, e));
    if (ok && expr_count_children(call) < (call->tag == QUESTION_LIFT ? 3 : 2))
        current_note_letters(e);
    query_clear(&q);
    return ok;
}

bool counting_derive(const expr *call, question asked, evaluator *e)
{
    query q;
    count_result result;
    const bool ok = query_read_any(&q, asked, call, e) && query_check_single(&q, "explain", e) &&
                    count_answer(&result, e->pool, &q.request, e->job);
    if (ok)
        e->outcome->explained = explanation_of(&q, &result, e);
    query_clear(&q);
    return ok;
}

bool counting_explain(const expr *call, evaluator *e)
{
    query q;
    const bool ok = query_read_any(&q, (question)call->tag, call, e) &&
                    query_check_single(&q, "explain", e) && answer(&q, e);
    query_clear(&q);
    return ok;
}

/* In a sweep it is one row of many, and in a definition part of a call. Neither sets anything. */
bool counting_evaluate(value *out, const expr *call, evaluator *e)
{
    if (e->sweep != NULL || e->inside != NULL)
        return ask_value(out, (question)call->tag, call, e);
    query q;
    count_result result;
    const bool ok = query_read_any(&q, (question)call->tag, call, e) &&
                    query_check_single(&q, NULL, e) &&
                    count_answer(&result, e->pool, &q.request, e->job);
    if (ok) {
        remember(&q, &result, e);
        *out = value_of_integer(result.value);
    }
    query_clear(&q);
    return ok;
}

static bool check_plain(const expr *call, parser *p)
{
    const char *name = ((const command *)call->meaning)->name;
    return (!form_is(call->first, FORM_RANGE) ||
            FAIL(p->failure, FAILURE_SYNTAX, "%s takes one number, not a range", name)) &&
           (!parser_at_word(p, "by") ||
            FAIL(p->failure, FAILURE_SYNTAX, "%s takes no method", name));
}

/* A field is a value like any other, so `over` needs no more than skipping. */
bool parse_modulus(expr *call, parser *p)
{
    skip_empty_call(p);
    if (parser_accept_word(p, "over"))
        return form_add(call, parse_operand(p)) && check_plain(call, p);
    return parse_words(call, p, QUESTION_RING) && check_plain(call, p);
}

bool parse_prime(expr *call, parser *p)
{
    return parse_words(call, p, QUESTION_TRACE) && check_plain(call, p);
}

bool read_small_modulus(query *q, const expr *call, uint64_t most, const char *otherwise,
                        evaluator *e)
{
    const char *name = ((const command *)call->meaning)->name;
    return query_read_any(q, QUESTION_RING, call, e) && query_check_single(q, name, e) &&
           (q->request.k == 1 ||
            FAIL(e->failure, FAILURE_SYNTAX,
                 "%s works mod N or over a field of prime size, and not over a larger field",
                 name)) &&
           (mpz_cmp_ui(q->n, most) <= 0 ||
            REFUSE(e->failure, REASON_TOO_MANY_TO_LIST, "%s takes a modulus up to %s%s", name,
                   brief_grouped_ui(most).text, otherwise));
}

const curve *read_prime_and_curve(mpz_t p, const expr *call, evaluator *e)
{
    const curve *E =
        read_prime(p, form_operand(call, 0), call, e) ? given_curve_at(NULL, p, e) : NULL;
    if (E == NULL || !local_announce(E, e->job))
        return NULL;
    current_note_clearing(e);
    current_note_letters(e);
    prime_choice *examined = POOL_COPY(e->pool, prime_choice, {0});
    LIST_ADD(e->pool, examined->primes, pool_integer(e->pool, p));
    e->outcome->examined = examined;
    return E;
}
