/* The evaluator of values, which is quick on words. An expression that is a term goes to the
   evaluator of terms instead, which predicts each size before it forms an integer, and can hold
   one that is far too large to be a value. Only the cases of a sweep are too many for that. */
#include "lang/evaluate.h"

#include "base/bounds.h"
#include "base/memory.h"
#include "lang/as_term.h"
#include "lang/calls.h"
#include "lang/cursor.h"
#include "lang/list.h"
#include "lang/names.h"
#include "lang/operate.h"
#include "lang/points.h"
#include "lang/sweep.h"
#include "lang/typed_point.h"
#include "lang/written.h"

enum { LOCALS_AT_HAND = 8 };

static bool walk_compound(value *out, const expr *n, evaluator *e);

static inline bool walk(value *out, const expr *n, evaluator *e)
{
    if (n->kind == EXPR_NAME && evaluator_place(e, n)->kind != VALUE_NONE) {
        value_put(out, value_share(*evaluator_place(e, n)));
        return true;
    }
    if (n->kind == EXPR_NUMBER && mpz_size(n->number) <= 1 &&
        mpz_getlimbn(n->number, 0) <= INT64_MAX) {
        *out = value_of_word((int64_t)mpz_getlimbn(n->number, 0));
        return true;
    }
    return walk_compound(out, n, e);
}

static bool walk_truth(bool *out, const expr *n, evaluator *e)
{
    value v = {0};
    if (!walk(&v, n, e))
        return false;
    const bool ok = check_truth(out, v, e->failure) || evaluator_blame(e, n);
    value_drop(v);
    return ok;
}

/* Replaces *left, and drops both operands. */
static bool apply(value *left, operation op, value right, evaluator *e)
{
    value result = {0};
    const bool has_point = left->kind == VALUE_POINT || right.kind == VALUE_POINT;
    const bool ok = (has_point ? points_operate(&result, op, *left, right, e->job, e)
                               : operate(&result, op, *left, right, e->job)) &&
                    evaluator_spend(e, (int64_t)(value_bytes(*left) + value_bytes(right)) / 4);
    value_drop(*left);
    value_drop(right);
    if (!ok)
        value_drop(result);
    *left = result;
    return ok;
}

static bool walk_chain(value *out, const expr *n, evaluator *e)
{
    value left, right;
    if (!walk(&left, n->first, e))
        return false;
    for (const expr *item = n->first->next; item != NULL; item = item->next) {
        if (!walk(&right, item, e)) {
            value_drop(left);
            return false;
        }
        e->fuel--;
        if (left.kind == VALUE_WORD && right.kind == VALUE_WORD &&
            operate_on_words(&left.word, item->joint, right.word))
            continue;
        if (!apply(&left, item->joint, right, e))
            return e->inside == NULL && caret_place(e->caret, item->joint_offset);
    }
    value_put(out, left);
    return true;
}

static bool walk_negation(value *out, const expr *n, evaluator *e)
{
    value operand;
    *out = value_of_word(0);
    return walk(&operand, n->first, e) &&
           ((operand.kind == VALUE_WORD &&
             operate_on_words(&out->word, OP_SUBTRACT, operand.word)) ||
            apply(out, OP_SUBTRACT, operand, e));
}

static bool call_definition(value *out, const expr *call, evaluator *e)
{
    const term *t = term_find(&e->state->terms, call->name);
    const size_t count = t->definition.count;
    value at_hand[LOCALS_AT_HAND] = {0};
    value *locals = count <= LOCALS_AT_HAND ? at_hand : memory_new(count, sizeof *locals);
    bool ok = true;
    size_t given = 0;
    for (const expr *argument = call->first; ok && argument != NULL; argument = argument->next) {
        value v;
        ok = walk(&v, argument, e);
        locals[given++] = ok ? v : (value){0};
    }
    ok = ok && evaluate_definition(out, t, locals, e);
    for (size_t i = 0; i < count; i++)
        value_drop(locals[i]);
    if (locals != at_hand)
        free(locals);
    return ok;
}

