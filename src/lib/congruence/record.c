#include "congruence/record.h"

/* The first steps stand in the explanation, and the others inside the step that sums them up.
   Recording ends early at a polynomial that is too long to be read. */
enum { FIRST_STEPS = 24, MOST_STEPS = 200, MOST_POLYNOMIAL_BITS = 1 << 18, LISTED_LOCI = 8 };

typedef struct {
    const congruence *congruence;
    polynomial f; /* in the pool of the steps */
    bool is_counted;
} named;

/* What the descent does from some step on. */
typedef struct {
    int64_t stages, loci;
    bool meets_another; /* a polynomial that had no name by then */
    size_t names;
} sequel;

struct descent_recorder {
    const congruence_network *net;
    step_log log;
    named names[MOST_STEPS + 1];
    size_t name_count;
    int64_t first_name;
    bool has_ended;
    sequel after_first, unrecorded;
    int64_t k;
    step_kind rest_kind;
};

static amount_form form_of(const descent_recorder *r, const mpz_t coefficient, int64_t exponent)
{
    amount a;
    amount_init(&a);
    amount_add(&a, coefficient, exponent, r->net->p);
    amount_normalize(&a, r->net->p);
    const amount_form form = amount_keep(r->log.pool, a.coefficient, a.exponent, r->net->p);
    amount_clear(&a);
    return form;
}

static const step_share *share_of(const descent_recorder *r, amount_form count, amount_form weight)
{
    mpz_t product;
    mpz_init(product);
    mpz_mul(product, count.coefficient, weight.coefficient);
    const amount_form adds = form_of(r, product, count.exponent + weight.exponent);
    mpz_clear(product);
    return POOL_COPY(r->log.pool, step_share, count, weight.exponent, adds);
}

static amount_form power_of(const descent_recorder *r, int64_t exponent)
{
    return form_of(r, pool_word(r->log.pool, 1), exponent);
}

/* name_count if it has no name. */
static size_t index_of(const descent_recorder *r, const congruence *c)
{
    size_t index = 0;
    while (index < r->name_count && r->names[index].congruence != c)
        index++;
    return index;
}

static step_stage *stage_of(descent_recorder *r, const congruence *c, amount_form weight)
{
    const size_t index = index_of(r, c);
    const bool is_known = index < r->name_count;
    if (!is_known)
        r->names[r->name_count++] = (named){c, .f = polynomial_keep(r->log.pool, c->f)};
    return POOL_COPY(r->log.pool, step_stage, r->first_name + (int64_t)index, r->names[index].f,
                     weight, is_known);
}

static void extend(sequel *s, const descent_recorder *r, const congruence *c, bool is_stage)
{
    if (s->stages + s->loci == 0)
        s->names = r->name_count;
    ++*(is_stage ? &s->stages : &s->loci);
    s->meets_another = s->meets_another || index_of(r, c) >= s->names;
}

/* Whether a step about this congruence is recorded. It is tallied in either case. */
static bool admit(descent_recorder *r, const congruence *c, bool is_stage)
{
    r->has_ended = r->has_ended || r->log.list.count >= MOST_STEPS ||
                   polynomial_bits(c->f) * c->f.count > MOST_POLYNOMIAL_BITS;
    if (r->has_ended || r->log.list.count >= FIRST_STEPS)
        extend(&r->after_first, r, c, is_stage);
    if (r->has_ended)
        extend(&r->unrecorded, r, c, is_stage);
    return !r->has_ended;
}

static void record_common_factor(descent_recorder *r, int64_t k)
{
    const congruence_network *net = r->net;
    const congruence *first = net->congruences.items[0];
    step *s = NULL;
    if (k <= net->content) {
        s = step_add(&r->log, STEP_EVERY_PAIR, net->p, k);
        s->share = share_of(r, power_of(r, 2 * k), power_of(r, 0));
    } else if ((net->content > 0 || mpz_cmp_ui(net->unit, 1) != 0) && admit(r, first, false)) {
        r->first_name = 1;
        s = step_add(&r->log, STEP_COMMON_FACTOR, net->p, k - net->content);
        s->stage = stage_of(r, first, power_of(r, 2 * net->content));
    }
    if (s != NULL) {
        s->as.common.content = net->content;
        s->as.common.unit = step_keep(&r->log, net->unit);
    }
}

descent_recorder *record_start(pool *scratch, const congruence_network *net, int64_t k, pool *steps)
{
    descent_recorder *r =
        POOL_COPY(scratch, descent_recorder, .net = net, .log.pool = steps, .k = k);
    record_common_factor(r, k);
    return r;
}

static void record_branch(descent_recorder *r, const congruence_branch *b, step_stage *from,
                          int64_t k)
{
    const bool goes_on = k > b->content;
    step *s = step_add(&r->log, goes_on ? STEP_BRANCH : STEP_WHOLE_BRANCH, r->net->p,
                       goes_on ? k - b->content : k);
    s->as.branch.locus = locus_keep(r->log.pool, b->locus);
    s->as.branch.content = b->content;
    s->as.branch.unit = step_keep(&r->log, b->unit);
    amount_form weight = from->weight;
    weight.exponent += b->multiplicity;
    s->stage = goes_on ? stage_of(r, b->next, weight) : from;
    if (!goes_on)
        s->share = share_of(r, power_of(r, 2 * k - locus_codimension(b->locus)), from->weight);
}

