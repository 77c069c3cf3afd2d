#include "term/walk.h"

#include <string.h>

#include "base/bounds.h"
#include "base/memory.h"

#include "term/catalog.h"

/* The value of a tree: a binding's own, which may be huge, or else formed in `spare`. */
static const quantity *walk_expr(quantity *spare, term_walk *w, const expr *n);

static failure *failure_of(const term_walk *w)
{
    return &w->evaluation->job->failure;
}

/* Offsets inside a term belong to another line. */
static bool place(const term_walk *w, size_t offset)
{
    return w->frame == NULL && caret_place(&w->evaluation->caret, offset);
}

static bool is_lazy(const term_walk *w)
{
    return w->frame != NULL && w->frame->term->entry != NULL;
}

const char *walk_owner(const term_walk *w)
{
    const term *t = w->frame->term;
    return t->entry != NULL ? t->entry->family : t->definition.name;
}

static void note(const term_walk *w, const char *name, const quantity *value)
{
    if (w->frame->listed)
        sizes_note(&w->evaluation->sizes, walk_owner(w), name, value,
                   w->pass == PASS_FORM ? SIZE_MEASURED : SIZE_PREDICTED, w->evaluation->job);
}

bool walk_owned(quantity *out, term_walk *w, const expr *n)
{
    const quantity *value = walk_expr(out, w, n);
    if (value != NULL && value != out)
        quantity_set(out, value);
    return value != NULL;
}

static const quantity *force(term_walk *w, const binding *b)
{
    frame *f = w->frame;
    const size_t index = (size_t)(b - f->term->definition.bindings);
    quantity *value = &f->values[index];
    if (f->known[index])
        return value;

    const char *outer = f->forming;
    const shortcut faster = shortcut_for(w, b->name);
    f->forming = b->name;
    f->known[index] = faster != NULL ? faster(value, w, b->value) : walk_owned(value, w, b->value);
    f->forming = outer;
    if (!f->known[index])
        return NULL;
    w->held += w->doubt == 0 ? walk_weight(value) : 0;
    note(w, b->name, value);
    return value;
}

const quantity *walk_binding(term_walk *w, const char *name)
{
    return force(w, map_get(&w->frame->term->bindings, name));
}

static const quantity *walk_name(quantity *spare, term_walk *w, const expr *n)
{
    const scope *names = &w->evaluation->scope;
    const binding *b = w->frame != NULL ? map_get(&w->frame->term->bindings, n->name) : NULL;
    if (b != NULL)
        return force(w, b);
    mpz_srcptr value = names->variable(names->context, n->name, failure_of(w));
    if (value == NULL || !walk_spend(w, (double)mpz_size(value)))
        return NULL;
    quantity_set_mpz(spare, value);
    return spare;
}

/* Corollary 18 multiplies each branch by an indicator, so after a zero the factor is skipped. */
static const quantity *walk_chain(quantity *out, term_walk *w, const expr *n)
{
    quantity operand, result;
    quantity_init(&operand);
    quantity_init(&result);
    const quantity *left = walk_expr(out, w, n->first);
    for (const expr *item = n->first->next; left != NULL && item != NULL; item = item->next) {
        const bool guarded = is_lazy(w) && item->joint == OP_MULTIPLY;
        if (guarded && quantity_is_zero(left))
            continue;
        const uint32_t doubt = guarded && left->accuracy >= ACCURACY_BOUND;
        const double waiting = left == out && w->doubt == 0 ? walk_weight(left) : 0;
        w->held += waiting;
        w->doubt += doubt;
        const quantity *right = walk_expr(&operand, w, item);
        w->doubt -= doubt;
        w->offset = w->frame == NULL ? item->joint_offset : w->offset;
        const bool ok = right != NULL && (walk_operate(&result, w, item->joint, left, right) ||
                                          place(w, item->joint_offset));
        w->held -= waiting;
        quantity_swap(out, &result);
        left = ok ? out : NULL;
    }
    quantity_clear(&operand);
    quantity_clear(&result);
    return left;
}

static bool call_native(quantity *out, term_walk *w, const native *function, const expr *call)
{
    quantity x, y;
    quantity_init(&x);
    quantity_init(&y);
    const quantity *left = walk_expr(&x, w, call->first);
    bool ok = left != NULL && (function->arity == 2 || walk_native(out, w, function, left, left));
    for (const expr *item = call->first->next; ok && item != NULL; item = item->next) {
        const quantity *right = walk_expr(&y, w, item);
        ok = right != NULL && walk_native(out, w, function, left, right);
        if (item->next != NULL) {
            quantity_swap(&x, out);
            left = &x;
        }
    }
    quantity_clear(&x);
    quantity_clear(&y);
    return ok;
}

