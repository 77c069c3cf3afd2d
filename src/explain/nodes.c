/* The count at a node (Theorem 11), and its proof by a descent. */
#include "arith/valuation.h"
#include "explain/subjects.h"

static void open_node(speaker *w)
{
    const step *s = w->at.step;
    const mpz_srcptr *c = w->at.equation.items;
    const char *x = x_name(w);
    const char *m = marks(w);
    tell(w,
         "As %s divides $Δ%s$, the cubic has a repeated root $ρ$ mod %s. It has no term in $%s²$, "
         "so its three roots add up to 0:\n(%s − ρ)²(%s + 2ρ) = %s³ − 3ρ²%s + 2ρ³",
         the_prime(w), m, the_prime(w), x, x, x, x, x);
    conclude(w, "Lemma 7", NULL);
    tell(w,
         "So $A%s ≡ −3ρ²$ and $B%s ≡ 2ρ³$, which gives $2A%sρ ≡ −3B%s$. Here that reads $%s·ρ ≡ "
         "%s$ mod %s, so $ρ = %s$. The third root is $−2ρ ≡ %s$.",
         m, m, m, m, number(w, z_residue(w, z_scale(w, c[X1], 2))),
         number(w, z_residue(w, z_scale(w, c[ONE], -3))), the_prime(w),
         number(w, s->as.node.double_root), number(w, s->as.node.simple_root));
    conclude_plainly(w);
    tell(w,
         "At $(ρ, 0)$ both partial derivatives vanish, so the point is singular. As %s does not "
         "divide $A%s$, $ρ$ is not 0 and differs from the third root. Such a point is called a "
         "node.",
         the_prime(w), m);
    conclude(w, "Definition 5", NULL);
}

static void open_tangents(speaker *w)
{
    const char *x = x_name(w);
    tell(w,
         "Put $W = %s − ρ$. The third root is $−2ρ$, so mod %s the curve is $%s² ≡ W²(W + 3ρ)$. "
         "Its terms of lowest degree, $%s² ≡ 3ρW²$, describe two lines through the node. They are "
         "its tangents, and their slopes are the square roots of $3ρ$.",
         x, the_prime(w), y_name(w), y_name(w));
    conclude_plainly(w);
    open_points(w);
}

static void conclude_ending(speaker *w, step_kind kind)
{
    const char *k = pool_format(w->pool, "k%s", marks(w));
    if (kind == STEP_SPLIT_SHALLOW || kind == STEP_NONSPLIT_SHALLOW)
        tell(w,
             "As $%s ≤ m$, the modulus is used up while $p$ still divides the constant. If $%s$ is "
             "even, level $%s/2$ has the modulus 1, and its one solution counts $p^(%s)$ times. If "
             "$%s$ is odd, level $(%s − 1)/2$ has the modulus $p$, and its singular point counts "
             "$p^(%s−1)$ times. %s",
             k, k, k, k, k, k, k,
             kind == STEP_NONSPLIT_SHALLOW ? "Nothing else was found, so that is the whole count."
                                           : "Add the smooth points of the levels whose modulus is "
                                             "not 1, and both cases give the formula.");
    else
        tell(w,
             "As $%s > m$, the constant $c$ loses all its factors $p$ before the modulus does. If "
             "$m$ is even, level $m/2$ has a constant that is not 0 mod $p$. That is a conic with "
             "$p − η$ points, all smooth, and they add $(p − η)·p^(%s−1)$. If $m$ is odd, the "
             "constant of level $(m − 1)/2$ has just one factor $p$. Above its singular point $p²$ "
             "divides every other term, so nothing lies there.%s",
             k, k,
             kind == STEP_SPLIT_DEEP ? " With $η = +1$, both cases add up to the formula." : "");
    conclude(w,
             kind == STEP_SPLIT_SHALLOW || kind == STEP_NONSPLIT_SHALLOW ? "Lemma 11" : "Lemma 12",
             NULL);
}