static step_stage *record_zeros(descent_recorder *r, const descent_stage *at)
{
    const congruence *c = at->congruence;
    step *s =
        step_add(&r->log, at->k == 1 ? STEP_PLANE_POINTS : STEP_PLANE_LEVEL, r->net->p, at->k);
    s->stage = stage_of(r, c, form_of(r, at->weight->coefficient, at->weight->exponent));
    named *entry = &r->names[index_of(r, c)];
    s->stage->is_known = entry->is_counted;
    entry->is_counted = true;
    EACH (step, earlier, r->log.list)
        if (earlier->kind == STEP_BRANCH && earlier->k == at->k &&
            earlier->stage->name == s->stage->name)
            LIST_ADD(r->log.pool, s->as.zeros.arrivals, earlier->stage->weight);
    if (at->k == 1) {
        s->share =
            share_of(r, form_of(r, at->found->coefficient, at->found->exponent), s->stage->weight);
        return s->stage;
    }
    s->share = share_of(r, form_of(r, c->smooth, at->k - 1), s->stage->weight);
    s->as.zeros.smooth = step_keep(&r->log, c->smooth);
    EACH (congruence_branch, b, c->branches) {
        ++*(b->locus.kind == LOCUS_POINT ? &s->as.zeros.points : &s->as.zeros.lines);
        if (s->as.zeros.loci.count < LISTED_LOCI)
            LIST_ADD(r->log.pool, s->as.zeros.loci, locus_keep(r->log.pool, b->locus));
    }
    return s->stage;
}

void record_stage(descent_recorder *r, const descent_stage *at)
{
    step_stage *stage = admit(r, at->congruence, true) ? record_zeros(r, at) : NULL;
    if (at->k == 1)
        return;
    EACH (congruence_branch, b, at->congruence->branches)
        if (admit(r, at->k > b->content ? b->next : at->congruence, false) && stage != NULL)
            record_branch(r, b, stage, at->k);
}

/* Moves the recorded steps from `first` up to `end` to a log, and takes their shares from `left`.
 */
static void hand_over(step_log *to, amount *left, const descent_recorder *r, size_t first,
                      size_t end)
{
    mpz_t taken;
    mpz_init(taken);
    for (size_t i = first; i < end; i++) {
        const step *s = &r->log.list.items[i];
        LIST_ADD(to->pool, to->list, *s);
        if (s->share != NULL) {
            mpz_neg(taken, s->share->adds.coefficient);
            amount_add(left, taken, s->share->adds.exponent, r->net->p);
        }
    }
    mpz_clear(taken);
}

static step *add_sequel(step_log *to, const descent_recorder *r, const sequel *rest,
                        const amount *left)
{
    const amount_form adds = form_of(r, left->coefficient, left->exponent);
    step *s = step_add(to, r->rest_kind, r->net->p, r->k);
    s->share = POOL_COPY(to->pool, step_share, adds, 0, adds);
    s->as.sequel.stages = rest->stages;
    s->as.sequel.loci = rest->loci;
    s->as.sequel.repeats = !rest->meets_another;
    return s;
}

static void add_sum(step_log *why, size_t first, const descent_recorder *r, const amount *total)
{
    step sum = {0};
    for (size_t i = first; i < why->list.count; i++) {
        const step_share *share = why->list.items[i].share;
        if (share != NULL && mpz_sgn(share->adds.coefficient) != 0)
            LIST_ADD(why->pool, sum.as.sum.parts, share->adds);
    }
    sum.as.sum.total = amount_keep(why->pool, total->coefficient, total->exponent, r->net->p);
    if (why->list.count > first + 1)
        step_add(why, STEP_PLANE_SUM, r->net->p, r->k)->as.sum = sum.as.sum;
}

void record_finish(step_log *why, descent_recorder *r, const amount *total, bool by_recurrence)
{
    r->rest_kind = by_recurrence ? STEP_PLANE_RECURRENCE : STEP_PLANE_REST;
    const size_t start = why->list.count;
    const size_t count = r->log.list.count;
    const size_t first = count < FIRST_STEPS ? count : FIRST_STEPS;
    amount left;
    amount_init(&left);
    amount_add(&left, total->coefficient, total->exponent, r->net->p);
    hand_over(why, &left, r, 0, first);
    if (count > first || r->has_ended) {
        step *rest = add_sequel(why, r, &r->after_first, &left);
        step_log inner = {.pool = why->pool};
        hand_over(&inner, &left, r, first, count);
        if (count > first && r->has_ended)
            add_sequel(&inner, r, &r->unrecorded, &left);
        rest->inner = inner.list;
    }
    add_sum(why, start, r, total);
    amount_clear(&left);
}
