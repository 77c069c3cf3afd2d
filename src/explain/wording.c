/* The sentences of a derivation. */
#include "explain/explain.h"
#include "explain/speaker.h"
#include "render/shapes.h"

static const char *found(const speaker *w)
{
    return worked_out(w, &w->step->share->count);
}

static void tell_outline(const speaker *w, const step *s)
{
    switch (s->kind) {
    case STEP_ZERO_RING:
        tell(w, "Mod 1 there is only the pair $(0, 0)$, and it solves every equation.");
        break;
    case STEP_ENUMERATION:
        tell(w,
             "Each of the %s values of $x$ was looked up in a table of squares, which gave %s "
             "solutions. To see why, count again by formula.",
             number(w, s->as.enumeration.size), number(w, s->as.enumeration.value));
        break;
    case STEP_FACTORS:
        tell(w, "$%s = ", number(w, s->as.factors.modulus));
        for (size_t i = 0; i < s->as.factors.powers.count; i++)
            tell(w, "%s%s", i > 0 ? "·" : "", as_form(w, &s->as.factors.powers.items[i]));
        tell(w,
             "$. A solution mod %s is a choice of one solution modulo each of these prime powers, "
             "so their counts multiply.",
             number(w, s->as.factors.modulus));
        break;
    case STEP_FACTOR:
        tell(w, "Take the factor $%s$.", power(w, s->k));
        break;
    case STEP_PRODUCT:
        tell(w, "The product of the counts is $%s = %s$.", joined(w, s->as.product.parts, "·"),
             number(w, s->as.product.value));
        break;
    case STEP_SHORT_MODEL:
        tell(w,
             "As 2 and 3 are invertible here, completing the square and the cube matches the "
             "solutions one to one with those of a short equation. From $c₄ = %s$ and $c₆ = %s$ it "
             "has $A = −27c₄$ and $B = −54c₆$:\ny² = %s",
             number(w, s->as.short_model.c4), number(w, s->as.short_model.c6),
             depressed_cubic(w, 'x', s->as.short_model.A, s->as.short_model.B));
        break;
    case STEP_SUM:
        for (size_t i = 0; i < s->as.sum.parts.count; i++)
            tell(w, "%s%s", i > 0 ? " + " : "In all, $", as_value(w, &s->as.sum.parts.items[i]));
        tell(w, " = %s$.", as_value(w, &s->as.sum.total));
        break;
    case STEP_TRACE:
        tell(w, "The trace is $p$ less the count: $%s − %s = %s$.", the_prime(w),
             number(w, s->as.trace.points), number(w, s->as.trace.trace));
        break;
    case STEP_GOOD:
        tell(w,
             "%s does not divide the discriminant, so the reduction is good: every point mod %s is "
             "smooth. The number of affine points is %s, found by %s.",
             the_prime(w), the_prime(w), number(w, s->as.good.points),
             trace_algorithm_names[s->as.good.algorithm]);
        break;
    case STEP_GOOD_LIFT:
        tell(w, "By Hensel's lemma each lifts to $%s$ in $%s$ ways: $%s$.", power(w, s->k),
             power(w, s->k - 1), found(w));
        break;
    case STEP_SMOOTH_LIFT:
        if (s->k == 1)
            tell(w, "The smooth points give %s solutions.", number(w, s->as.smooth.points));
        else
            tell(w, "Each of the %s smooth points lifts to $%s$ in $%s$ ways (Hensel): $%s$.",
                 number(w, s->as.smooth.points), power(w, s->k), power(w, s->k - 1), found(w));
        break;
    default:
        tell(w, "Mod %s nothing needs lifting, so the singular ", the_prime(w));
        if (mpz_cmp_ui(s->share->count.coefficient, 1) == 0)
            tell(w, "point is one more solution.");
        else
            tell(w, "points are %s more solutions.", as_value(w, &s->share->count));
    }
}

