/* The local data of an equation: its invariants, its reduction and its row. */
#include "explain/subjects.h"

static void open_discriminant(speaker *w)
{
    const curve *E = curve_of(w, w->at.equation);
    open_invariants(w);
    tell(w, "The discriminant is $(c₄³ − c₆²)/1728 = %s$.%s", number(w, E->discriminant),
         E->is_short ? " For a short equation that is $−16(4A³ + 27B²)$." : "");
    conclude(w, "Definition", NULL);
}

static opener *tell_invariants(speaker *w, const step *s)
{
    const bool is_short = is_short_equation(w->at.equation);
    const char *(*write)(const speaker *, mpz_srcptr) = s->p != NULL ? with_valuation : number;
    tell(w,
         "The reduction is read from three numbers: the invariants $c₄ = %s%s$ and $c₆ = %s%s$, "
         "and the discriminant $%s%s$.",
         is_short ? "−48A = " : "", write(w, s->as.invariants.c4), is_short ? "−864B = " : "",
         write(w, s->as.invariants.c6), is_short ? "−16(4A³ + 27B²) = " : "",
         write(w, s->as.invariants.discriminant));
    if (s->p == NULL)
        tell(w,
             mpz_sgn(s->as.invariants.discriminant) != 0
                 ? " The reduction is bad exactly at the primes that divide the discriminant.%s"
                 : " So the curve is singular, and the reduction is bad at every prime.%s",
             "");
    return open_discriminant;
}

static void open_reduction(speaker *w)
{
    const curve *E = curve_of(w, w->at.equation);
    const reduction_type reduction = w->at.step->as.reduction.type;
    if (mpz_cmp_ui(w->at.p, 3) > 0) {
        tell(w, "The equation can be written $Y² = X³ − 27c₄X − 54c₆$. This cubic has a repeated "
                "root mod $p$ exactly when $p$ divides the discriminant. The root is triple if $p$ "
                "divides $c₄$ too. If it is double, the squared slope of the tangents is $−c₆$ "
                "times a square.");
        conclude(w, "Lemma 7", NULL);
        if (reduction == REDUCTION_SPLIT_NODE || reduction == REDUCTION_NONSPLIT_NODE)
            conclude_character(w, z_scale(w, E->c6, -1));
        return;
    }
    open_points(w);
    tell(w, "Besides its singular point, a cusp has $p − 1$ solutions, a split node has $p − 2$ "
            "and a non-split node has $p$. With good reduction no solution is singular. At every "
            "prime, the discriminant is divisible by $p$ just when there is a singular point, and "
            "$c₄$ is too just when that is a cusp.");
    conclude(w, "Definition 5", NULL);
}

static opener *tell_reduction(speaker *w, const step *s)
{
    const reduction_type reduction = s->as.reduction.type;
    const char *p = the_prime(w);
    if (reduction == REDUCTION_GOOD)
        tell(w, "The prime %s does not divide the discriminant, so the reduction is good.", p);
    else if (reduction == REDUCTION_CUSP)
        tell(w, "The prime %s divides the discriminant and $c₄$, so mod %s the curve has a cusp.",
             p, p);
    else
        tell(w,
             "The prime %s divides the discriminant but not $c₄$, so mod %s the curve has a node. "
             "Its tangents %s slopes mod %s, so it is %s.",
             p, p, reduction == REDUCTION_SPLIT_NODE ? "have" : "have no", p,
             reduction == REDUCTION_SPLIT_NODE ? "split" : "non-split");
    return open_reduction;
}

static void open_local_row(speaker *w)
{
    const curve *E = curve_of(w, w->at.equation);
    mpz_srcptr zero = z_of(w, 0);
    w->at.curve = equation_of(
        w, (integer_list){(mpz_srcptr[]){zero, zero, zero, E->A, E->B}, CURVE_COEFFICIENTS});
    open_row(w);
}

static opener *tell_local_row(speaker *w, const step *s)
{
    const curve *E = curve_of(w, w->at.equation);
    if (!E->is_short || w->at.scalings > 0)
        tell(w, "Its short form has $A%s = %s$ and $B%s = %s$. ", marks(w), number(w, E->A),
             marks(w), number(w, E->B));
    tell_valuations(w, s);
    tell(w, ". Its formula for the count mod $p^k$ holds from the threshold $k = h = %s$ on.",
         small(w, s->as.row.h));
    return open_local_row;
}

static opener *tell_depth(speaker *w, const step *s)
{
    const curve *E = curve_of(w, w->at.equation);
    mpz_srcptr a = z_shift(w, E->A, -2);
    mpz_srcptr b = z_shift(w, E->B, -3);
    tell(w,
         "The count in this row needs more numbers. Put $a = A%s/p² = %s$ and $b = B%s/p³ = %s$. "
         "Then $D = 4a³ + 27b² = %s$, and the depth is $m = v(D) = %s$.",
         marks(w), number(w, a), marks(w), number(w, b), with_valuation(w, z_delta(w, a, b)),
         small(w, s->as.ramified.m));
    if (s->as.ramified.epsilon == 0)
        return NULL;
    tell(w, " ");
    tell_sign(w, s, a, b);
    w->at.n = s->as.ramified.character_of;
    return open_character;
}

opener *tell_local(speaker *w, const step *s)
{
    switch (s->kind) {
    case STEP_INVARIANTS:
        return tell_invariants(w, s);
    case STEP_REDUCTION:
        return tell_reduction(w, s);
    case STEP_LOCAL_ROW:
        return tell_local_row(w, s);
    case STEP_LOCAL_DEPTH:
        return tell_depth(w, s);
    default:
        return tell_tate(w, s);
    }
}
