/* The functions of points and of their group. */
#include "base/bounds.h"
#include "count/solutions.h"
#include "functions/functions.h"
#include "functions/orders.h"
#include "group/order.h"
#include "lang/coefficients.h"
#include "lang/evaluate.h"
#include "lang/given.h"
#include "lang/group_work.h"
#include "lang/list.h"
#include "lang/points.h"
#include "lang/typed_point.h"

static bool call_model(value *out, const expr *call, evaluator *e)
{
    (void)call;
    const plane_curve *C = current_plane(e);
    if (C == NULL) {
        const bool ok = current_curve(e) != NULL;
        if (ok)
            *out = coefficients_list(current_coefficients(e));
        return ok;
    }
    pool *scratch = pool_new();
    const weierstrass_model *model = require_model(scratch, C, e);
    list_builder list = {0};
    bool ok = model != NULL;
    for (size_t i = 0; ok && i < CURVE_COEFFICIENTS; i++)
        ok = list_add(&list, value_of_integer(model->coefficients.items[i]), e->job);
    pool_release(scratch);
    return list_finish(out, &list, ok);
}

static bool evaluate_point(value *out, const expr *typed, evaluator *e)
{
    value v;
    if (!evaluate(&v, typed, e))
        return false;
    *out = v;
    return v.kind == VALUE_POINT ||
           fail_kind(v, "an argument of log", "a point, written (x, y)", e->failure) ||
           evaluator_blame(e, typed);
}

static bool call_log(value *out, const expr *call, evaluator *e)
{
    value P = {0};
    value Q = {0};
    point_operands given;
    bool ok = evaluate_point(&Q, call->first, e) && evaluate_point(&P, call->first->next, e) &&
              operands_init(&given, P, Q, e->failure);
    value_drop(P);
    value_drop(Q);
    if (!ok)
        return false;
    mpz_t n;
    mpz_init(n);
    ok = group_logarithm(n, &given.home.law, &given.Q, &given.P, e->job);
    if (ok && points_are_watched(e))
        remember_group_work(
            e, &(group_work){WORK_LOGARITHM, &given.home.law, &given.P, &given.Q, .number = n});
    if (ok)
        *out = value_take_integer(n);
    mpz_clear(n);
    operands_clear(&given);
    return ok;
}

static bool list_solutions(value *out, const query *q, evaluator *e)
{
    pool *scratch = pool_new();
    solution_set set = {0};
    list_builder list = {0};
    point_home home;
    home_init(&home, current_coefficients(e), q->n);
    bool ok = solutions_list(&set, scratch, q->request.curve, mpz_get_ui(q->n), e->job);
    for (size_t i = 0; ok && i < set.all.count; i++) {
        value P;
        ok = evaluator_spend(e, POINT_WORK) &&
             home_solution(&P, &home, value_of_word(set.all.items[i].x),
                           value_of_word(set.all.items[i].y), true, e->failure) &&
             list_add(&list, P, e->job);
    }
    home_clear(&home);
    pool_release(scratch);
    return list_finish(out, &list, ok);
}

/* The solutions of a plane curve cannot be added, so each is a list [x, y]. */
static bool list_pairs(value *out, const query *q, evaluator *e)
{
    pool *scratch = pool_new();
    solution_set set = {0};
    list_builder list = {0};
    bool ok = solutions_list_zeros(&set, scratch, q->request.plane->f, mpz_get_ui(q->n), e->job);
    for (size_t i = 0; ok && i < set.all.count; i++)
        ok = list_add(
            &list,
            value_take_pair(value_of_word(set.all.items[i].x), value_of_word(set.all.items[i].y)),
            e->job);
    pool_release(scratch);
    return list_finish(out, &list, ok);
}

