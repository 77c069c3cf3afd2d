#include "functions/orders.h"

#include "base/memory.h"
#include "curve/local.h"
#include "functions/ask.h"
#include "group/order.h"
#include "lang/current.h"
#include "lang/evaluate.h"
#include "lang/group_work.h"
#include "lang/points.h"

/* The operand after the curve, if one is given; NULL if it is left out. */
static const expr *argument_of(const expr *call)
{
    return form_operand(call, expr_count_children(call) == 2);
}

/* It is none if it is left out. */
static bool evaluate_argument(value *out, const expr *call, evaluator *e)
{
    value v = {0};
    const bool ok = argument_of(call) == NULL || evaluate(&v, argument_of(call), e);
    *out = ok ? v : (value){0};
    return ok;
}

static bool check_single(const query *q, const char *name, evaluator *e)
{
    return !q->is_range || FAIL(e->failure, FAILURE_SYNTAX,
                                "%s takes one number; for a table, write a clause, as in %s(p) for "
                                "p in primes(5..50)",
                                name, name);
}

/* Where gp's question and ours differ, the answer to ours would pass for a wrong one. */
static bool check_minimal(const query *q, evaluator *e)
{
    const curve *E = q->request.curve;
    if (!e->sense.has_minimal_model || mpz_sgn(E->discriminant) == 0 ||
        !mpz_divisible_p(E->discriminant, q->n))
        return true;
    return request_check_prime(q->n, e->job) && local_announce(E, e->job) &&
           (local_scalings(E, q->n) == 0 ||
            FAIL(e->failure, FAILURE_DOMAIN,
                 "this equation is not minimal at %s, so gp would answer for another one; local "
                 "shows that one, and order and group answer for the equation as given",
                 brief(q->n).text));
}

static bool order_of_point(mpz_t out, value P, bool is_told, evaluator *e)
{
    point_operands given;
    if (!operands_init(&given, P, (value){0}, e->failure))
        return false;
    const bool ok = group_point_order(out, &given.home.law, &given.P, e->job);
    if (ok && is_told)
        remember_group_work(
            e, &(group_work){WORK_POINT_ORDER, &given.home.law, &given.P, .number = out});
    operands_clear(&given);
    return ok;
}

const weierstrass_model *require_model(pool *into, const plane_curve *C, evaluator *e)
{
    const weierstrass_model *model = model_find(into, C->f);
    if (model == NULL)
        failure_set(e->failure, FAILURE_DOMAIN,
                    "this needs a Weierstrass equation, or a smooth Montgomery, Edwards or quartic "
                    "curve, which has one as its model; see: help Weierstrass model");
    return model;
}

static bool take_model(order_subject *of, evaluator *e)
{
    request *r = &of->ring.request;
    pool *scratch = pool_new();
    const weierstrass_model *model = require_model(scratch, r->plane, e);
    const bool ok =
        model != NULL &&
        (model_serves(model, r->n) ||
         FAIL(e->failure, FAILURE_DOMAIN,
              "the Weierstrass model of this curve serves only at odd primes at which it is "
              "smooth, and so not mod %s; count still gives the number of solutions",
              brief(r->n).text));
    if (ok) {
        mpz_t residue;
        mpz_init(residue);
        for (mpz_srcptr *a = model->coefficients.items;
             a < model->coefficients.items + CURVE_COEFFICIENTS; a++) {
            mpz_tdiv_r(residue, *a, r->n);
            *a = pool_integer(scratch, residue);
        }
        mpz_clear(residue);
        curve_init(&of->model, model->coefficients.items);
        of->plane = r->plane;
        r->plane = NULL;
        r->curve = &of->model;
    }
    pool_release(scratch);
    return ok;
}

static bool order_of_group(mpz_t out, const request *r, job *j)
{
    ecterm_context context = ask_context(r, j);
    return (r->question == QUESTION_FIELD
                ? ecterm_order_field(out, r->curve, r->n, (uint64_t)r->k, &context)
                : ecterm_order(out, r->curve, r->n, &context)) == ECTERM_OK;
}