static void tell_node(const speaker *w, const step *s)
{
    const char *slope = s->kind == STEP_SPLIT || s->kind == STEP_NONSPLIT
                            ? number(w, s->as.tangents.slope_squared)
                            : "";
    switch (s->kind) {
    case STEP_NODE:
        tell(w,
             "Mod %s the cubic is $%s²%s$. Its double root makes a node at $(%s, 0)$, of depth $m "
             "= v(Δ) = %s$.",
             the_prime(w), root_factor(w, 'x', s->as.node.double_root),
             root_factor(w, 'x', s->as.node.simple_root), number(w, s->as.node.double_root),
             small(w, s->as.node.m));
        break;
    case STEP_SPLIT:
        tell(w,
             "The tangents at the node have slopes $±√%s$. As %s is a square mod %s, $η = +1$: the "
             "node is split, and that leaves $p − 2 = %s$ smooth points.",
             slope, slope, the_prime(w), number(w, s->as.tangents.smooth));
        break;
    case STEP_NONSPLIT:
        tell(w,
             "The tangents at the node would have slopes $±√%s$. As %s is no square mod %s, $η = "
             "−1$: the node is non-split, and that leaves $p = %s$ smooth points.",
             slope, slope, the_prime(w), number(w, s->as.tangents.smooth));
        break;
    case STEP_SPLIT_SHALLOW:
        tell(w,
             "$k = %s$ is at most $m = %s$, so the two branches still cross. Above the node lie "
             "$((k − 1)(p − 1) + 1)·p^(k−1) = %s$ solutions.",
             small(w, s->k), small(w, s->as.depth.m), found(w));
        break;
    case STEP_SPLIT_DEEP:
        tell(w,
             "$k = %s$ exceeds $m = %s$, so the two branches have parted. Above the node lie $(m − "
             "1)(p − 1)·p^(k−1) = %s$ solutions.",
             small(w, s->k), small(w, s->as.depth.m), found(w));
        break;
    case STEP_NONSPLIT_SHALLOW:
        tell(w,
             "$k = %s$ is at most $m = %s$. With no tangent to follow, a solution must stay close "
             "to the node. Above the node lie $p^(2⌊k/2⌋) = %s$ solutions.",
             small(w, s->k), small(w, s->as.depth.m), found(w));
        break;
    case STEP_NONSPLIT_ODD:
        tell(w,
             "$k = %s$ exceeds $m = %s$, which is odd. Near a non-split node only even valuations "
             "occur, so no solution lies above it.",
             small(w, s->k), small(w, s->as.depth.m));
        break;
    default:
        tell(w,
             "$k = %s$ exceeds $m = %s$, which is even. Above the node lie $(p + 1)·p^(k−1) = %s$ "
             "solutions.",
             small(w, s->k), small(w, s->as.depth.m), found(w));
    }
}

static void state_congruence(const speaker *w, const step *s)
{
    const step_congruence *reached = s->congruence;
    tell(w, "\n%s\n", congruence(w));
    if (mpz_sgn(reached->solutions.coefficient) == 0) {
        tell(w, "It has no solution.");
        return;
    }
    if (s->k > 0)
        tell(w, "Each of its $%s$ solutions", as_value(w, &reached->solutions));
    else
        tell(w, "Mod 1 all is zero, so it has one solution, which");
    if (reached->multiplicity > 0)
        tell(w, " counts $%s$ times.", power(w, reached->multiplicity));
    else
        tell(w, " counts once.");
}

static void tell_stage(const speaker *w, const step *s)
{
    const substitution whole = s->congruence->whole;
    if (s->kind == STEP_ABOVE_CUSP)
        tell(w, "Above the cusp %s divides $x$ and $y$, so ", the_prime(w));
    else if (s->kind == STEP_FORCE_Y)
        tell(w, "The right side is 0 mod %s, so %s divides $Y$. In the equation in $x$ and $y$, ",
             the_prime(w), the_prime(w));
    else if (s->kind == STEP_FORCE_X)
        tell(w, "Mod %s this says $X³ ≡ 0$, so %s divides $X$. In the equation in $x$ and $y$, ",
             the_prime(w), the_prime(w));
    else
        tell(w, "Now %s divides every coefficient: the equation is not minimal. To scale it down, ",
             the_prime(w));
    tell(w, "put $x = %sX, y = %sY$ and divide by $%s$:", power(w, whole.a), power(w, whole.b),
         power(w, whole.c));
    state_congruence(w, s);
}

