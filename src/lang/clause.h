/* A clause, and what is done in one of its cases. */
#ifndef ECTERM_LANG_CLAUSE_H
#define ECTERM_LANG_CLAUSE_H

#include "lang/evaluate.h"

/* The binder that follows another in a clause, or for the clause itself its first. NULL after the
   last. */
const expr *clause_next_binder(const expr *n);

/* A clause's condition, or NULL. */
const expr *clause_condition(const expr *clause);

/* The names of a clause with their present values, which the pool keeps. */
typedef LIST(assignment) sweep_case;
sweep_case clause_case(pool *into, const expr *clause, const evaluator *e);

/* Tells a failure with the value that a name had. Inner names are told first. */
void clause_note_case(failure *f, const expr *binder, value v);

/* What a name meant before a binder took it. */
typedef struct {
    value value;
    const value *coefficient;
} hidden_name;

/* Returns where the binder's values are to be put, until clause_unbind(). */
value *clause_bind(hidden_name *before, const expr *binder, evaluator *e);
void clause_unbind(const hidden_name *before, const expr *binder, evaluator *e);

typedef enum { CASE_FAILED, CASE_NEXT, CASE_LAST } case_verdict;

/* The work of a case has two parts. Its condition and its things are evaluated, which any thread
   may do at any time. Then it is visited: in order, on the statement's thread, with the names of
   the clause as variables. */
typedef struct {
    const expr *things; /* one or more trees, which the clause follows */
    /* The values of the things stay the caller's. */
    case_verdict (*visit)(void *context, const value *things, evaluator *e);
    void *context;
    bool tells_each_curve; /* the visit asks which curve this case's things have used */

    /* The sweep fills these in. */
    const expr *clause, *condition;
    size_t thing_count;
} case_plan;

typedef enum { CASE_IS_FAULTY, CASE_IS_PASSED_OVER, CASE_HAS_VALUES } case_result;

/* The first part. There are values to drop only after CASE_HAS_VALUES. */
static inline case_result case_evaluate(value *things, const case_plan *plan, evaluator *e)
{
    bool is_wanted = true;
    if (!evaluator_spend(e, 1) ||
        (plan->condition != NULL && !evaluate_truth(&is_wanted, plan->condition, e)))
        return CASE_IS_FAULTY;
    if (!is_wanted)
        return CASE_IS_PASSED_OVER;
    if (plan->tells_each_curve)
        e->curves.used = CURVES_NONE;
    value *next = things;
    for (const expr *thing = plan->things; thing != plan->clause; thing = thing->next, next++) {
        if (!evaluate(next, thing, e)) {
            while (next > things)
                value_drop(*--next);
            return CASE_IS_FAULTY;
        }
    }
    return CASE_HAS_VALUES;
}

static inline void case_drop(case_result result, const value *things, const case_plan *plan)
{
    for (size_t i = 0; result == CASE_HAS_VALUES && i < plan->thing_count; i++)
        value_drop(things[i]);
}

/* The second part, which drops the values. */
static inline case_verdict case_visit(case_result result, const value *things,
                                      const case_plan *plan, evaluator *e)
{
    if (result != CASE_HAS_VALUES)
        return result == CASE_IS_FAULTY ? CASE_FAILED : CASE_NEXT;
    const case_verdict verdict = plan->visit(plan->context, things, e);
    case_drop(result, things, plan);
    return verdict;
}

#endif
