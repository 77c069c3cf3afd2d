#include "count/lift_table.h"

#include "arith/valuation.h"
#include "congruence/power.h"
#include "congruence/running_counts.h"
#include "count/plane.h"
#include "lift/stretches.h"

/* Row k is p^2(k − l) times a count modulo p^l. That is the curve's own with l = k, or for a plane
   curve c·g^m that of g with l = ⌈(k − v(c))/m⌉. */
typedef struct {
    const table_plan *plan;
    mpz_srcptr p;
    int64_t k, low, high; /* k is that of the next row */
    int64_t v, m;
    mpz_t argument, value;
    amount count;
    observer watcher;
    job *job;
} lift_table;

static int64_t exponent_for(const lift_table *t, int64_t k)
{
    return k > t->v ? (k - t->v + t->m - 1) / t->m : 0;
}

static bool take_count(void *context, int64_t l, const amount *count)
{
    lift_table *t = context;
    for (; t->k <= t->high && exponent_for(t, t->k) == l; t->k++) {
        mpz_set_si(t->argument, t->k);
        mpz_set(t->count.coefficient, count->coefficient);
        t->count.exponent = count->exponent + 2 * (t->k - l);
        if (!formula_expand(t->value, &t->count, t->p, t->job) ||
            !t->plan->take(t->plan->context, &(table_row){t->argument, t->value, REDUCTION_GOOD}))
            return false;
        if (t->watcher.progress != NULL)
            t->watcher.progress(t->watcher.context, TABLE_ACTIVITY,
                                (double)(t->k - t->low + 1) / (double)(t->high - t->low + 1));
    }
    return true;
}

/* Every zero mod p is smooth. */
static bool lift_model(const amount_rows *rows, const weierstrass_model *model, const mpz_t p,
                       job *j)
{
    amount count;
    amount_init(&count);
    mpz_set_ui(count.coefficient, 1);
    bool ok = rows->low > 0 || rows->take(rows->context, 0, &count);
    ok = ok && (rows->high == 0 || plane_count_field(count.coefficient, model, p, 1, NULL, j));
    for (int64_t k = rows->low > 0 ? rows->low : 1; ok && k <= rows->high; k++) {
        count.exponent = k - 1;
        ok = rows->take(rows->context, k, &count);
    }
    amount_clear(&count);
    return ok;
}

static bool lift_plane(lift_table *t, polynomial f)
{
    pool *scratch = pool_new();
    const polynomial_power power = power_find(scratch, f);
    if (power.exponent > 1) {
        f = power.base;
        t->v = valuation(power.factor, t->p);
        t->m = power.exponent;
    }
    const amount_rows rows = {exponent_for(t, t->low), exponent_for(t, t->high), t, take_count};
    const weierstrass_model *model = plane_model_taken(scratch, f, t->p);
    const bool ok = model != NULL ? lift_model(&rows, model, t->p, t->job)
                                  : congruence_range(&rows, f, t->p, t->job);
    pool_release(scratch);
    return ok;
}

bool lift_table_stream(const request *r, const table_plan *plan, job *j)
{
    const int64_t low = mpz_get_si(plan->low);
    const int64_t high = mpz_get_si(plan->high);
    lift_table t = {plan, r->n, low, low, high, .m = 1, .watcher = j->watcher, .job = j};
    mpz_inits(t.argument, t.value, NULL);
    amount_init(&t.count);
    j->watcher.progress = NULL; /* the progress is the table's and not a row's */
    const bool ok = r->plane != NULL
                        ? lift_plane(&t, r->plane->f)
                        : lift_range(&(amount_rows){low, high, &t, take_count}, r->curve, r->n, j);
    j->watcher = t.watcher;
    amount_clear(&t.count);
    mpz_clears(t.argument, t.value, NULL);
    return ok;
}