static void tell_row(const speaker *w, const step *s)
{
    tell(w, "$v(A) = %s$ and $v(B) = %s$: row %s of the cusp table", small(w, s->as.row.v_A),
         small(w, s->as.row.v_B), small(w, s->as.row.row));
    if (s->kind == STEP_ROW)
        tell(w, ", whose formula holds from $k = h = %s$ on.%s", small(w, s->as.row.h),
             s->as.row.row == 8 ? " The count starts afresh, with $x$ and $y$ for $X$ and $Y$."
                                : "");
    else
        tell(w,
             ". But $k = %s$ is below its threshold $h = %s$: the modulus runs out before the row "
             "can matter.",
             small(w, s->as.row.exponent), small(w, s->as.row.h));
}

static void tell_ending(const speaker *w, const step *s)
{
    const char *constant = number(w, s->as.ending.constant);
    if (s->kind == STEP_NO_LIFT)
        tell(w, "Above the cusp $%s²$ divides $y²$, $x³$ and $Ax$, but not $B = %s$.", the_prime(w),
             constant);
    else if (s->kind == STEP_CONSTANT)
        tell(w, "Mod %s this says $0 ≡ %s$, which is false.", the_prime(w), constant);
    else if (s->kind == STEP_NONSQUARE)
        tell(w, "Mod %s this says $Y² ≡ %s$, which is not a square.", the_prime(w), constant);
    else if (s->kind == STEP_LINEAR)
        tell(w, "Mod %s the congruence is linear in $X$, with one $X$ for each $Y$. These %s",
             the_prime(w), the_prime(w));
    else
        tell(w,
             "Mod %s this says $Y² ≡ %s$, a nonzero square. So $Y$ has two values and $X$ is free. "
             "These $2·%s$",
             the_prime(w), constant, the_prime(w));
    if (s->kind != STEP_LINEAR && s->kind != STEP_SQUARE)
        tell(w, " So the cusp does not lift.");
    else if (s->k == 1)
        tell(w, " points are smooth: $%s$.", found(w));
    else
        tell(w, " points are smooth, and each lifts in $%s$ ways: $%s$.", power(w, s->k - 1),
             found(w));
}

static void tell_residual_cubic(const speaker *w, const step *s)
{
    if (s->kind == STEP_DOUBLE_ROOT) {
        const int64_t m = s->as.double_root.m;
        tell(w,
             "The residual cubic $X³ + aX + b = %s$ is $%s²%s$ mod %s: it has a double root. $D = "
             "4a³ + 27b² = %s$, so $m = v(D) = %s$",
             depressed_cubic(w, 'X', s->as.double_root.a, s->as.double_root.b),
             root_factor(w, 'X', s->as.double_root.double_root),
             root_factor(w, 'X', s->as.double_root.simple_root), the_prime(w),
             number(w, s->as.double_root.D), small(w, m));
        tell(w, mpz_sgn(s->as.double_root.D) != 0 ? ": type $I%s*$." : "%.0s.", lowered(w, m));
        return;
    }
    if (s->kind == STEP_SIMPLE_ROOTS) {
        tell(w,
             "The residual cubic $%s$ has $D = 4a³ + 27b² = %s$, which is prime to %s: type $I₀*$. "
             "Mod %s it has ",
             depressed_cubic(w, 'X', s->as.simple_roots.a, s->as.simple_roots.b),
             number(w, s->as.simple_roots.D), the_prime(w), the_prime(w));
        if (s->as.simple_roots.R > 0)
            tell(w, "the simple root%s %s. Each root gives $%s$ solutions, so",
                 plural(s->as.simple_roots.R), joined(w, s->as.simple_roots.roots, ", "),
                 power(w, s->k));
        else
            tell(w, "no root, so");
    } else if (s->kind == STEP_RAMIFIED_SHALLOW) {
        tell(w, "The exponent %s is at most $m$, so the double root counts like the simple one:",
             small(w, s->k));
    } else {
        tell(w,
             "The exponent %s exceeds $m$, and with $D₀ = D/p^m$ the sign is $ε = χ(−D₀%s) = χ(%s) "
             "= %s$. The simple root gives $%s$ solutions and the double root $1 + ε$ times as "
             "many:",
             small(w, s->k), s->as.ramified.m_is_odd ? "·2ab" : "",
             number(w, s->as.ramified.character_of), s->as.ramified.epsilon > 0 ? "+1" : "−1",
             power(w, s->k));
    }
    tell(w, " $K%s = %s$.", lowered(w, s->k), found(w));
}

