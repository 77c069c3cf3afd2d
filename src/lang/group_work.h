/* What has just been computed in a group, for `explain` to tell. */
#ifndef ECTERM_LANG_GROUP_WORK_H
#define ECTERM_LANG_GROUP_WORK_H

#include "lang/evaluator.h"

/* Nothing in it outlasts the call. What does not apply is NULL. */
typedef struct {
    group_work_kind kind;
    const group_law *law;
    const group_point *P, *Q, *result;
    mpz_srcptr number;
    const request *ring;
} group_work;

/* To be called outside sweeps and definitions only. All the work of a statement on one
   curve is told together. */
void remember_group_work(evaluator *e, const group_work *w);

#endif