static void open_pattern(speaker *w)
{
    const char *k = pool_format(w->pool, "k%s", marks(w));
    tell(w,
         "The derivative of the cubic has the simple root $ρ$ mod $p$. By Hensel's lemma, that "
         "lifts to a root modulo any power of $p$. Let $W$ be $%s$ minus that root, and write $V$ "
         "for $%s$. The congruence becomes $V² ≡ W³ + dW² + c$, where $d ≡ 3ρ$ mod $p$. Comparing "
         "coefficients gives $Δ%s = c(4d³ + 27c)$, so $v(c) = m$.",
         x_name(w), y_name(w), marks(w));
    conclude(w, "Lemma 8", NULL);
    tell(w,
         "Each level replaces both variables by $p$ times new ones, and divides by $p²$. That "
         "multiplies the multiplicity by $p²$, and lowers the exponent and $v(c)$ by 2. So level "
         "$j$ has the multiplicity $p^(2j)$ and the modulus $p^(%s−2j)$, and mod $p$ it reads\nV² "
         "≡ dW² + c/p^(2j)",
         k);
    conclude(w, "Lemma 11", NULL);
    tell(w,
         "For $j ≥ 1$ with $2j < m$, that is $V² ≡ dW²$. If $η = −1$, it has only the singular "
         "point $(0, 0)$. If $η = +1$, it also has $2(p − 1)$ smooth points. Each lifts in "
         "$p^(%s−2j−1)$ ways and counts $p^(2j)$ times, so such a level adds $2(p − 1)·p^(%s−1)$.",
         k, k);
    conclude(w, "Lemma 10", NULL);
    conclude_ending(w, w->at.step->kind);
}

static void open_above_node(speaker *w)
{
    const situation at = w->at;
    if (!can_descend(w, valuation_min(at.k, at.step->as.depth.m))) {
        open_pattern(w);
        return;
    }
    tell_descent_from(w, true);
    w->at = at;
    tell(w, "Every node descends by the same moves.");
    tell_pointer(w, " Open this step to see what they give for any exponent and depth.");
    conclude(w, "Theorem 11", open_pattern);
}

static void tell_above_node(speaker *w, const step *s)
{
    const char *k = pool_format(w->pool, "k%s", marks(w));
    const bool is_split = s->kind == STEP_SPLIT_SHALLOW || s->kind == STEP_SPLIT_DEEP;
    const bool is_shallow = s->kind == STEP_SPLIT_SHALLOW || s->kind == STEP_NONSPLIT_SHALLOW;
    tell(w, "The node is %s, and $%s = %s$ %s $m = %s$", is_split ? "split" : "non-split", k,
         small(w, s->k), is_shallow ? "is at most" : "exceeds", small(w, s->as.depth.m));
    if (s->kind == STEP_NONSPLIT_ODD) {
        tell(w, ", which is odd. In that case no solution lies above the node.");
        return;
    }
    tell(w, "%s. In that case the number of solutions above the node is $",
         s->kind == STEP_NONSPLIT_EVEN ? ", which is even" : "");
    if (s->kind == STEP_SPLIT_SHALLOW)
        tell(w, "((%s − 1)(p − 1) + 1)·p^(%s−1)", k, k);
    else if (s->kind == STEP_NONSPLIT_SHALLOW)
        tell(w, "p^(2⌊%s/2⌋)", k);
    else
        tell(w, "%s·p^(%s−1)", is_split ? "(m − 1)(p − 1)" : "(p + 1)", k);
    tell(w, " = %s$%s.", step_finds(w),
         s->kind == STEP_NONSPLIT_SHALLOW ? ", where $⌊ ⌋$ rounds down" : "");
}

opener *tell_node(speaker *w, const step *s)
{
    if (s->kind == STEP_NODE) {
        tell_discriminant(w);
        tell(w,
             ". Write $v(n)$ for how often %s divides $n$. The depth is $m = v(Δ%s) = %s$. "
             "Mod %s the cubic is $%s²%s$, so its double root $ρ = %s$ makes a node at $(%s, 0)$.",
             the_prime(w), marks(w), small(w, s->as.node.m), the_prime(w),
             root_factor(w, x_name(w), s->as.node.double_root),
             root_factor(w, x_name(w), s->as.node.simple_root), number(w, s->as.node.double_root),
             number(w, s->as.node.double_root));
        tell_typed_point(w, s->as.node.double_root);
        return open_node;
    }
    if (s->kind != STEP_SPLIT && s->kind != STEP_NONSPLIT) {
        tell_above_node(w, s);
        return open_above_node;
    }
    const bool is_split = s->kind == STEP_SPLIT;
    tell(w,
         "The slopes of the tangents at the node are the square roots of $3ρ ≡ %s$. That is %s "
         "square mod %s, so the node is %s, and its sign is $η = %s$. Besides the node there are "
         "$p − 1 − η = %s$ smooth points.",
         number(w, s->as.tangents.slope_squared), is_split ? "a" : "not a", the_prime(w),
         is_split ? "split" : "non-split", is_split ? "+1" : "−1",
         number(w, s->as.tangents.smooth));
    return open_tangents;
}
