/* A calculation in the group of a curve, as `explain` keeps it: what was given and what came out.
 */
#ifndef ECTERM_LANG_GROUP_TASK_H
#define ECTERM_LANG_GROUP_TASK_H

#include "group/law.h"
#include "lang/value.h"
#include "steps/step.h"

typedef enum {
    WORK_SUM,         /* result = P + Q */
    WORK_DIFFERENCE,  /* result = P − Q */
    WORK_NEGATIVE,    /* result = −P */
    WORK_MULTIPLE,    /* result = number·P */
    WORK_POINT_ORDER, /* number is the order of P */
    WORK_LOGARITHM,   /* number·P = Q */
    WORK_ORDER,       /* number is the order of the group */
    WORK_STRUCTURE,   /* of the group modulo a prime */
} group_work_kind;

/* The coordinates of the point at infinity are none. */
typedef struct {
    value x, y;
} kept_point;

/* The group modulo one prime power of the modulus. A member that the task does not need is NULL. */
typedef struct {
    mpz_srcptr p;
    int64_t k;
    mpz_srcptr solutions, order;          /* mod p */
    integer_list order_primes;            /* that divide that order */
    mpz_srcptr point_order, lifted_order; /* of P, mod p and mod p^k */
} group_at_prime;

typedef LIST(value) coefficient_list;

typedef struct {
    group_work_kind kind;
    coefficient_list coefficients; /* they are integers unless n is 0 */
    mpz_srcptr n;                  /* 0 stands for Q */
    int64_t degree;                /* if it is not 0, the group is over GF(n^degree) */
    integer_list hints;            /* for factoring n */
    kept_point P, Q, result;
    mpz_srcptr number;

    /* What only an explanation needs is left to task_complete(). */
    LIST(group_at_prime) primes;
    step_list field_steps;
    integer_list orders;
    LIST(kept_point) generators;
} group_task;

typedef LIST(group_task) task_list;

value fraction_keep(pool *into, const mpq_t q);
kept_point point_keep(pool *into, const group_point *P); /* NULL stands for O */

/* Each lasts as long as the pool. `n` may be a divisor of the modulus that they were made with. */
group_point *point_in_pool(pool *into);
const group_point *point_restore(pool *into, kept_point P, const mpz_t n);
const group_law *law_restore(pool *into, coefficient_list coefficients, const mpz_t n);

/* Fails if the numbers are too long to be explained. */
bool task_complete(group_task *t, pool *into, job *j);

#endif
