/* The descent to the last exponent meets its congruences in the order of the content c that has
   been divided out of them. Once it has met all with c < k, the count modulo p^k is

       p^k·smooth + p^2k·pending,

   where `smooth` is the density of the smooth zeros so far, and `pending` is the share of the plane
   that lies above the singular ones, all of whose pairs are solutions modulo p^k. */
#include "congruence/running_counts.h"

#include "congruence/descend.h"
#include "congruence/recurrence.h"

typedef struct {
    const amount_rows *rows;
    mpz_srcptr p;
    int64_t k; /* of the next row */
    amount smooth, pending;
    polynomial f;
    int64_t stages;
    recurrence_result recurrence;
    job *job;
} running_count;

static bool give_rows(running_count *r, int64_t last)
{
    bool ok = true;
    for (; ok && r->k <= last; r->k++) {
        amount count;
        amount_init(&count);
        amount_add(&count, r->smooth.coefficient, r->smooth.exponent + r->k, r->p);
        amount_add(&count, r->pending.coefficient, r->pending.exponent + 2 * r->k, r->p);
        ok = r->rows->take(r->rows->context, r->k, &count);
        amount_clear(&count);
    }
    return ok;
}

/* The stage's part of the plane stops pending, but for what lies above its singular zeros. */
static bool take_stage(void *context, const descent_stage *at)
{
    running_count *r = context;
    const int64_t c = r->rows->high - at->k;
    if (recurrence_is_due(r->stages++, r->p, at->k)) {
        const amount_rows rest = {r->k, r->rows->high, r->rows->context, r->rows->take};
        r->recurrence = recurrence_range(&rest, r->f, r->p, r->job);
    }
    if (r->recurrence != RECURRENCE_NONE || !give_rows(r, c))
        return false;
    const amount *weight = at->weight;
    mpz_t part;
    mpz_init(part);
    mpz_neg(part, weight->coefficient);
    amount_add(&r->pending, part, weight->exponent - 2 * c, r->p);
    EACH (congruence_branch, b, at->congruence->branches)
        amount_add(&r->pending, weight->coefficient,
                   weight->exponent - 2 * c + b->multiplicity - 2 * b->content, r->p);

    /* Only the last row can meet a congruence that is not surveyed, and takes all its zeros. */
    mpz_mul(part, weight->coefficient,
            at->congruence->is_surveyed ? at->congruence->smooth : at->found->coefficient);
    amount_add(&r->smooth, part, weight->exponent - c - 1, r->p);
    mpz_clear(part);
    return true;
}

bool congruence_range(const amount_rows *rows, polynomial f, const mpz_t p, job *j)
{
    pool *scratch = pool_new();
    congruence_network net;
    network_init(&net, scratch, f, p);
    running_count r = {.rows = rows, .p = p, .k = rows->low, .f = f, .job = j};
    amount last;
    amount_init(&last);
    amount_init(&r.smooth);
    amount_init(&r.pending);
    mpz_set_ui(r.pending.coefficient, 1);
    const bool ok = descend(&last, &net, rows->high, &(descent_watcher){take_stage, &r}, j) &&
                    give_rows(&r, rows->high);
    amount_clear(&last);
    amount_clear(&r.smooth);
    amount_clear(&r.pending);
    network_clear(&net);
    pool_release(scratch);
    return ok || r.recurrence == RECURRENCE_DONE;
}
