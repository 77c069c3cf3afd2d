/* The count over a field, from that over its prime field (Theorem 7). */
#include "explain/subjects.h"

enum { SHOWN_TERMS = 24 };

static void open_recurrence(speaker *w)
{
    const step *s = w->at.step;
    mpz_srcptr a = s->as.extension.trace;
    tell(w,
         "Let $z₁$ and $z₂$ be the two complex numbers with the sum $a_p = %s$ and the product $p "
         "= %s$. Over GF($p^j$), the field of $p^j$ elements, there are $p^j − s_j$ solutions, "
         "where $s_j = z₁^j + z₂^j$. This is a deep theorem, and we take it on trust.",
         number(w, a), the_prime(w));
    conclude(w, "Hasse's theorem", NULL);
    tell(w, "Both numbers solve $z² = a_p·z − p$. Multiply this by $z^(j−2)$, put in $z₁$ and then "
            "$z₂$, and add: $s_j = a_p·s_(j−1) − p·s_(j−2)$. It starts from $s₀ = 1 + 1$ and $s₁ = "
            "z₁ + z₂$.");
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
    tell(
        w,
        "Over any field, join a smooth solution to the singular point, and let $z$ be the slope of "
        "that line. As mod $p$, each $z$ belongs to exactly one solution, unless it is the slope "
        "of a tangent at the singular point. So the $p^k$ slopes give $p^k$ smooth solutions, less "
        "one for each tangent whose slope lies in the field. The singular point itself adds 1.");
    conclude(w, "Lemma 7", NULL);
    if (sign == 0)
        tell(w, "A cusp has one tangent, so the count is $p^k − 1 + 1$.");
    else if (sign > 0)
        tell(w, "A split node has two tangents, so the count is $p^k − 2 + 1$.");
    else
        tell(w, "The slopes at a non-split node are the square roots of a non-square $d$ mod $p$. "
                "By Euler's criterion $d$ to the power $(p − 1)/2$ is $−1$. To test $d$ in "
                "GF($p^k$), raise that to the power $1 + p + … + p^(k−1)$, a sum of $k$ odd "
                "numbers. So $d$ is a square there exactly for even $k$. The count is $p^k − 2 + "
                "1$ for even $k$, and $p^k + 1$ for odd $k$.");
    conclude_plainly(w);
}

static void tell_field_roots(speaker *w, const step *s)
{
    tell(
        w,
        "Give one unknown each of the %s values in the field. Each time, a polynomial in the other "
        "unknown $t$ is left. The field's elements are the roots of $t%s − t$, so the degree of "
        "the gcd of these two polynomials is the number of solutions for that value. The degrees "
        "add up to %s.",
        number(w, s->as.enumeration.size), raised(w, mpz_get_si(s->as.enumeration.size)),
        number(w, s->as.enumeration.value));
}

opener *tell_field(speaker *w, const step *s)
{
    if (s->kind == STEP_FIELD_ROOTS) {
        tell_field_roots(w, s);
        return NULL;
    }
    if (s->kind == STEP_BASE_FIELD) {
        const reduction_type reduction = s->as.base_field.reduction;
        tell(w,
             "GF(%s) is the field of remainders mod %s. There the equation has %s%s%s. The trace "
             "is $p$ minus the number of solutions: $a_p = %s$.",
             the_prime(w), the_prime(w), so_many(w, s->as.base_field.points, "solution"),
             reduction == REDUCTION_GOOD ? ", all smooth"
                                         : ". One is singular, of the kind that is called a ",
             reduction == REDUCTION_GOOD ? "" : reduction_names[reduction],
             number(w, s->as.base_field.trace));
        w->at.n = s->as.base_field.points;
        return open_points;
    }
    if (s->kind == STEP_RECURRENCE)
        tell(w,
             "Over GF($p^j$) there are $p^j − s_j$ solutions, where $s₀ = 2$, $s₁ = a_p$ and $s_j "
             "= a_p·s_(j−1) − p·s_(j−2)$. From $s₁$ on, this gives $%s%s$. So the count is $",
             joined(w, s->as.extension.first_terms, ", "),
             (int64_t)s->as.extension.first_terms.count < s->k ? ", …" : "");
    else
        tell(w, "A singular cubic has $p^k − (a_p)^k$ solutions over GF($p^k$). So the count is $");
    tell(w, "%s − %s = %s$.", power(w, s->k), bracketed(w, s->as.extension.s),
         number(w, s->as.extension.value));
    return s->kind == STEP_RECURRENCE ? open_recurrence : open_singular_field;
}