static bool call_points(value *out, const expr *call, evaluator *e)
{
    query q;
    const bool ok =
        query_read_any(&q, QUESTION_RING, call, e) && query_check_single(&q, "points", e) &&
        (q.request.k == 1 ||
         FAIL(e->failure, FAILURE_DOMAIN, "points works mod N or over a field of prime size")) &&
        (mpz_cmp_ui(q.n, BOUND_POINTS) <= 0 ||
         FAIL(e->failure, FAILURE_LIMIT, "points takes a modulus up to %s",
              brief_grouped_ui(BOUND_POINTS).text)) &&
        (q.request.plane != NULL ? list_pairs : list_solutions)(out, &q, e);
    query_clear(&q);
    return ok;
}

static bool call_point(value *out, const expr *call, evaluator *e)
{
    if (call->first == NULL) {
        *out = points_zero();
        return true;
    }
    if (expr_count_children(call) != 4)
        return FAIL(
            e->failure, FAILURE_SYNTAX,
            "point takes a curve, x, y and a modulus; a point of the current curve is written "
            "(x, y)");
    if (given_curve(call->first, e) == NULL)
        return false;
    /* A coordinate may ask for another curve. */
    const value a = coefficients_list(current_coefficients(e));
    const bool ok =
        typed_point_evaluate(out, a.body->parts, call->first->next, form_operand(call, 3), e);
    value_drop(a);
    return ok;
}

static bool is_standard(const standard_curve *row, const value *a, value modulus)
{
    const value p = coefficients_standard_number(row->p);
    bool is_same = value_compare(p, modulus) == 0 && coefficients_are_integers(a);
    for (size_t i = 0; is_same && i < CURVE_COEFFICIENTS; i++) {
        number_view views[3];
        const value published = coefficients_standard_number(row->a[i]);
        is_same = mpz_congruent_p(value_integer(published, &views[0]),
                                  value_integer(a[i], &views[1]), value_integer(p, &views[2]));
        value_drop(published);
    }
    value_drop(p);
    return is_same;
}

static bool call_basepoint(value *out, const expr *call, evaluator *e)
{
    (void)call;
    value modulus = evaluator_variable(e, SYMBOL_DOMAIN);
    modulus = modulus.kind == VALUE_FIELD ? modulus.body->parts[FIELD_SIZE] : modulus;
    if (current_curve(e) == NULL)
        return false;
    const standard_curve *row = NULL;
    for (size_t i = 0; value_is_integer(modulus) && (row = standard_curve_at(i)) != NULL; i++)
        if (is_standard(row, current_coefficients(e), modulus))
            break;
    if (row == NULL)
        return FAIL(
            e->failure, FAILURE_DOMAIN,
            "only a standard curve has a base point; generators() gives points of any other");
    point_home home;
    number_view view;
    const value x = coefficients_standard_number(row->x);
    const value y = coefficients_standard_number(row->y);
    home_init(&home, current_coefficients(e), value_integer(modulus, &view));
    const bool ok = home_solution(out, &home, x, y, false, e->failure);
    home_clear(&home);
    value_drop(x);
    value_drop(y);
    return ok;
}

/* clang-format off */
const function_group group_functions = {"groups",
    "A point is written (x, y), or (x, y) mod N, and O is the point at infinity. Points can be added, "
    "subtracted and multiplied by integers, and P[1] is x. An n or a p that is left out is the curve's own.",
    (const function[]){
    {"order", "order(n)", "the order of the group mod n, or over a field; or of a point: order(P)", 0, 2, call_order},
    {"group", "group(p)", "the orders of the cyclic factors, largest first", 0, 2, call_group},
    {"generators", "generators(p)", "a generator of each of those factors", 0, 2, call_generators},
    {"log", "log(Q, P)", "the least n ≥ 0 with n·P = Q", 2, 2, call_log},
    {"points", "points(n)", "the list of the solutions mod n, as points", 0, 2, call_points},
    {"basepoint", "basepoint()", "the published base point of a standard curve", 0, 0, call_basepoint},
    {"model", "model()", "the Weierstrass model of a Montgomery, Edwards or quartic curve", 0, 0, call_model},
    {"point",  "point(E, x, y, n)", "a point of another curve, with n = 0 over Q; point() is O", 0, 4, call_point},
    {0}}};
/* clang-format on */
