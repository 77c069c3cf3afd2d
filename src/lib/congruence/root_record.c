#include "congruence/root_record.h"

enum { MOST_STEPS = 60, RECORDED_LIMBS = 1 << 20 };

void root_recorder_init(root_recorder *r, step_log *why, const mpz_t p, int64_t k)
{
    *r = (root_recorder){why, p, k, .steps_left = MOST_STEPS, .limbs_left = RECORDED_LIMBS};
    amount_init(&r->untold);
}

void root_recorder_clear(root_recorder *r)
{
    amount_clear(&r->untold);
}

bool root_is_recording(const root_recorder *r)
{
    return r->why != NULL && r->steps_left > 0 && r->limbs_left > 0;
}

integer_list root_record_terms(root_recorder *r, const polynomial_grid *g)
{
    integer_list kept = {0};
    for (int64_t i = 0; i < g->width; i++) {
        LIST_ADD(r->why->pool, kept, step_keep(r->why, g->c[i]));
        r->limbs_left -= (int64_t)mpz_size(g->c[i]);
    }
    while (kept.count > 0 && mpz_sgn(kept.items[kept.count - 1]) == 0)
        kept.count--;
    return kept;
}

root_branch root_record_branch(root_recorder *r, const open_branch *b)
{
    r->limbs_left -= (int64_t)mpz_size(b->offset);
    return (root_branch){b->number, root_record_terms(r, &b->g), b->exponent,
                         step_keep(r->why, b->offset), b->scale};
}

root_step *root_record_step(root_recorder *r, step_kind kind, const open_branch *b)
{
    r->was_cut = !root_is_recording(r);
    if (r->was_cut)
        return NULL;
    r->steps_left--;
    root_step *added = POOL_COPY(r->why->pool, root_step, .at = root_record_branch(r, b));
    step_add(r->why, kind, r->p, r->k)->as.roots.found = added;
    return added;
}

void root_record_part(root_recorder *r, const mpz_t n, int64_t exponent, bool is_told)
{
    if (!is_told)
        amount_add(&r->untold, n, exponent, r->p);
    else if (mpz_sgn(n) > 0)
        LIST_ADD(r->why->pool, r->parts, amount_keep(r->why->pool, n, exponent, r->p));
}

void root_record_sum(root_recorder *r, const mpz_t count)
{
    if (r->why == NULL)
        return;
    pool *into = r->why->pool;
    if (r->was_cut) {
        amount_normalize(&r->untold, r->p);
        const amount_form rest = amount_keep(into, r->untold.coefficient, r->untold.exponent, r->p);
        step_add(r->why, STEP_ROOT_REST, r->p, r->k)->as.sum.total = rest;
        LIST_ADD(into, r->parts, rest);
    }
    step *sum = step_add(r->why, STEP_ROOT_SUM, r->p, r->k);
    EACH (amount_form, part, r->parts)
        LIST_ADD(into, sum->as.sum.parts, *part);
    sum->as.sum.total = amount_keep(into, count, 0, r->p);
}