static bool walk_call(value *out, const expr *call, evaluator *e)
{
    const symbol *callee = &e->state->symbols[call->tag];
    return names_check_call(e->state, call, e->failure) && evaluator_spend(e, 1) &&
           (callee->is_defined ? call_definition(out, call, e)
                               : callee->function->call(out, call, e));
}

static bool walk_list(value *out, const expr *n, evaluator *e)
{
    list_builder list = {0};
    bool ok = true;
    for (const expr *operand = n->first; ok && operand != NULL; operand = operand->next) {
        value item;
        ok = walk(&item, operand, e) && list_add(&list, item, e->job) && evaluator_spend(e, 4);
    }
    return list_finish(out, &list, ok);
}

static bool walk_range(value *out, const expr *n, evaluator *e)
{
    mpz_t low, high;
    mpz_inits(low, high, NULL);
    const bool ok = evaluate_integer(low, n->first, "the start of a range", e) &&
                    evaluate_integer(high, n->first->next, "the end of a range", e);
    if (ok)
        *out = value_take_range(value_take_integer(low), value_take_integer(high));
    mpz_clears(low, high, NULL);
    return ok;
}

/* Replaces a list by one of its items. */
static bool take_item(value *list, const expr *index, evaluator *e)
{
    if (list->kind == VALUE_POINT && points_is_zero(*list))
        return FAIL(e->failure, FAILURE_DOMAIN, "O is the point at infinity, and has no x or y");
    if (list->kind == VALUE_POINT) {
        const value *parts = list->body->parts;
        const value pair =
            value_take_pair(value_share(parts[POINT_X]), value_share(parts[POINT_Y]));
        value_drop(*list);
        *list = pair;
    }
    if (!check_list(*list, "what stands before an index", e->failure))
        return false;
    const value length = value_length(*list);
    number_view view;
    mpz_t i;
    mpz_init(i);
    bool ok = evaluate_integer(i, index, "an index", e);
    if (ok && (mpz_sgn(i) <= 0 || mpz_cmp(i, value_integer(length, &view)) > 0))
        ok = FAIL(e->failure, FAILURE_DOMAIN, "there is no item %s in a list of length %s%s",
                  brief(i).text, value_brief(length).text,
                  mpz_sgn(i) <= 0 ? "; the first item has the index 1" : "") ||
             evaluator_blame(e, index);
    if (ok) {
        mpz_sub_ui(i, i, 1);
        const value item = value_item(*list, i);
        value_drop(*list);
        *list = item;
    }
    value_drop(length);
    mpz_clear(i);
    return ok;
}

static bool walk_index(value *out, const expr *n, evaluator *e)
{
    const expr *index = n->first->next;
    const bool of_primes = cursor_wants_primes(e->state, n->first);
    if (!(of_primes ? sweep_prime(out, n->first, index, e) : walk(out, n->first, e)))
        return false;
    for (index = of_primes ? index->next : index; index != NULL; index = index->next) {
        if (!take_item(out, index, e)) {
            value_drop(*out);
            return false;
        }
    }
    return true;
}

static bool relate(bool *holds, value x, token_kind relation, value y, evaluator *e)
{
    const bool is_order = relation != TOKEN_EQUALS && relation != TOKEN_UNEQUAL;
    if ((is_order && !check_comparable(x, y, e->failure)) ||
        (x.kind == VALUE_POINT && y.kind == VALUE_POINT &&
         !points_check_same_curve(x, y, e->failure)) ||
        (x.kind != y.kind && !points_check_no_list(x, y, e->failure)))
        return false;
    if (x.kind > VALUE_WORD && y.kind > VALUE_WORD &&
        !job_announce(e->job, "comparing", value_bytes(x) / (x.kind == VALUE_FRACTION ? 1e5 : 1e7)))
        return false;
    const int order = value_compare(x, y);
    if (order == 0)
        *holds =
            relation == TOKEN_EQUALS || relation == TOKEN_AT_MOST || relation == TOKEN_AT_LEAST;
    else if (order < 0)
        *holds = relation == TOKEN_UNEQUAL || relation == TOKEN_LESS || relation == TOKEN_AT_MOST;
    else
        *holds =
            relation == TOKEN_UNEQUAL || relation == TOKEN_GREATER || relation == TOKEN_AT_LEAST;
    return true;
}

