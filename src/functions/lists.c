/* The functions of lists. All but sort go through a comprehension without storing it. */
#include <stdlib.h>
#include <string.h>

#include "base/utf8.h"
#include "functions/functions.h"
#include "functions/native.h"
#include "lang/evaluate.h"
#include "lang/operate.h"
#include "lang/sweep.h"
#include "lang/written.h"

enum { BLINK_SORT_BYTES = 1 << 20, MOST_PARTS = 64 };

typedef bool item_taker(void *context, value item, evaluator *e);

/* Gives `take` a few values that have the effect of all the items of a range of two or more. */
typedef bool shortcut(value range, item_taker *take, void *context, evaluator *e);

static bool take_list(const expr *list, item_taker *take, shortcut *quickly, void *context,
                      evaluator *e)
{
    value v;
    if (quickly == NULL || sweep_is_unstored(list, e))
        return sweep_items(list, take, context, e);
    if (!evaluate(&v, list, e))
        return false;
    if (v.kind != VALUE_RANGE ||
        value_compare(v.body->parts[RANGE_LOW], v.body->parts[RANGE_HIGH]) >= 0)
        return sweep_value(v, list, take, context, e);
    const bool ok = quickly(v, take, context, e);
    value_drop(v);
    return ok;
}

/* The items of its one argument, or else its several arguments. */
static bool take_arguments(const expr *call, item_taker *take, shortcut *quickly, void *context,
                           evaluator *e)
{
    if (call->first->next == NULL)
        return take_list(call->first, take, quickly, context, e);
    for (const expr *argument = call->first; argument != NULL; argument = argument->next) {
        value item;
        if (!evaluate(&item, argument, e) || !take(context, item, e))
            return false;
    }
    return true;
}

static bool conclude(value *out, value result, bool ok)
{
    if (ok)
        *out = result;
    else
        value_drop(result);
    return ok;
}

/* Replaces *total, and drops the item. */
static bool accumulate(value *total, operation op, value item, evaluator *e)
{
    if (total->kind == VALUE_WORD && item.kind == VALUE_WORD &&
        operate_on_words(&total->word, op, item.word))
        return true;
    value result = {0};
    const bool ok =
        (value_is_number(item) || (op == OP_ADD && item.kind == VALUE_POINT) ||
         fail_kind(item, op == OP_ADD ? "a summand" : "a factor", "a number", e->failure)) &&
        operate(&result, op, *total, item, e->job);
    value_drop(item);
    value_drop(*total);
    *total = result;
    return ok && evaluator_spend(e, (int64_t)value_bytes(result));
}

/* Parts of like length are joined first, which keeps a long product, or a sum of fractions, from
   being quadratic. */
typedef struct {
    operation op;
    size_t count;
    value partial[MOST_PARTS];
} fold;

static bool join_last(fold *f, evaluator *e)
{
    f->count--;
    return accumulate(&f->partial[f->count - 1], f->op, f->partial[f->count], e);
}

static bool include(void *context, value item, evaluator *e)
{
    fold *f = context;
    f->partial[f->count++] = item;
    bool ok = true;
    while (ok && f->count > 1 &&
           (!value_is_number(item) ||
            2 * value_bytes(f->partial[f->count - 1]) > value_bytes(f->partial[f->count - 2])))
        ok = join_last(f, e);
    return ok;
}

static bool conclude_fold(value *out, fold *f, bool ok, evaluator *e)
{
    while (ok && f->count > 1)
        ok = join_last(f, e);
    while (f->count > 1)
        value_drop(f->partial[--f->count]);
    return conclude(out, f->partial[0], ok);
}

static bool add(void *context, value item, evaluator *e)
{
    fold *f = context;
    return f->partial[0].kind == VALUE_FRACTION || f->count > 1
               ? include(f, item, e)
               : accumulate(f->partial, OP_ADD, item, e);
}

static bool by_gauss(value range, item_taker *take, void *context, evaluator *e)
{
    value total = value_share(range.body->parts[RANGE_LOW]);
    const bool ok = accumulate(&total, OP_ADD, value_share(range.body->parts[RANGE_HIGH]), e) &&
                    accumulate(&total, OP_MULTIPLY, value_length(range), e) &&
                    accumulate(&total, OP_DIVIDE, value_of_word(2), e);
    if (!ok)
        value_drop(total);
    return ok && take(context, total, e);
}

static bool call_sum(value *out, const expr *call, evaluator *e)
{
    fold f = {OP_ADD, 1, {value_of_word(0)}};
    return conclude_fold(out, &f, take_arguments(call, add, by_gauss, &f, e), e);
}