static void tell_cusp(const speaker *w, const step *s)
{
    if (s->kind == STEP_CUSP) {
        tell(w, "Mod %s the curve is $y² = x³$: a cusp at $(0, 0)$, with %s smooth points.",
             the_prime(w), number(w, s->as.smooth.points));
    } else if (s->kind <= STEP_SCALING) {
        tell_stage(w, s);
    } else if (s->kind <= STEP_BELOW_THRESHOLD) {
        tell_row(w, s);
    } else if (s->kind == STEP_EXHAUSTED) {
        tell(w, "The modulus is used up, and that one solution is all.");
    } else if (s->kind <= STEP_NONSQUARE) {
        tell_ending(w, s);
    } else if (s->kind <= STEP_RAMIFIED_DEEP) {
        tell_residual_cubic(w, s);
    } else if (s->kind == STEP_COMPRESSION) {
        tell(w,
             "The equation can be scaled down $t = %s$ time%s from here. On the way, the smooth "
             "points give $(p^t − 1)·p^(k−1) = %s$ solutions.",
             small(w, s->as.scalings.t), plural(s->as.scalings.t), found(w));
    } else {
        tell(w, "The scalings have divided the equation by $%s$ in all, and leave:",
             power(w, s->congruence->whole.c));
        state_congruence(w, s);
    }
}

static void tell_refinement(const speaker *w, const step *s)
{
    const int64_t x0 = s->as.refinement.refines_x ? s->as.refinement.x0 : 0;
    const int64_t y0 = s->as.refinement.refines_y ? s->as.refinement.y0 : 0;
    const int64_t slope = s->as.refinement.slope;
    if (s->kind == STEP_AT_POINT)
        tell(w, "The singular point is $(%s, %s)$.", small(w, x0), small(w, y0));
    else
        tell(w, "They fill a line, so only one variable is refined.");
    tell(w, " Substitute $(%s%s%sX, %s%s%s%s%sY)$ and divide by $%s$:", x0 != 0 ? small(w, x0) : "",
         x0 != 0 ? " + " : "", s->as.refinement.refines_x ? the_prime(w) : "",
         y0 != 0 ? small(w, y0) : "", y0 != 0 ? " + " : "", slope > 1 ? small(w, slope) : "",
         slope != 0 ? "X + " : "", s->as.refinement.refines_y ? the_prime(w) : "",
         power(w, s->as.refinement.content));
    state_congruence(w, s);
}

