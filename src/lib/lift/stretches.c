/* As k grows an equation counts like y² = x³, then like a node, and past v(Δ) like a smooth curve.
   Each stretch has its closed form. Only the rows between them, which are never many, are counted
   one by one. */
#include "lift/stretches.h"

#include "arith/valuation.h"
#include "lift/closed_form.h"
#include "lift/lift.h"

typedef struct {
    const amount_rows *rows;
    const curve *E;
    mpz_srcptr p;
    int64_t k; /* of the next row */
    job *job;
} row_cursor;

/* The rows up to `last`, by the form from where that holds. */
static bool give_rows(row_cursor *r, const closed_form *form, int64_t last)
{
    bool ok = true;
    for (; ok && r->k <= valuation_min(last, r->rows->high); r->k++) {
        amount count;
        amount_init(&count);
        if (r->k >= form->from)
            closed_form_add(&count, form, r->k);
        else
            ok = lift_count(&count, r->E, r->p, r->k, NULL, r->job);
        ok = ok && r->rows->take(r->rows->context, r->k, &count);
        amount_clear(&count);
    }
    return ok;
}

static bool give_singular_rows(row_cursor *r,
                               int64_t (*init)(closed_form *, const curve *, mpz_srcptr))
{
    closed_form form;
    const int64_t last = init(&form, r->E, r->p);
    const bool ok = give_rows(r, &form, last);
    closed_form_clear(&form);
    return ok;
}

bool lift_range(const amount_rows *rows, const curve *E, const mpz_t p, job *j)
{
    row_cursor r = {rows, E, p, rows->low, j};
    if (!give_singular_rows(&r, closed_form_init_cusp) ||
        !give_singular_rows(&r, closed_form_init_node))
        return false;
    if (r.k > rows->high) /* the last form may need a trace, which these rows did not */
        return true;
    closed_form form;
    const bool ok = closed_form_init(&form, E, p, j) && give_rows(&r, &form, rows->high);
    closed_form_clear(&form);
    return ok;
}
