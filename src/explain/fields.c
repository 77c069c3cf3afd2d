/* The count over a field, from that over its prime field (Theorem 7). */
#include "explain/subjects.h"

enum { SHOWN_TERMS = 24 };

static void open_recurrence(speaker *w)
{
    const step *s = w->at.step;
    mpz_srcptr a = s->as.extension.trace;
    tell(w,
         "Let $α$ and $β$ be the two complex numbers with the sum $a_p = %s$ and the product $p = "
         "%s$. The "
         "map that raises coordinates to the power $p$ acts on the curve like $α$ and $β$, and the "
         "points "
         "over GF($p^j$) are those that its $j$-th power fixes. From this Hasse proved that there "
         "are "
         "$p^j − s_j$ solutions, where $s_j = α^j + β^j$.",
         number(w, a), the_prime(w));
    conclude(w, "Hasse's theorem", NULL);
    tell(w, "$α$ and $β$ both solve $z² = a_p·z − p$. Multiply this by $z^(j−2)$, put in $α$ and "
            "then $β$, and "
            "add: $s_j = a_p·s_(j−1) − p·s_(j−2)$. It starts from $s₀ = 1 + 1$ and $s₁ = α + β$.");
    conclude_plainly(w);
    mpz_srcptr before = z_of(w, 2);
    mpz_srcptr last = a;
    for (int64_t j = 2; j <= s->k && j <= SHOWN_TERMS; j++) {
        mpz_srcptr next = z_sub(w, z_mul(w, a, last), z_mul(w, s->p, before));
        tell(w, "$s%s = %s·%s − %s·%s = %s$%s", lowered(w, j), bracketed(w, a), bracketed(w, last),
             the_prime(w), bracketed(w, before), number(w, next),
             j == SHOWN_TERMS && j < s->k ? ", and so on." : ".");
        conclude_plainly(w);
        before = last;
        last = next;
    }
}

static void open_singular_field(speaker *w)
{
    const int sign = mpz_sgn(w->at.step->as.extension.trace);
    tell(w,
         "Over any field, a line through the singular point meets the cubic in one more point, "
         "unless it is a tangent there. The vertical line meets it at infinity. So the $p^k$ other "
         "slopes give $p^k$ smooth solutions, less one for each tangent whose slope lies in the "
         "field. "
         "The singular point itself adds 1.");
    conclude(w, "Lemma 7", NULL);
    if (sign == 0)
        tell(w, "A cusp has one tangent, so the count is $p^k − 1 + 1$.");
    else if (sign > 0)
        tell(w, "A split node has two tangents, so the count is $p^k − 2 + 1$.");
    else
        tell(w, "The slopes at a non-split node lie in GF($p²$) but not in GF($p$). So they lie in "
                "GF($p^k$) "
                "exactly for even $k$. The count is $p^k − 2 + 1$ for even $k$, and $p^k + 1$ for "
                "odd $k$.");
    conclude_plainly(w);
}

opener *tell_field(speaker *w, const step *s)
{
    if (s->kind == STEP_BASE_FIELD) {
        const reduction_type reduction = s->as.base_field.reduction;
        tell(w,
             "GF(%s) is the field of remainders mod %s. There the curve %s%s, and it has $N = %s$ "
             "affine "
             "solutions. So its trace is $a_p = p − N = %s$.",
             the_prime(w), the_prime(w), reduction == REDUCTION_GOOD ? "is smooth" : "has a ",
             reduction == REDUCTION_GOOD ? "" : reduction_names[reduction],
             number(w, s->as.base_field.points), number(w, s->as.base_field.trace));
        w->at.n = s->as.base_field.points;
        return open_points;
    }
    if (s->kind == STEP_RECURRENCE)
        tell(w,
             "Over GF($p^j$) there are $p^j − s_j$ solutions, where $s₀ = 2$, $s₁ = a_p$ and $s_j "
             "= a_p·s_(j−1) − "
             "p·s_(j−2)$. From $s₁$ on, this gives $%s%s$. So the count is $",
             joined(w, s->as.extension.first_terms, ", "),
             (int64_t)s->as.extension.first_terms.count < s->k ? ", …" : "");
    else
        tell(w, "A singular cubic has $p^k − (a_p)^k$ solutions over GF($p^k$). So the count is $");
    tell(w, "%s − %s = %s$.", power(w, s->k), bracketed(w, s->as.extension.s),
         number(w, s->as.extension.value));
    return s->kind == STEP_RECURRENCE ? open_recurrence : open_singular_field;
}
