#include "congruence/descend.h"

#include "base/bounds.h"
#include "base/memory.h"

enum { BLINK_LIMBS = 1 << 22, STAGE_LIMBS = 400 };

typedef struct {
    congruence *congruence;
    int64_t k;
    amount weight;
} waiting;

/* A binary heap, with the largest k at the top. */
typedef struct {
    waiting *items;
    size_t count, capacity;
} agenda;

static bool comes_before(const waiting *a, const waiting *b)
{
    return a->k != b->k ? a->k > b->k : a->congruence->number < b->congruence->number;
}

/* The weight is factor·p^exponent. */
static void push(agenda *a, congruence *c, int64_t k, const mpz_t factor, int64_t exponent)
{
    if (a->count == a->capacity)
        a->items = memory_resize(a->items, a->capacity = 2 * a->capacity + 8, sizeof *a->items);
    waiting added = {.congruence = c, .k = k, .weight.exponent = exponent};
    mpz_init_set(added.weight.coefficient, factor);
    size_t at = a->count++;
    for (; at > 0 && comes_before(&added, &a->items[(at - 1) / 2]); at = (at - 1) / 2)
        a->items[at] = a->items[(at - 1) / 2];
    a->items[at] = added;
}

static waiting pop(agenda *a)
{
    const waiting top = a->items[0];
    const waiting last = a->items[--a->count];
    size_t at = 0;
    for (size_t child = 1; child < a->count; at = child, child = 2 * at + 1) {
        child += child + 1 < a->count && comes_before(&a->items[child + 1], &a->items[child]);
        if (!comes_before(&a->items[child], &last))
            break;
        a->items[at] = a->items[child];
    }
    a->items[at] = last;
    return top;
}

static waiting pop_merged(agenda *a, const mpz_t p)
{
    waiting next = pop(a);
    while (a->count > 0 && !comes_before(&next, &a->items[0])) {
        waiting same = pop(a);
        amount_add(&next.weight, same.weight.coefficient, same.weight.exponent, p);
        amount_clear(&same.weight);
    }
    return next;
}

/* Counts what ends here, and leaves the rest to later stages. */
static bool count_stage(amount *found, agenda *later, const waiting *at, congruence_network *net,
                        job *j)
{
    congruence *c = at->congruence;
    if (at->k == 1 && !c->is_surveyed)
        return zeros_count(found->coefficient, c->f, net->p, j);
    if (!network_survey(net, c, j))
        return false;
    amount_add(found, c->smooth, at->k - 1, net->p);
    mpz_t one;
    mpz_init_set_ui(one, 1);
    EACH (congruence_branch, b, c->branches) {
        if (at->k > b->content)
            push(later, b->next, at->k - b->content, at->weight.coefficient,
                 at->weight.exponent + b->multiplicity);
        else
            amount_add(found, one, 2 * at->k - locus_codimension(b->locus), net->p);
    }
    mpz_clear(one);
    return true;
}

static bool spend(double *spent, const amount *total, const waiting *at, job *j)
{
    const double limbs =
        (double)(mpz_size(total->coefficient) + mpz_size(at->weight.coefficient) + STAGE_LIMBS) *
        (double)(at->congruence->branches.count + 1);
    *spent += limbs;
    if (*spent > BOUND_DESCENT_WORK)
        return REFUSE(
            &j->failure, REASON_DESCENT_TOO_LARGE,
            "the descent has passed its limit of work, as it goes through too many stages on "
            "its way down from this exponent");
    return job_note_work(j, "descending", limbs / BLINK_LIMBS);
}

bool descend(amount *out, congruence_network *net, int64_t k, const descent_watcher *watcher,
             job *j)
{
    mpz_t part;
    mpz_init_set_ui(part, 1);
    agenda later = {0};
    if (k <= net->content)
        amount_add(out, part, 2 * k, net->p);
    else
        push(&later, net->congruences.items[0], k - net->content, part, 2 * net->content);
    double spent = 0;
    bool ok = true;
    while (later.count > 0) {
        waiting at = pop_merged(&later, net->p);
        amount found;
        amount_init(&found);
        ok = ok && count_stage(&found, &later, &at, net, j) && spend(&spent, out, &at, j);
        if (ok) {
            mpz_mul(part, found.coefficient, at.weight.coefficient);
            amount_add(out, part, found.exponent + at.weight.exponent, net->p);
        }
        if (ok && watcher != NULL)
            ok = watcher->visit(watcher->context,
                                &(descent_stage){at.congruence, at.k, &at.weight, &found});
        amount_clear(&found);
        amount_clear(&at.weight);
    }
    free(later.items);
    mpz_clear(part);
    return ok;
}