static void tell_descent(const speaker *w, const step *s)
{
    if (s->kind == STEP_DESCENT) {
        tell(w,
             "The paper's formulas stop at $p = 5$. At %s, count the smooth points mod %s by "
             "Hensel's lemma, substitute at the singular ones, and repeat.",
             the_prime(w), the_prime(w));
    } else if (s->kind == STEP_LEVEL) {
        const int64_t smooth = s->as.level.smooth;
        const int64_t singular = s->as.level.singular;
        tell(w, "Mod %s %s has %s smooth point%s and %s singular one%s.", the_prime(w),
             s->share->multiplicity > 0 ? "this congruence" : "the equation",
             smooth > 0 ? small(w, smooth) : "no", plural(smooth),
             singular > 0 ? small(w, singular) : "no", plural(singular));
        if (smooth > 0 && s->k > 1)
            tell(w, " Each smooth point lifts in $%s$ ways: $%s$.", power(w, s->k - 1), found(w));
    } else if (s->kind == STEP_DESCENT_REST) {
        tell(w, "The descent ends after %s more level%s of this kind, with $%s$ solutions.",
             small(w, s->as.rest.levels), plural(s->as.rest.levels), found(w));
    } else if (s->kind == STEP_DESCENT_TAIL) {
        tell(w,
             "As $Δ = 0$, the levels repeat as long as the modulus lasts. Summed in closed form, "
             "they give $%s$ solutions.",
             found(w));
    } else {
        tell_refinement(w, s);
    }
}

static void tell_field(const speaker *w, const step *s)
{
    if (s->kind == STEP_BASE_FIELD) {
        tell(w, "Over GF(%s) the affine count is %s (reduction: %s). So its trace is $a = %s$.",
             the_prime(w), number(w, s->as.base_field.points),
             reduction_names[s->as.base_field.reduction], number(w, s->as.base_field.trace));
        return;
    }
    if (s->kind == STEP_RECURRENCE)
        tell(w,
             "Start from $s₀ = 2$ and $s₁ = a$, and put $s_j = a·s_(j−1) − p·s_(j−2)$. From $s₁$ "
             "on this gives $%s$ and so forth. The count is $p^k − s_k = ",
             joined(w, s->as.extension.first_terms, ", "));
    else
        tell(w, "For a singular cubic the trace over GF($%s$) is $a^k = %s$. So the count is $",
             power(w, s->k), number(w, s->as.extension.s));
    tell(w, "%s − %s = %s$.", power(w, s->k), bracketed(w, s->as.extension.s),
         number(w, s->as.extension.value));
}

static void tell_packing(const speaker *w, const step *s)
{
    const char *n = number(w, s->as.packing.n);
    mpz_srcptr a = s->as.packing.a;
    if (s->kind == STEP_BOX)
        tell(w,
             "The term all_moduli counts in its own way. With $m = %s$, a solution mod %s is a "
             "zero of\nE = (y² + m − x³%s%s%s − %sz)²\nin the box $x, y < %s$ and $z < T = %s$, "
             "which has %s cells.",
             number(w, s->as.packing.m), n, mpz_sgn(a) != 0 ? " − " : "",
             mpz_cmp_ui(a, 1) > 0 ? number(w, a) : "", mpz_sgn(a) != 0 ? "x" : "", n, n,
             number(w, s->as.packing.T), grouped(w, s->as.packing.cells));
    else if (s->kind == STEP_WIDTH)
        tell(w,
             "In the box $E ≤ 2^w$, for the width $w = %s$. Each cell gets the $2w$ bits of $δ(E) "
             "= (2^w − 1)(2^w + 1 − E)$. All $2w$ are ones where $E = 0$, and exactly $w$ are ones "
             "everywhere else.",
             number(w, s->as.packing.w));
    else if (s->kind == STEP_PACKING)
        tell(w,
             "Side by side the cells make one integer $M$, of %s bits. Fifteen products of "
             "geometric progressions give $M$ without looking at a single cell. Collected by their "
             "last factor, they give it a slab at a time.",
             grouped(w, s->as.packing.bits));
    else
        tell(w,
             "Counting its ones gives $HW(M) = %s$. Each cell has $w$ and each solution $w$ more, "
             "so the count is $%s/%s − %s = %s$.",
             number(w, s->as.packing.weight), number(w, s->as.packing.weight),
             number(w, s->as.packing.w), number(w, s->as.packing.cells),
             number(w, s->as.packing.value));
}