/* 0 < x < 5 means that both relations hold. */
static bool walk_comparison(value *out, const expr *n, evaluator *e)
{
    value left, right;
    if (!walk(&left, n->first, e))
        return false;
    bool ok = true;
    bool holds = true;
    for (const expr *sign = n->first->next; ok && holds && sign != NULL; sign = sign->next->next) {
        if (!(ok = walk(&right, sign->next, e)))
            break;
        ok = relate(&holds, left, (token_kind)sign->tag, right, e) || evaluator_blame(e, sign);
        value_drop(left);
        value_put(&left, right);
    }
    value_drop(left);
    *out = value_of_word(holds);
    return ok;
}

/* It stops at the first operand that decides. */
static bool walk_logic(value *out, const expr *n, evaluator *e)
{
    const bool deciding = n->form == FORM_OR;
    bool truth = !deciding;
    for (const expr *operand = n->first; truth != deciding && operand != NULL;
         operand = operand->next)
        if (!walk_truth(&truth, operand, e))
            return false;
    *out = value_of_word(n->form == FORM_NOT ? !truth : truth);
    return true;
}

static bool walk_form(value *out, const expr *n, evaluator *e)
{
    e->fuel--;
    switch ((form)n->form) {
    case FORM_TEXT:
        *out = value_of_text(n->name);
        return true;
    case FORM_LIST:
        return walk_list(out, n, e);
    case FORM_RANGE:
        return walk_range(out, n, e);
    case FORM_POINT:
        return typed_point_evaluate(out, NULL, n->first, form_operand(n, 2), e);
    case FORM_INDEX:
        return walk_index(out, n, e);
    case FORM_COMPARISON:
        return walk_comparison(out, n, e);
    case FORM_AND:
    case FORM_OR:
    case FORM_NOT:
        return walk_logic(out, n, e);
    case FORM_COMPREHENSION:
        return sweep_collect(out, n, e);
    case FORM_THING:
        return walk(out, n->first, e);
    case FORM_COMMAND:
        return ((const command *)n->meaning)->evaluate(out, n, e);
    default:
        return FAIL(e->failure, FAILURE_INTERNAL, "this part of a statement has no value");
    }
}

static bool walk_compound(value *out, const expr *n, evaluator *e)
{
    bool ok = true;
    if (++e->depth > BOUND_EVALUATION_DEPTH)
        ok = FAIL(e->failure, FAILURE_LIMIT, "an evaluation nests at most %d deep",
                  BOUND_EVALUATION_DEPTH);
    else if (n->kind == EXPR_CHAIN)
        ok = walk_chain(out, n, e);
    else if (n->kind == EXPR_CALL)
        ok = walk_call(out, n, e);
    else if (n->kind == EXPR_FORM)
        ok = walk_form(out, n, e);
    else if (n->kind == EXPR_NEGATE)
        ok = walk_negation(out, n, e);
    else if (n->kind == EXPR_NUMBER)
        *out = value_of_integer(n->number);
    else if (names_is_zero_point(n->name))
        *out = points_zero();
    else
        ok = names_fail_unknown(e->state, n->name, e->failure);
    e->depth--;
    return ok || evaluator_blame(e, n);
}

bool evaluate(value *out, const expr *n, evaluator *e)
{
    if (e->sweep == NULL && e->inside == NULL && n->kind > EXPR_NAME &&
        names_is_term(e->state, n)) {
        if (evaluate_term_tree(out, n, e))
            return true;
        if (e->failure->reason != REASON_NOT_INTEGER)
            return evaluator_blame(e, n);
    }
    return walk(out, n, e);
}

bool evaluate_integer(mpz_t out, const expr *n, const char *what, evaluator *e)
{
    value v = {0};
    number_view view;
    if (!evaluate(&v, n, e))
        return false;
    const bool ok = check_integer(v, what, e->failure) || evaluator_blame(e, n);
    if (ok)
        mpz_set(out, value_integer(v, &view));
    value_drop(v);
    return ok;
}

bool evaluate_truth(bool *out, const expr *n, evaluator *e)
{
    return walk_truth(out, n, e);
}
