/* The outline and the heading of what a statement has calculated in a group. */
#include "explain/groups.h"

static opener *const openers[] = {
    [WORK_SUM] = open_sum,
    [WORK_DIFFERENCE] = open_difference,
    [WORK_NEGATIVE] = open_negative,
    [WORK_MULTIPLE] = open_multiple,
    [WORK_POINT_ORDER] = open_point_order,
    [WORK_LOGARITHM] = open_logarithm,
    [WORK_ORDER] = open_group_count,
    [WORK_STRUCTURE] = open_structure,
};

static void focus_on_task(speaker *w, const group_task *t)
{
    w->at.group = (group_focus){.task = t, .times = t->number, .name = "P"};
    focus_on_curve(w, t->coefficients, t->n);
    w->at.group.P = point_of(w, t->P);
    w->at.group.Q = point_of(w, t->Q);
    w->at.p = t->n;
}

/* The result as a clause, such as "$−(3, 10) = (3, 13)$". */
static void tell_outcome(speaker *w)
{
    const group_task *t = w->at.group.task;
    const char *P = point_text(w, w->at.group.P);
    const char *Q = point_text(w, w->at.group.Q);
    const char *result = point_text(w, point_of(w, t->result));
    switch (t->kind) {
    case WORK_SUM:
    case WORK_DIFFERENCE:
        tell(w, "$%s %s %s = %s$", P, t->kind == WORK_SUM ? "+" : "−", Q, result);
        break;
    case WORK_NEGATIVE:
        tell(w, "$−%s = %s$", P, result);
        break;
    case WORK_MULTIPLE:
        tell(w, "$%s·%s = %s$", number(w, t->number), P, result);
        break;
    case WORK_POINT_ORDER:
        tell(w, "$%s$ has %s%s", P, mpz_sgn(t->number) != 0 ? "order " : "infinite order",
             mpz_sgn(t->number) != 0 ? number(w, t->number) : "");
        break;
    case WORK_LOGARITHM:
        tell(w, "$%s$ has the logarithm %s to the base $%s$", Q, number(w, t->number), P);
        break;
    case WORK_STRUCTURE:
        tell(w, "the group is $%s$", structure_text(w, t->orders));
        break;
    default:
        tell(w, "the group has %s", so_many(w, t->number, "point"));
    }
}

static void tell_domain(speaker *w)
{
    const group_task *t = w->at.group.task;
    if (t->degree > 0)
        tell(w, "over GF($%s$)", power(w, t->degree));
    else if (is_over_rationals(w))
        tell(w, "over the rationals");
    else
        tell(w, "mod %s", number(w, t->n));
}

void tell_tasks(speaker *w, task_list tasks)
{
    EACH (group_task, t, tasks) {
        focus_on_task(w, t);
        if (tasks.count == 1) {
            openers[t->kind](w);
            return;
        }
        tell(w, "%s", t == tasks.items ? "First, " : "Next, ");
        tell_outcome(w);
        tell(w, " ");
        tell_domain(w);
        tell(w, ".");
        conclude(w, t->kind == WORK_MULTIPLE ? "Double-and-add" : "Group law", openers[t->kind]);
    }
}

void tell_task_title(speaker *w, task_list tasks)
{
    focus_on_task(w, &tasks.items[tasks.count - 1]);
    if (tasks.count == 1) {
        tell(w, "Why ");
        tell_outcome(w);
    } else {
        tell(w, "%zu calculations", tasks.count);
    }
    tell(w, " %s $", w->at.group.task->kind >= WORK_ORDER ? "for" : "on");
    put_typed_equation(&(canvas){&w->words, &(style){.digits = SENTENCE_DIGITS}},
                       w->at.group.coefficients.items, (value){0});
    tell(w, "$");
    if (tasks.count == 1) {
        tell(w, " ");
        tell_domain(w);
    }
}

void tell_task_letters(speaker *w, task_list tasks)
{
    focus_on_task(w, tasks.items);
    const char *a[CURVE_COEFFICIENTS];
    for (size_t i = 0; i < CURVE_COEFFICIENTS; i++)
        a[i] = fraction(w, q_coefficient(w, i));
    if (has_short_law(w))
        tell(w, "This is $y² = x³ + Ax + B$ with $A = %s$ and $B = %s$.", a[CURVE_A4], a[CURVE_A6]);
    else
        tell(w,
             "This is $y² + a₁xy + a₃y = x³ + a₂x² + a₄x + a₆$ with $a₁ = %s$, $a₂ = %s$, $a₃ = "
             "%s$, $a₄ = %s$ and $a₆ = %s$.",
             a[CURVE_A1], a[CURVE_A2], a[CURVE_A3], a[CURVE_A4], a[CURVE_A6]);
    if (tasks.items[0].kind > WORK_MULTIPLE)
        tell(w, " Its smooth points can be added, and form a group. The zero is $O$, the point at "
                "infinity.");
}
