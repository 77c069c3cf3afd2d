/* The descent at a cusp, and the row of Theorem 13's table in which it ends. */
#include "curve/cusp_table.h"
#include "explain/subjects.h"

static const struct {
    const char *condition, *count;
} rows[] = {
    [1] = {"$v(B) = 1$", "0"},
    {"$v(A) = 1$ and $v(B) ≥ 2$", "p^k"},
    {"$v(A) ≥ 2$ and $v(B) = 2$", "2p^k$ if $B/p²$ is a square mod $p$, and otherwise $0"},
    {"$v(A) ≥ 2$ and $v(B) ≥ 3$, with equality in at least one", NULL},
    {"$v(A) ≥ 3$ and $v(B) = 4$", "2p^k$ if $B/p⁴$ is a square mod $p$, and otherwise $0"},
    {"$v(A) = 3$ and $v(B) ≥ 5$", "p^k"},
    {"$v(A) ≥ 4$ and $v(B) = 5$", "0"},
    {"$v(A) ≥ 4$ and $v(B) ≥ 6$", NULL},
};

void open_row(speaker *w)
{
    const step *s = w->at.step;
    const mpz_srcptr *c = w->at.curve.items;
    const int64_t row = s->as.row.row;
    tell(w, "$A%s = %s$ and $B%s = %s$.%s", marks(w), with_valuation(w, c[X1]), marks(w),
         with_valuation(w, c[ONE]),
         mpz_sgn(c[X1]) == 0 || mpz_sgn(c[ONE]) == 0 ? " Every power divides 0, so $v(0) = ∞$."
                                                     : "");
    conclude_plainly(w);
    tell(w,
         "A descent is a chain of substitutions, each followed by a division by a power of $p$. "
         "How long it goes on depends only on $v(A)$ and $v(B)$. The cusp table sorts the cases "
         "into rows, and row %s is that of %s.",
         small(w, row), rows[row].condition);
    conclude(w, "Theorem 13", NULL);
    tell(w, "This row's count holds for an exponent $k$ of at least $h = %s$, its threshold.",
         small(w, s->as.row.h));
    if (s->as.row.h > 2)
        tell(w, " If $2 ≤ k < h$, the substitutions use up the modulus early, and $p^k$ solutions "
                "lie above the cusp.");
    if (rows[row].count != NULL)
        tell(w, " For $k ≥ h$, the number of solutions above the cusp is $%s$.", rows[row].count);
    else if (row == CUSP_ROW_CUBIC)
        tell(w, " For $k ≥ h$, the number of solutions above the cusp depends on the roots of a "
                "cubic.");
    else
        tell(w,
             " For $k ≥ h$, each solution of the scaled equation stands for $p⁷$ above the cusp.");
    conclude(w, "Theorem 13", NULL);
}

void tell_valuations(speaker *w, const step *s)
{
    const char *m = marks(w);
    if (w->at.scalings == 0)
        tell(w, "Write $v(n)$ for how often %s divides $n$. ", the_prime(w));
    tell(w, "Here $v(A%s) = %s$ and $v(B%s) = %s$, so this is row %s of the cusp table", m,
         small(w, s->as.row.v_A), m, small(w, s->as.row.v_B), small(w, s->as.row.row));
    if (w->at.scalings == 0)
        tell_pointer(w, " (see help cusp table)");
}

static void tell_row(speaker *w, const step *s)
{
    tell_valuations(w, s);
    if (s->kind == STEP_BELOW_THRESHOLD) {
        tell(w,
             ". But $k%s = %s$ is below the row's threshold $h = %s$, the exponent that its "
             "substitutions need. So the row plays no part.",
             marks(w), small(w, s->as.row.exponent), small(w, s->as.row.h));
    } else if (s->as.row.row != CUSP_ROW_NONMINIMAL) {
        tell(w,
             ". Every curve in this row %s, provided that the exponent is at least $h = %s$. We "
             "have $k%s = %s$.",
             s->as.row.row == 1 ? "is counted as follows" : "takes the same substitutions",
             small(w, s->as.row.h), marks(w), small(w, s->as.row.exponent));
    } else {
        w->at.scalings++;
        tell(w, ". Such an equation is called not minimal, because the substitutions have scaled "
                "it down");
        tell_new_curve(w);
    }
}

void tell_new_curve(speaker *w)
{
    const char *m = marks(w);
    tell(w, " to a curve with $A%s = %s$ and $B%s = %s$, and the exponent $k%s = %s$.%s", m,
         number(w, w->at.equation.items[X1]), m, number(w, w->at.equation.items[ONE]), m,
         small(w, w->at.k), w->at.k > 0 ? " Count its solutions afresh." : "");
}

