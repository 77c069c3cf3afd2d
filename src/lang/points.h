/* Points as values. A point keeps its curve and its modulus, and O belongs to every curve. */
#ifndef ECTERM_LANG_POINTS_H
#define ECTERM_LANG_POINTS_H

#include "group/law.h"
#include "lang/evaluator.h"

/* What an operation on points costs, in the quick operations of evaluator_spend(). */
enum { POINT_WORK = 256 };

value points_zero(void);

static inline bool points_is_zero(value P)
{
    return P.body->parts[POINT_X].kind == VALUE_NONE;
}

/* A group, and what its points share. */
typedef struct {
    group_law law;
    value curve, modulus;
} point_home;

/* The denominators must be prime to n, unless that is 0. */
void home_init(point_home *home, const value a[CURVE_COEFFICIENTS], const mpz_t n);
void home_clear(point_home *home);
value home_point(const point_home *home, const group_point *P);

/* From two numbers. A singular solution is a value too, where `accepts_singular`, though nothing
   can be done with it in the group. */
bool home_solution(value *out, const point_home *home, value x, value y, bool accepts_singular,
                   failure *f);

/* One or two points as the library takes them. `Q` is O where there is one. */
typedef struct {
    point_home home;
    group_point P, Q;
} point_operands;

/* Fails if they are singular or of different curves; and otherwise they must be cleared. */
bool operands_init(point_operands *out, value P, value Q, failure *f);
void operands_clear(point_operands *given);

bool points_check_same_curve(value P, value Q, failure *f);

/* Fails if one is a point and the other a list, which is how gp writes a point. */
bool points_check_no_list(value x, value y, failure *f);

/* As operate(), where an operand is a point. The integer 0 stands for O in a sum, as it does in a
   negation and in sum(). If `e` is not NULL, `explain` and `plot` can then show the operation. */
bool points_operate(value *out, operation op, value x, value y, job *j, evaluator *e);

/* Whether `explain` is to tell what is computed here. */
static inline bool points_are_watched(const evaluator *e)
{
    return e != NULL && e->sweep == NULL && e->inside == NULL;
}

#endif