static bool pass_arguments(frame *callee, term_walk *w, const expr *call)
{
    const bool checked = callee->term->entry != NULL && !is_lazy(w);
    mpz_t spare;
    mpz_init(spare);
    bool ok = true;
    size_t i = 0;
    for (const expr *item = call->first; ok && item != NULL; item = item->next, i++) {
        const quantity *value = &callee->values[i];
        ok = callee->known[i] = walk_owned(&callee->values[i], w, item);
        w->held += w->doubt == 0 ? walk_weight(value) : 0;
        if (ok && checked && w->pass == PASS_FORM && quantity_length(value) <= BOUND_PRIME_BITS)
            ok = catalog_check(callee->term, i, quantity_value(spare, value), w->evaluation->job);
    }
    mpz_clear(spare);
    return ok;
}

static bool run_frame(quantity *out, term_walk *w, frame *f)
{
    const definition *d = &f->term->definition;
    frame *caller = w->frame;
    w->frame = f;
    for (size_t i = d->arity; f->listed && w->pass == PASS_PREDICT && i < d->count; i++)
        sizes_expect(&w->evaluation->sizes, walk_owner(w), d->bindings[i].name);
    bool ok = true;
    for (size_t i = d->arity; ok && !is_lazy(w) && i < d->count; i++)
        ok = force(w, &d->bindings[i]) != NULL;
    ok = ok && walk_owned(out, w, d->result.value);
    if (ok && (f->term->entry == NULL || f->term->entry->role == ROLE_HELPER))
        note(w, d->name, out);
    if (!ok && caller == NULL && failure_of(w)->kind != FAILURE_LIMIT)
        failure_append(failure_of(w), " (in %s)", walk_owner(w));
    w->frame = caller;
    return ok;
}

static bool call_term(quantity *out, term_walk *w, const term *t, const expr *call)
{
    const size_t count = t->definition.count;
    const double held = w->held;
    frame f = {.term = t,
               .values = memory_new(count, sizeof *f.values),
               .known = memory_new(count, sizeof *f.known),
               .listed = !is_lazy(w) || t->entry->role != ROLE_HELPER};
    for (size_t i = 0; i < count; i++)
        quantity_init(&f.values[i]);
    bool ok = pass_arguments(&f, w, call);
    w->offset = w->frame == NULL ? call->offset : w->offset;
    ok = ok && run_frame(out, w, &f);
    for (size_t i = 0; i < count; i++)
        quantity_clear(&f.values[i]);
    free(f.values);
    free(f.known);
    w->held = held;
    return ok;
}

static bool walk_call(quantity *out, term_walk *w, const expr *call)
{
    const map *terms = w->evaluation->scope.terms;
    if (!term_check_call(terms, call, failure_of(w)))
        return false;
    const term *t = term_find(terms, call->name);
    return t != NULL ? call_term(out, w, shortcut_term(w, t), call)
                     : call_native(out, w, native_find(call->name), call);
}

static const quantity *dispatch(quantity *spare, term_walk *w, const expr *n)
{
    switch (n->kind) {
    case EXPR_NUMBER:
        quantity_set_mpz(spare, n->number);
        return spare;
    case EXPR_NAME:
        return walk_name(spare, w, n);
    case EXPR_CHAIN:
        return walk_chain(spare, w, n);
    case EXPR_CALL:
        return walk_call(spare, w, n) ? spare : NULL;
    case EXPR_FORM:
        failure_set(failure_of(w), FAILURE_DOMAIN, "this is not an operation of a term");
        return NULL;
    case EXPR_NEGATE:
        break;
    }
    if (!walk_owned(spare, w, n->first))
        return NULL;
    if (spare->accuracy < ACCURACY_BOUND)
        mpz_neg(spare->mantissa, spare->mantissa);
    return spare;
}

static const quantity *walk_expr(quantity *spare, term_walk *w, const expr *n)
{
    const quantity *value = NULL;
    if (++w->depth > BOUND_EVALUATION_DEPTH)
        failure_set(failure_of(w), FAILURE_LIMIT, "an evaluation nests at most %d deep",
                    BOUND_EVALUATION_DEPTH);
    else if (++w->operations > BOUND_EVALUATION_STEPS)
        failure_set(failure_of(w), FAILURE_LIMIT,
                    "an evaluation has at most %s operations and operands",
                    brief_grouped_ui(BOUND_EVALUATION_STEPS).text);
    else
        value = dispatch(spare, w, n);
    w->depth--;
    if (value == NULL)
        place(w, n->offset);
    return value;
}
