/* The order and the structure of a group, for the commands and the functions alike. */
#ifndef ECTERM_FUNCTIONS_ORDERS_H
#define ECTERM_FUNCTIONS_ORDERS_H

#include "congruence/model.h"
#include "functions/query.h"
#include "group/structure.h"

/* What an order was asked of: a point, or else a ring. */
typedef struct {
    value point;
    query ring;
    const plane_curve *plane; /* if not NULL, the ring's curve is `model`, which is that of this */
    curve model;
} order_subject;

/* If `is_told`, `explain` can then tell how it was found. The subject must be cleared either way.
 */
bool order_evaluate(mpz_t out, order_subject *of, const expr *call, bool is_told, evaluator *e);
void order_subject_clear(order_subject *of);

/* The query has the prime and the curve, and must be cleared either way. */
bool structure_evaluate(group_structure *out, query *q, const expr *call, structure_detail detail,
                        evaluator *e);

/* Lists: of the cyclic factors' orders, and of their generators; or none if those are missing. */
value structure_orders(const group_structure *s);
value structure_generators(const group_structure *s, const mpz_t p, const evaluator *e);

/* As model_find(), but NULL is a failure. */
const weierstrass_model *require_model(pool *into, const plane_curve *C, evaluator *e);

function_body call_order, call_group, call_generators;

#endif
