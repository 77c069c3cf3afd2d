#include "lang/group_work.h"

/* The current curve's own coefficients, if they give this law: mod 23, −1 reads better than 22. */
static bool has_given_curve(const group_law *G, const evaluator *e)
{
    for (uint32_t i = 0; i < CURVE_COEFFICIENTS; i++) {
        const value a = evaluator_variable(e, i);
        number_view view;
        if (mpz_sgn(G->n) == 0 || !value_is_integer(a) ||
            mpz_size(value_integer(a, &view)) > mpz_size(G->n) ||
            !mpz_congruent_p(value_integer(a, &view), mpq_numref(G->a[i]), G->n))
            return false;
    }
    return true;
}

static void take_law(group_task *t, const group_work *w, evaluator *e)
{
    const bool is_current = has_given_curve(w->law, e);
    for (uint32_t i = 0; i < CURVE_COEFFICIENTS; i++) {
        const value a = is_current ? value_keep(e->pool, value_share(evaluator_variable(e, i)))
                                   : fraction_keep(e->pool, w->law->a[i]);
        LIST_ADD(e->pool, t->coefficients, a);
    }
    t->n = pool_integer(e->pool, w->law->n);
    t->P = point_keep(e->pool, w->P);
    t->Q = point_keep(e->pool, w->Q);
    t->result = point_keep(e->pool, w->result);
}

static void take_ring(group_task *t, const request *r, pool *into)
{
    for (size_t i = 0; i < CURVE_COEFFICIENTS; i++)
        LIST_ADD(into, t->coefficients, value_keep(into, value_of_integer(r->curve->a[i])));
    EACH (mpz_srcptr, hint, r->hints)
        LIST_ADD(into, t->hints, pool_integer(into, *hint));
    t->n = pool_integer(into, r->n);
    t->degree = t->kind == WORK_ORDER && r->question == QUESTION_FIELD ? r->k : 0;
}

static bool share_curve(const group_task *s, const group_task *t)
{
    for (size_t i = 0; i < CURVE_COEFFICIENTS; i++)
        if (value_compare(s->coefficients.items[i], t->coefficients.items[i]) != 0)
            return false;
    return true;
}

void remember_group_work(evaluator *e, const group_work *w)
{
    group_task t = {.kind = w->kind,
                    .number = w->number != NULL ? pool_integer(e->pool, w->number) : NULL};
    if (w->ring != NULL)
        take_ring(&t, w->ring, e->pool);
    else
        take_law(&t, w, e);
    explanation *of = POOL_COPY(e->pool, explanation, .topic = OF_GROUP);
    const explanation *before = e->outcome->explained;
    if (before != NULL && before->topic == OF_GROUP && share_curve(before->tasks.items, &t))
        of->tasks = before->tasks;
    LIST_ADD(e->pool, of->tasks, t);
    e->outcome->explained = of;
}