static opener *tell_stage(speaker *w, const step *s)
{
    const char *p = the_prime(w);
    if (s->kind == STEP_ABOVE_CUSP)
        tell(w, "The other solutions lie above the cusp: %s divides $%s$ and $%s$.", p, x_name(w),
             y_name(w));
    else if (s->kind == STEP_FORCE_Y)
        tell(w, "The right side is 0 mod %s, so %s divides $%s$.", p, p, y_name(w));
    else if (s->kind == STEP_FORCE_X)
        tell(w, "Mod %s this says $0 ≡ %s³$, so %s divides $%s$.", p, x_name(w), p, x_name(w));
    if (s->kind == STEP_SCALING)
        tell(w, "Now %s divides every coefficient. Divide by it:", p);
    else
        tell(w, " Put %s, and divide by $%s$:", substitution_text(w),
             power(w, s->congruence->move.c));
    return tell_substituted(w);
}

static void open_lifted_points(speaker *w)
{
    open_points(w);
    if (w->at.k == 1 || mpz_sgn(w->at.step->share->count.coefficient) == 0)
        return;
    tell(w, "Above each smooth solution mod %s lie $%s$ solutions mod $%s$.", the_prime(w),
         power(w, w->at.k - 1), power(w, w->at.k));
    conclude(w, "Lemma 10", open_lifting);
}

opener *tell_smooth_share(speaker *w)
{
    if (w->at.k > 1 && mpz_sgn(w->at.step->share->count.coefficient) != 0)
        tell(w, " Each smooth one lifts to the modulus $%s$ in $%s$ ways, which makes $%s$.",
             power(w, w->at.k), power(w, w->at.k - 1), step_finds(w));
    return open_lifted_points;
}

static void open_no_lift(speaker *w)
{
    const char *m = marks(w);
    tell(w,
         "Above the cusp %s divides $%s$ and $%s$, and it divides $A%s = %s$ too. So each of "
         "$%s²$, $%s³$ and $A%s%s$ has at least two factors %s.",
         the_prime(w), x_name(w), y_name(w), m, number(w, w->at.equation.items[X1]), y_name(w),
         x_name(w), m, x_name(w), the_prime(w));
    conclude_plainly(w);
    tell(w,
         "A solution mod $%s$ is also one mod $%s$. There the congruence would say $0 ≡ B%s$. But "
         "$B%s = %s$ has only one factor %s.",
         power(w, w->at.k), power(w, 2), m, m, with_valuation(w, w->at.equation.items[ONE]),
         the_prime(w));
    conclude_plainly(w);
}

static opener *tell_ending(speaker *w, const step *s)
{
    const char *p = the_prime(w);
    if (s->kind == STEP_NO_LIFT) {
        tell(w,
             "Above the cusp $%s$ would divide every term but $B%s = %s$. So no solution lies "
             "there.",
             power(w, 2), marks(w), number(w, s->as.ending.constant));
        return open_no_lift;
    }
    tell(w, "Mod %s the congruence reads $%s$", p,
         equation_text(w, equation_reduced(w, w->at.equation), "≡"));
    if (s->kind == STEP_CONSTANT)
        tell(w, ", which is false. So no solution lies above the cusp.");
    else if (s->kind == STEP_NONSQUARE)
        tell(w, ", and that is not a square. So no solution lies above the cusp.");
    else if (s->kind == STEP_LINEAR)
        tell(w, ". Each $%s$ has one $%s$, so there are %s solutions, all smooth.", y_name(w),
             x_name(w), p);
    else
        tell(w,
             ", a nonzero square. So $%s$ has two values and $%s$ is free: $2·%s$ solutions, all "
             "smooth.",
             y_name(w), x_name(w), p);
    return s->kind == STEP_CONSTANT ? NULL : tell_smooth_share(w);
}

opener *tell_cusp(speaker *w, const step *s)
{
    if (s->kind == STEP_CUSP) {
        w->at.curve = w->at.equation;
        tell(w,
             "The prime %s divides both $A%s$ and $B%s$. So mod %s the curve is $%s² = %s³$, whose "
             "singular point $(0, 0)$ is called a cusp.",
             the_prime(w), marks(w), marks(w), the_prime(w), y_name(w), x_name(w));
        tell_typed_point(w, z_of(w, 0));
        tell(w, " Its other $p − 1 = %s$ points are smooth.", number(w, s->as.smooth.points));
        return open_points;
    }
    if (s->kind <= STEP_SCALING)
        return tell_stage(w, s);
    if (s->kind <= STEP_BELOW_THRESHOLD) {
        tell_row(w, s);
        return open_row;
    }
    if (s->kind != STEP_EXHAUSTED)
        return tell_ending(w, s);
    tell(w, "The modulus has come down to 1. Mod 1 there is a single pair, and it solves every "
            "congruence: 1 solution.");
    return NULL;
}