static void tell_term(const speaker *w, const step *s)
{
    switch (s->kind) {
    case STEP_POWER:
        tell(w,
             "Put $x = 2%s$ into $(%s)%s$. This power has %s bits, and its digits in base $x$ are "
             "the coefficients of the polynomial.",
             raised(w, mpz_get_si(s->as.power.w)),
             depressed_cubic(w, 'x', s->as.power.a, s->as.power.b),
             raised(w, mpz_get_si(s->as.power.e)), grouped(w, s->as.power.bits));
        break;
    case STEP_DIGIT:
        tell(w,
             "Digit %s is $c%s = %s$, the Hasse invariant. By Euler's criterion it is congruent to "
             "the trace mod %s, which leaves $r = %s$.",
             number(w, s->as.digit.index), lowered(w, mpz_get_si(s->as.digit.index)),
             number(w, s->as.digit.digit), the_prime(w), number(w, s->as.digit.r));
        break;
    case STEP_RECENTRE_LOW:
        tell(w,
             "The trace is at most $2√%s$ in size. As $r² ≤ 4p$, it is $r = %s$ itself, and the "
             "count mod %s is %s.",
             the_prime(w), number(w, s->as.recentring.trace), the_prime(w),
             number(w, s->as.recentring.points));
        break;
    case STEP_RECENTRE_HIGH:
        tell(w,
             "The trace is at most $2√%s$ in size. As $r² > 4p$, it is $r − p = %s$, and the count "
             "mod %s is %s.",
             the_prime(w), number(w, s->as.recentring.trace), the_prime(w),
             number(w, s->as.recentring.points));
        break;
    case STEP_EXTENSION_TERM:
        tell(w,
             "The numbers $t_j = s_j + 2p^j$, where $s_j$ is the trace over GF($p^j$), are the "
             "digits of one quotient $F$ in base $2%s$. It has %s bits and ends with $t%s = %s$, "
             "so the count is $3p^k − t_k = %s$.",
             raised(w, mpz_get_si(s->as.field_term.W)), grouped(w, s->as.field_term.bits),
             lowered(w, s->k), number(w, s->as.field_term.t), number(w, s->as.field_term.value));
        break;
    case STEP_SINGULAR_TERM:
        tell(w,
             "The cubic is singular, so its trace $a$ is 0, 1 or $−1$, and the term gives $p^k − "
             "a^k = %s$.",
             number(w, s->as.field_term.value));
        break;
    case STEP_PRIME_POWER_TERM:
        tell(w,
             "The answer itself came from the term prime_power, which holds every case of this "
             "derivation times its indicator. It gives the same %s.",
             number(w, s->as.power_term.value));
        break;
    default:
        tell(w, "That is the term's answer. The formulas reach it by another road:");
    }
}

void step_wording(text *out, const step *s)
{
    /* The kinds are in groups, each of which ends before the next one's first. */
    static const struct {
        step_kind end;
        void (*tell)(const speaker *w, const step *s);
    } groups[] = {{STEP_NODE, tell_outline},   {STEP_CUSP, tell_node},
                  {STEP_DESCENT, tell_cusp},   {STEP_BASE_FIELD, tell_descent},
                  {STEP_BOX, tell_field},      {STEP_POWER, tell_packing},
                  {STEP_KIND_COUNT, tell_term}};
    const speaker w = {out, pool_new(), s};
    size_t group = 0;
    while (s->kind >= groups[group].end)
        group++;
    groups[group].tell(&w, s);
    if (s->share != NULL && s->share->multiplicity > 0 && mpz_sgn(s->share->adds.coefficient) != 0)
        tell(&w, " With the multiplicity $%s$, that adds $%s$ to the count.",
             power(&w, s->share->multiplicity), as_value(&w, &s->share->adds));
    pool_release(w.pool);
}
