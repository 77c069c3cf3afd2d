/* The general descent, level by level, and several scalings at once. */
#include "explain/subjects.h"
#include "lift/lift.h"

enum { SHOWN_LEVELS = 200 };

bool can_descend(const speaker *w, int64_t levels)
{
    return levels <= SHOWN_LEVELS && mpz_sizeinbase(w->at.p, 2) <= SURVEY_BITS;
}

void tell_descent_from(speaker *w, bool above_singular_point)
{
    step_log log = {.pool = w->pool};
    lift_descend_from(&log, w->at.equation, w->at.p, w->at.k,
                      above_singular_point ? ABOVE_SINGULAR_POINT : AT_EVERY_POINT);
    if (w->at.step->share->multiplicity > 0)
        tell(w,
             "Count the solutions of the last congruence itself, leaving its multiplicity aside. ");
    tell_steps(w, log.list);
}

static void open_method(speaker *w)
{
    tell_derivatives(w);
    conclude(w, "Definition", NULL);
    if (is_short_equation(w->at.equation) && mpz_cmp_ui(w->at.p, 2) == 0) {
        tell(w, "Mod 2, $F_y = 2y$ is always 0. $F_x$ is 0 at $x ≡ A$, and some $y$ fits every "
                "$x$. So every equation $y² = x³ + Ax + B$ has a singular point mod 2, even if "
                "$4A³ + 27B²$ is odd.");
        conclude_plainly(w);
    }
    tell(w,
         "Every solution mod $%s$ lies above a solution mod %s. Hensel's lemma counts those above "
         "the smooth ones. For the others, a substitution gives a congruence with a smaller "
         "modulus, so the work comes to an end. Once the modulus is %s itself, each singular "
         "solution simply counts as one.",
         power(w, w->at.k), the_prime(w), the_prime(w));
    conclude(w, "General descent", NULL);
}

static void open_scalings(speaker *w)
{
    const int64_t t = w->at.step->as.scalings.t;
    const int64_t k = w->at.k;
    const curve *E = curve_of(w, w->at.equation);
    if (mpz_cmp_ui(w->at.p, 3) > 0)
        tell(w, "A scaling divides $A%s = %s$ by $p⁴$ and $B%s = %s$ by $p⁶$,", marks(w),
             with_valuation(w, E->A), marks(w), with_valuation(w, E->B));
    else
        tell(w,
             "A scaling divides the invariant $c₄ = %s$ by $p⁴$ and $c₆ = %s$ by $p⁶$, must leave "
             "an equation with whole coefficients,",
             with_valuation(w, E->c4), with_valuation(w, E->c6));
    tell(w,
         " and lowers the exponent %s by 6. So $t$ is the largest number of times that all three "
         "can be done: %s.",
         small(w, k), small(w, t));
    conclude_plainly(w);
    tell(w, "One scaling is the whole descent of row 8. It replaces the variables by $p²$ and $p³$ "
            "times new ones, and divides by $p⁶$. So the exponent falls by 6, but the ranges of "
            "the new variables fall only by 2 and 3. Each new solution stands for $p⁴$ values of "
            "the first and $p³$ of the second: the multiplicity is $p⁷$.");
    conclude(w, "Lemma 11", NULL);
    tell(w,
         "After $j$ scalings, for each $j < t$, the curve is still a cusp with $p − 1$ smooth "
         "points. Each lifts in $p^(k%s−1−6j)$ ways and counts $p^(7j)$ times. So they give $(p − "
         "1)·p^(k%s−1+j)$.",
         marks(w), marks(w));
    conclude(w, "Lemma 10", NULL);
    tell(w, "As $(p − 1)(1 + p + … + p^(t−1)) = p^t − 1$, these add up to $(p^t − 1)·%s$.",
         power(w, k - 1));
    conclude(w, "Geometric series", NULL);
}

static opener *tell_scalings(speaker *w, const step *s)
{
    if (s->kind == STEP_COMPRESSION) {
        tell(w,
             "This equation can be scaled down $t = %s$ %stime%s. Before each scaling it has a "
             "cusp and $p − 1$ smooth points. Together, these smooth points give $(p^t − "
             "1)·p^(k%s−1) = %s$ solutions.",
             small(w, s->as.scalings.t), w->at.scalings > 0 ? "more " : "",
             plural(s->as.scalings.t), marks(w), step_finds(w));
        return open_scalings;
    }
    tell(w, "For the other solutions put %s, and divide by $%s$:", substitution_text(w),
         power(w, s->congruence->move.c));
    opener *open = tell_substituted(w);
    if (mpz_cmp_ui(s->p, 3) > 0) {
        w->at.scalings++;
        tell(w, " This brings us");
        tell_new_curve(w);
    }
    return open;
}

static opener *tell_refinement(speaker *w, const step *s)
{
    const char *free_name = s->as.refinement.refines_x ? y_name(w) : x_name(w);
    if (s->kind == STEP_AT_POINT)
        tell(w, "Above the singular point $(%s, %s)$, put %s", small(w, s->as.refinement.x0),
             small(w, s->as.refinement.y0), substitution_text(w));
    else
        tell(w,
             "There is one singular solution for each value of $%s$. So leave $%s$ alone, and put "
             "only %s",
             free_name, free_name, substitution_text(w));
    tell(w, ". Then divide by $%s$, the highest power of %s in all the terms and the modulus:",
         power(w, s->as.refinement.content), the_prime(w));
    return tell_substituted(w);
}

static void open_rest(speaker *w)
{
    tell_descent_from(w, false);
}

opener *tell_descent(speaker *w, const step *s)
{
    switch (s->kind) {
    case STEP_COMPRESSION:
    case STEP_RESIDUAL:
        return tell_scalings(w, s);
    case STEP_DESCENT:
        tell_discriminant(w);
        tell(w,
             ", which is divisible by %s. So the reduction is bad: some solution mod %s is "
             "singular. The formulas for that need $p ≥ 5$, so at %s we descend: we substitute at "
             "the singular solutions, divide, and repeat.",
             the_prime(w), the_prime(w), the_prime(w));
        return open_method;
    case STEP_LEVEL:
        tell(w, "Mod %s %s reads $%s$. ", the_prime(w),
             w->at.x_level + w->at.y_level > 0 ? "this congruence" : "the equation",
             equation_text(w, equation_reduced(w, w->at.equation), "≡"));
        if (s->as.level.smooth + s->as.level.singular == 0)
            tell(w, "That has no solution, so the descent ends.");
        else
            tell(w, "That has %s and %s.", so_few(w, s->as.level.smooth, "smooth solution"),
                 so_few(w, s->as.level.singular, "singular one"));
        return tell_smooth_share(w);
    case STEP_DESCENT_REST:
        tell(
            w,
            "The descent ends after %s of this kind, which find $%s$ solutions of this congruence.",
            so_few(w, s->as.rest.levels, "more level"), step_finds(w));
        return can_descend(w, s->as.rest.levels) ? open_rest : NULL;
    case STEP_DESCENT_TAIL:
        tell(
            w,
            "The discriminant is 0, so the levels repeat for as long as the modulus lasts. The "
            "formula that the command series derives sums them: $%s$ solutions of this congruence.",
            step_finds(w));
        return NULL;
    default:
        return tell_refinement(w, s);
    }
}
