/* Row 4 of the cusp table, where the descent ends at pY² ≡ X³ + aX + b (Theorem 14). */
#include "arith/valuation.h"
#include "explain/subjects.h"

static void open_roots(speaker *w)
{
    const mpz_srcptr *c = w->at.equation.items;
    tell(w,
         "A cubic $%s³ + a%s + b$ has a repeated root mod %s exactly when %s divides $D = 4a³ + "
         "27b²$. Here $a = %s$, $b = %s$ and $D = %s$.",
         x_name(w), x_name(w), the_prime(w), the_prime(w), number(w, c[X1]), number(w, c[ONE]),
         with_valuation(w, z_delta(w, c[X1], c[ONE])));
    conclude(w, "Lemma 7", NULL);
    open_points(w);
    if (w->at.step->kind != STEP_SIMPLE_ROOTS || w->at.step->as.simple_roots.R == 0 || w->at.k == 1)
        return;
    tell(w,
         "Above each smooth solution mod %s lie $%s$ solutions mod $%s$. So each simple root gives "
         "$%s·%s = %s$.",
         the_prime(w), power(w, w->at.k - 1), power(w, w->at.k), the_prime(w),
         power(w, w->at.k - 1), power(w, w->at.k));
    conclude(w, "Lemma 10", open_lifting);
}

static void open_sign(speaker *w)
{
    tell(w, "Call the double root $ρ$. It is a simple root of the derivative, so by Hensel's lemma "
            "it lifts to a root of the derivative modulo any power of $p$. Let $W$ be the cubic's "
            "variable minus that root, and write $V$ for the other variable. The congruence "
            "becomes $pV² ≡ W³ + dW² + c$, where $d ≡ 3ρ$ mod $p$. Then $D = c(4d³ + 27c)$. So $c "
            "= p^m·c₀$, and $D₀ ≡ 4d³c₀$ mod $p$.");
    conclude(w, "Lemma 8", NULL);
    tell(w, "Above the double root $p$ divides $W$. Replace $W$ by $pW$ and divide by $p$: mod $p$ "
            "that leaves $V² ≡ c/p$. If that is 0, replace $V$ by $pV$ and divide by $p$: that "
            "leaves $0 ≡ dW² + c/p²$. The two moves alternate. Each has the multiplicity $p$, and "
            "lowers the exponent and $v(c)$ by 1.");
    conclude(w, "Lemma 11", NULL);
    tell(
        w,
        "If $ℓ ≤ m$, the modulus is used up after $ℓ$ moves. Its one solution counts $p^ℓ$ times.");
    conclude_plainly(w);
    tell(w, "If $ℓ > m$ and $m$ is odd, move $m$ leaves $V² ≡ c₀$, with $W$ free. That has $1 + ε$ "
            "values of $V$, where $ε = χ(c₀) = χ(d·D₀)$. From $a ≡ −3ρ²$ and $b ≡ 2ρ³$ we get "
            "$−2ab ≡ d·(2ρ²)²$, so $ε = χ(−2ab·D₀)$.");
    conclude_plainly(w);
    tell(w, "If $ℓ > m$ and $m$ is even, move $m$ leaves $dW² ≡ −c₀$, with $V$ free. That has $1 + "
            "ε$ values of $W$, where $ε = χ(−d·c₀) = χ(−D₀)$.");
    conclude_plainly(w);
    tell(w, "Either way there are $(1 + ε)·p$ smooth solutions mod $p$. Each lifts in $p^(ℓ−m−1)$ "
            "ways and counts $p^m$ times, which makes $(1 + ε)·p^ℓ$ above the double root.");
    conclude(w, "Lemma 10", NULL);
}

static void open_ramified(speaker *w)
{
    const situation at = w->at;
    if (can_descend(w, valuation_min(at.k, at.step->as.ramified.m)))
        tell_descent_from(w, false);
    w->at = at;
    tell(w, "Every double root descends by the same moves. They give the formula, and the sign $ε$ "
            "for even and for odd $m$.");
    conclude(w, "Theorem 14", open_sign);
    if (at.step->kind == STEP_RAMIFIED_DEEP)
        conclude_character(w, at.step->as.ramified.character_of);
}

