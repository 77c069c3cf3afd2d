#include "lang/group_task.h"

#include "arith/factor.h"
#include "base/bounds.h"
#include "group/order.h"
#include "group/structure.h"
#include "lang/coefficients.h"
#include "trace/extension.h"
#include "trace/trace.h"

enum { BLINK_BITS = 48 };

value fraction_keep(pool *into, const mpq_t q)
{
    return value_keep(into, value_of_fraction(q));
}

kept_point point_keep(pool *into, const group_point *P)
{
    return P == NULL || P->is_zero
               ? (kept_point){0}
               : (kept_point){fraction_keep(into, P->x), fraction_keep(into, P->y)};
}

static void clear_point(void *P)
{
    group_point_clear(P);
}

group_point *point_in_pool(pool *into)
{
    group_point *P = pool_take(into, 1, sizeof *P);
    group_point_init(P);
    pool_defer(into, clear_point, P);
    return P;
}

const group_point *point_restore(pool *into, kept_point P, const mpz_t n)
{
    group_point *restored = point_in_pool(into);
    if (P.x.kind == VALUE_NONE)
        return restored;
    number_view view;
    restored->is_zero = false;
    mpq_set(restored->x, value_fraction(P.x, &view));
    mpq_set(restored->y, value_fraction(P.y, &view));
    if (mpz_sgn(n) != 0) {
        mpz_mod(mpq_numref(restored->x), mpq_numref(restored->x), n);
        mpz_mod(mpq_numref(restored->y), mpq_numref(restored->y), n);
    }
    return restored;
}

static void clear_law(void *G)
{
    law_clear(G);
}

const group_law *law_restore(pool *into, coefficient_list coefficients, const mpz_t n)
{
    coefficient_view view;
    group_law *G = pool_take(into, 1, sizeof *G);
    law_init(G, coefficients_view(&view, coefficients.items), n);
    pool_defer(into, clear_law, G);
    return G;
}

static bool find_primes(integer_list *out, pool *into, const mpz_t n, job *j)
{
    factorization f;
    factorization_init(&f, n);
    const bool ok = factor_fully(&f, (integer_list){0}, j);
    for (size_t i = 0; ok && i < f.count; i++)
        LIST_ADD(into, *out, pool_integer(into, f.factors[i].prime));
    factorization_clear(&f);
    return ok;
}

static bool find_point_order(mpz_srcptr *out, const group_task *t, const mpz_t n, pool *into,
                             job *j)
{
    mpz_t order;
    mpz_init(order);
    const bool ok = group_point_order(order, law_restore(into, t->coefficients, n),
                                      point_restore(into, t->P, n), j);
    *out = pool_integer(into, order);
    mpz_clear(order);
    return ok;
}

static bool examine_prime(group_at_prime *at, const group_task *t, const curve *E, pool *into,
                          job *j)
{
    mpz_t z;
    mpz_init(z);
    bool ok = trace_at(z, E, at->p, j);
    mpz_sub(z, at->p, z);
    at->solutions = pool_integer(into, z);
    mpz_add_ui(z, z, curve_reduction(E, at->p) == REDUCTION_GOOD);
    at->order = pool_integer(into, z);
    if (ok && t->kind != WORK_ORDER)
        ok = find_primes(&at->order_primes, into, at->order, j);
    if (ok && (t->kind == WORK_POINT_ORDER || t->kind == WORK_LOGARITHM)) {
        mpz_pow_ui(z, at->p, (unsigned long)at->k);
        ok = find_point_order(&at->point_order, t, at->p, into, j);
        at->lifted_order = at->point_order;
        ok = ok && (at->k == 1 || find_point_order(&at->lifted_order, t, z, into, j));
    }
    mpz_clear(z);
    return ok;
}

static bool examine_primes(group_task *t, const curve *E, pool *into, job *j)
{
    factorization f;
    factorization_init(&f, t->n);
    bool ok = factor_fully(&f, t->hints, j);
    for (size_t i = 0; ok && i < f.count; i++) {
        group_at_prime at = {.p = pool_integer(into, f.factors[i].prime),
                             .k = f.factors[i].exponent};
        ok = examine_prime(&at, t, E, into, j);
        LIST_ADD(into, t->primes, at);
    }
    factorization_clear(&f);
    return ok;
}

static bool find_generators(group_task *t, const curve *E, pool *into, job *j)
{
    group_structure s;
    structure_init(&s);
    const bool ok = structure_find(&s, E, t->n, STRUCTURE_WITH_GENERATORS, j);
    for (size_t i = 0; ok && i < s.count; i++) {
        LIST_ADD(into, t->orders, pool_integer(into, s.orders[i]));
        LIST_ADD(into, t->generators, point_keep(into, &s.generators[i]));
    }
    structure_clear(&s);
    return ok;
}

static bool count_over_field(group_task *t, const curve *E, pool *into, job *j)
{
    step_log why = {.pool = into};
    mpz_t count;
    mpz_init(count);
    const bool ok = extension_count(count, E, t->n, t->degree, &why, j);
    mpz_clear(count);
    t->field_steps = why.list;
    return ok;
}

static size_t point_bits(kept_point P)
{
    if (P.x.kind == VALUE_NONE)
        return 0;
    number_view view;
    const mpq_srcptr y = value_fraction(P.y, &view);
    return mpz_sizeinbase(mpq_numref(y), 2) + mpz_sizeinbase(mpq_denref(y), 2);
}

/* A step is opened without a job, so the additions that it repeats must be short ones. */
static bool admit(const group_task *t, job *j)
{
    if (t->kind == WORK_ORDER)
        return true;
    const size_t lengths[] = {mpz_sizeinbase(t->n, 2), point_bits(t->P), point_bits(t->Q),
                              point_bits(t->result),
                              t->number != NULL ? mpz_sizeinbase(t->number, 2) : 0};
    size_t longest = 0;
    for (size_t i = 0; i < sizeof lengths / sizeof *lengths; i++)
        longest = lengths[i] > longest ? lengths[i] : longest;
    if (longest > BOUND_EXPLAINED_BITS)
        return FAIL(&j->failure, FAILURE_LIMIT,
                    "work with points is explained only for numbers of up to %d bits",
                    BOUND_EXPLAINED_BITS);
    return job_announce_size(j, "explaining", (double)longest, BLINK_BITS);
}

bool task_complete(group_task *t, pool *into, job *j)
{
    if (!admit(t, j))
        return false;
    if (t->kind <= WORK_MULTIPLE || mpz_sgn(t->n) == 0)
        return true;
    number_view views[CURVE_COEFFICIENTS];
    mpz_srcptr a[CURVE_COEFFICIENTS];
    for (size_t i = 0; i < CURVE_COEFFICIENTS; i++)
        a[i] = value_integer(t->coefficients.items[i], &views[i]);
    curve E;
    curve_init(&E, a);
    const bool ok = t->degree > 0
                        ? count_over_field(t, &E, into, j)
                        : examine_primes(t, &E, into, j) &&
                              (t->kind != WORK_STRUCTURE || find_generators(t, &E, into, j));
    curve_clear(&E);
    return ok;
}