static bool call_prod(value *out, const expr *call, evaluator *e)
{
    fold f = {OP_MULTIPLY, 1, {value_of_word(1)}};
    return conclude_fold(out, &f, take_arguments(call, include, NULL, &f, e), e);
}

static bool take_divisor(void *context, value item, evaluator *e)
{
    value *divisor = context;
    const value both[] = {*divisor, item};
    *divisor = (value){0};
    const bool ok = apply_native(divisor, "gcd", both, 2, e);
    value_drop(both[0]);
    value_drop(both[1]);
    return ok;
}

static bool as_coprime(value range, item_taker *take, void *context, evaluator *e)
{
    (void)range;
    return take(context, value_of_word(1), e);
}

bool call_gcd(value *out, const expr *call, evaluator *e)
{
    value divisor = value_of_word(0);
    const bool ok = take_arguments(call, take_divisor, as_coprime, &divisor, e);
    return conclude(out, divisor, ok);
}

typedef struct {
    value best;
    int direction;
} contest;

static bool compete(void *context, value item, evaluator *e)
{
    contest *c = context;
    const bool is_first = c->best.kind == VALUE_NONE;
    const bool ok = is_first || check_comparable(c->best, item, e->failure);
    const bool wins = is_first || (c->direction > 0 ? value_compare(item, c->best) > 0
                                                    : value_compare(item, c->best) < 0);
    value_drop(wins ? c->best : item);
    c->best = wins ? item : c->best;
    return ok;
}

static bool by_ends(value range, item_taker *take, void *context, evaluator *e)
{
    return take(context, value_share(range.body->parts[RANGE_LOW]), e) &&
           take(context, value_share(range.body->parts[RANGE_HIGH]), e);
}

static bool find_extreme(value *out, const expr *call, int direction, evaluator *e)
{
    contest c = {.direction = direction};
    const bool ok = take_arguments(call, compete, by_ends, &c, e) &&
                    (c.best.kind != VALUE_NONE ||
                     FAIL(e->failure, FAILURE_DOMAIN, "an empty list has no %s item",
                          direction > 0 ? "greatest" : "least"));
    return conclude(out, c.best, ok);
}

bool call_min(value *out, const expr *call, evaluator *e)
{
    return find_extreme(out, call, -1, e);
}

bool call_max(value *out, const expr *call, evaluator *e)
{
    return find_extreme(out, call, 1, e);
}

static bool count_item(void *context, value item, evaluator *e)
{
    (void)e;
    value_drop(item);
    ++*(int64_t *)context;
    return true;
}

static bool call_len(value *out, const expr *call, evaluator *e)
{
    value v;
    if (sweep_is_unstored(call->first, e)) {
        *out = value_of_word(0);
        return sweep_items(call->first, count_item, &out->word, e);
    }
    if (!evaluate(&v, call->first, e))
        return false;
    const bool ok = v.kind == VALUE_TEXT || check_list(v, "the argument of len", e->failure);
    if (v.kind == VALUE_TEXT)
        *out = value_of_word((int64_t)utf8_count(v.body->text, strlen(v.body->text)));
    else if (ok)
        *out = value_length(v);
    value_drop(v);
    return ok;
}

static int in_order(const void *x, const void *y)
{
    return value_compare(*(const value *)x, *(const value *)y);
}

/* The collected list is new, so nobody sees it change. */
static bool call_sort(value *out, const expr *call, evaluator *e)
{
    value list;
    if (!sweep_collect(&list, call->first, e))
        return false;
    const bool ok = job_announce(e->job, "sorting", value_bytes(list) / BLINK_SORT_BYTES);
    if (ok && list.body->count > 1)
        qsort(list.body->parts, list.body->count, sizeof(value), in_order);
    return conclude(out, list, ok);
}

static bool call_primes(value *out, const expr *call, evaluator *e)
{
    return sweep_collect(out, call, e);
}

/* clang-format off */
const function_group list_functions = {"lists",
    "A list is [2, 3, 5], a range 1..10, or [p^2 for p in primes(2..20)]. L[1] is its first item. "
    "These functions, and min, max and gcd, also take a clause: sum(i^2 for i in 1..10).",
    (const function[]){
    {"primes", "primes(LO..HI)", "the primes of a range", 1, 1, call_primes},
    {"len", "len(L)", "the number of items", 1, 1, call_len},
    {"sum", "sum(L)", "the sum of the items", 1, ANY_NUMBER, call_sum},
    {"prod", "prod(L)", "their product", 1, ANY_NUMBER, call_prod},
    {"sort", "sort(L)", "the items in rising order", 1, 1, call_sort},
    {0}}};
/* clang-format on */