void tell_sign(speaker *w, const step *s, mpz_srcptr a, mpz_srcptr b)
{
    mpz_srcptr D0 = z_shift(w, z_delta(w, a, b), -s->as.ramified.m);
    tell(w,
         "Put $D₀ = D/p^m$, and let $χ$ be $+1$ for a nonzero square mod $p$ and $−1$ for a "
         "non-square. The sign $ε$ is $χ(−D₀)$ for even $m$, and $χ(−2ab·D₀)$ for odd $m$. Here "
         "$D₀ = %s$ and $m$ is %s, so $ε = %sχ(%s) = %s$.",
         number(w, D0), s->as.ramified.m_is_odd ? "odd" : "even",
         s->as.ramified.m_is_odd ? pool_format(w->pool, "χ(−2·%s·%s·%s) = ", bracketed(w, a),
                                               bracketed(w, b), bracketed(w, D0))
                                 : "",
         number(w, s->as.ramified.character_of), s->as.ramified.epsilon > 0 ? "+1" : "−1");
}

static void tell_cubic(speaker *w, mpz_srcptr a, mpz_srcptr b, mpz_srcptr D)
{
    tell(w,
         "The left side is 0 mod %s, so $%s$ must be a root of the right side, the residual cubic. "
         "Its coefficients are $a = %s$ and $b = %s$, and $D = 4a³ + 27b² = %s$",
         the_prime(w), x_name(w), number(w, a), number(w, b), with_valuation(w, D));
}

opener *tell_residual_cubic(speaker *w, const step *s)
{
    const char *whole = power(w, s->k);
    if (s->kind == STEP_DOUBLE_ROOT) {
        tell_cubic(w, s->as.double_root.a, s->as.double_root.b, s->as.double_root.D);
        tell(w,
             ", so the depth is $m = v(D) = %s$. Mod %s the cubic is $%s²%s$: it has a double root "
             "and a simple one.",
             small(w, s->as.double_root.m), the_prime(w),
             root_factor(w, x_name(w), s->as.double_root.double_root),
             root_factor(w, x_name(w), s->as.double_root.simple_root));
        return open_roots;
    }
    if (s->kind == STEP_SIMPLE_ROOTS) {
        tell_cubic(w, s->as.simple_roots.a, s->as.simple_roots.b, s->as.simple_roots.D);
        tell(w, ". As %s does not divide $D$, no root is repeated. Mod %s the cubic has ",
             the_prime(w), the_prime(w));
        if (s->as.simple_roots.R > 0)
            tell(w, "the root%s %s. Each root gives $%s$ solutions. With %s, that makes $%s$.",
                 plural(s->as.simple_roots.R), joined(w, s->as.simple_roots.roots, ", "), whole,
                 so_few(w, s->as.simple_roots.R, "root"), step_finds(w));
        else
            tell(w, "no root at all, so no solution lies above the cusp.");
        return open_roots;
    }
    tell(
        w,
        "The exponent of this congruence is $ℓ = %s$. The simple root gives $p^ℓ = %s$ solutions. ",
        small(w, s->k), whole);
    if (s->kind == STEP_RAMIFIED_SHALLOW) {
        tell(w,
             "As $ℓ ≤ m$, the descent above the double root uses up the modulus, and gives as many "
             "again. Together they give\n%s + %s = %s",
             whole, whole, as_value(w, &s->share->count));
    } else {
        tell(w, "As $ℓ > m$, the double root gives $1 + ε$ times as many, for a sign $ε$. ");
        tell_sign(w, s, w->at.equation.items[X1], w->at.equation.items[ONE]);
        tell(w, " Together the roots give\n%s + (1 %s 1)·%s = %s", whole,
             s->as.ramified.epsilon > 0 ? "+" : "−", whole, as_value(w, &s->share->count));
    }
    tell(w, "\nsolutions of this congruence.");
    return open_ramified;
}