bool order_evaluate(mpz_t out, order_subject *of, const expr *call, bool is_told, evaluator *e)
{
    of->point = (value){0};
    of->plane = NULL;
    query_start(&of->ring, call->kind == EXPR_CALL ? QUESTION_RING : (question)call->tag, call, e);
    value v;
    if (!evaluate_argument(&v, call, e))
        return false;
    if (v.kind == VALUE_POINT) {
        of->point = v;
        return order_of_point(out, v, points_are_watched(e), e);
    }
    const request *r = &of->ring.request;
    of->ring.accepts_plane = true;
    const bool ok = query_take_ring(&of->ring, v, call, e) && check_single(&of->ring, "order", e) &&
                    (r->plane == NULL ? check_minimal(&of->ring, e) : take_model(of, e)) &&
                    order_of_group(out, r, e->job);
    if (ok && is_told)
        remember_group_work(e, &(group_work){WORK_ORDER, .number = out, .ring = r});
    value_drop(v);
    return ok;
}

void order_subject_clear(order_subject *of)
{
    value_drop(of->point);
    if (of->plane != NULL)
        curve_clear(&of->model);
    query_clear(&of->ring);
}

bool call_order(value *out, const expr *call, evaluator *e)
{
    order_subject of;
    mpz_t order;
    mpz_init(order);
    const bool ok =
        order_evaluate(order, &of, call, call->kind != EXPR_CALL && points_are_watched(e), e);
    if (ok)
        *out = value_take_integer(order);
    order_subject_clear(&of);
    mpz_clear(order);
    return ok;
}

static bool check_prime_field(const query *q, const expr *call, evaluator *e)
{
    const bool ok = q->request.question == QUESTION_FIELD
                        ? q->request.k == 1 || FAIL(e->failure, FAILURE_DOMAIN,
                                                    "this field is larger than a prime field")
                        : request_check_prime(q->n, e->job);
    if (!ok && e->failure->kind == FAILURE_DOMAIN)
        failure_append(e->failure, "; group needs a prime, and order takes any modulus or field");
    return ok || evaluator_blame(e, argument_of(call));
}

bool structure_evaluate(group_structure *out, query *q, const expr *call, structure_detail detail,
                        evaluator *e)
{
    query_start(q, call->kind == EXPR_CALL ? QUESTION_RING : (question)call->tag, call, e);
    value v;
    if (!evaluate_argument(&v, call, e))
        return false;
    if (v.kind == VALUE_NONE && evaluator_variable(e, SYMBOL_DOMAIN).kind == VALUE_NONE)
        v = value_share(evaluator_variable(e, SYMBOL_P));
    const bool ok = query_take_ring(q, v, call, e) && check_single(q, "group", e) &&
                    check_prime_field(q, call, e) && check_minimal(q, e) &&
                    structure_find(out, q->request.curve, q->n, detail, e->job);
    value_drop(v);
    return ok;
}

value structure_orders(const group_structure *s)
{
    value *orders = memory_new(s->count, sizeof *orders);
    for (size_t i = 0; i < s->count; i++)
        orders[i] = value_of_integer(s->orders[i]);
    return value_take_parts(VALUE_LIST, orders, s->count);
}

value structure_generators(const group_structure *s, const mpz_t p, const evaluator *e)
{
    if (s->status == GENERATORS_MISSING)
        return (value){0};
    point_home home;
    home_init(&home, current_coefficients(e), p);
    value *generators = memory_new(s->count, sizeof *generators);
    for (size_t i = 0; i < s->count; i++)
        generators[i] = home_point(&home, &s->generators[i]);
    home_clear(&home);
    return value_take_parts(VALUE_LIST, generators, s->count);
}

static bool call_structure(value *out, const expr *call, structure_detail detail, evaluator *e)
{
    query q;
    group_structure s;
    structure_init(&s);
    const bool ok = structure_evaluate(&s, &q, call, detail, e) &&
                    (detail == STRUCTURE_ORDERS || s.status != GENERATORS_MISSING ||
                     FAIL(e->failure, FAILURE_LIMIT,
                          "finding generators would need a logarithm that is out of reach"));
    if (ok && s.status == GENERATORS_PROBABLE)
        job_warn(e->job, "the group's order is too hard to factor, so the first generator is only "
                         "very likely to be one");
    if (ok && points_are_watched(e))
        remember_group_work(e, &(group_work){WORK_STRUCTURE, .ring = &q.request});
    if (ok)
        *out = detail == STRUCTURE_ORDERS ? structure_orders(&s) : structure_generators(&s, q.n, e);
    structure_clear(&s);
    query_clear(&q);
    return ok;
}

bool call_group(value *out, const expr *call, evaluator *e)
{
    return call_structure(out, call, STRUCTURE_ORDERS, e);
}

bool call_generators(value *out, const expr *call, evaluator *e)
{
    return call_structure(out, call, STRUCTURE_WITH_GENERATORS, e);
}
