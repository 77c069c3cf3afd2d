/* How an arithmetic term packs a count into one integer. */
#include "explain/subjects.h"

static void open_box(speaker *w)
{
    const step *s = w->at.step;
    const char *n = number(w, s->as.packing.n);
    tell(
        w,
        "A term knows no negative numbers, so the coefficients are taken mod %s, and a multiple of "
        "%s is added to keep the difference of the two sides from going below 0.",
        n, n);
    conclude_plainly(w);
    tell(w,
         "$(x, y)$ is a solution exactly when that difference is $%sz$ for some $z$. There is at "
         "most one "
         "such $z$, and it is below %s. So the solutions match the zeros of $U$ one to one.",
         n, number(w, s->as.packing.T));
    conclude_plainly(w);
}

static void open_width(speaker *w)
{
    tell(w,
         "If $U = 0$, then $δ(U) = (2^w − 1)(2^w + 1) = 2^(2w) − 1$. In binary that is $2w$ ones.");
    conclude_plainly(w);
    tell(w, "Otherwise $δ(U) = (2^w − U)·2^w + (U − 1)$. The two brackets are its upper and lower "
            "$w$ bits. "
            "They add up to $2^w − 1$, so each has a one exactly where the other has a zero: $w$ "
            "ones in all.");
    conclude_plainly(w);
}

static void open_packing(speaker *w)
{
    tell(w, "Number the cells, and let $M$ be the sum of $δ(U)·2^(2wj)$ over all of them, where "
            "$j$ is the "
            "cell's number. Then no two cells share a bit.");
    conclude(w, "Definition", NULL);
    tell(w,
         "Multiplied out, $δ(U)$ is a sum of monomials in $x$, $y$ and $z$. The sum of one "
         "monomial over the "
         "box is a product of three sums, one for each variable. Each is a geometric progression "
         "weighted by a power of the variable, and that has a closed formula.");
    conclude(w, "Geometric series", NULL);
}

/* F − n·z, of Theorem 1 or of a compiled term. */
static const char *difference_text(const speaker *w, const step *s)
{
    mpz_srcptr minus_n = z_scale(w, s->as.packing.n, -1);
    if (s->as.packing.products == 0)
        return sum_text(w,
                        (const mpz_srcptr[]){z_of(w, 1), s->as.packing.m, z_of(w, -1),
                                             z_scale(w, s->as.packing.a, -1), minus_n},
                        (const char *[]){"y²", "", "x³", "x", "z", NULL});
    integer_list coefficients = {0};
    text_list monomials = {0};
    EACH (polynomial_term, t, s->as.packing.F) {
        LIST_ADD(w->pool, coefficients, t->c);
        LIST_ADD(w->pool, monomials,
                 pool_format(w->pool, "%s%s", power_text(w, "x", t->i), power_text(w, "y", t->j)));
    }
    LIST_ADD(w->pool, coefficients, minus_n);
    LIST_ADD(w->pool, monomials, "z");
    LIST_ADD(w->pool, monomials, NULL);
    return sum_text(w, coefficients.items, monomials.items);
}

static opener *tell_packing(speaker *w, const step *s)
{
    const char *n = number(w, s->as.packing.n);
    const int64_t products = s->as.packing.products;
    switch (s->kind) {
    case STEP_BOX:
        tell(w,
             "The term %s turns each solution mod %s into a zero of the polynomial\nU = "
             "(%s)²\nin "
             "the box where $x$ and $y$ are below %s and $z$ is below $T = %s$. The box has %s "
             "cells.",
             products > 0 ? "curve_term" : "all_moduli", n, difference_text(w, s), n,
             number(w, s->as.packing.T), grouped(w, s->as.packing.cells));
        return open_box;
    case STEP_WIDTH:
        tell(
            w,
            "In the box $U ≤ 2^w$, for the width $w = %s$. Each cell gets the $2w$ bits of $δ(U) = "
            "(2^w − 1)(2^w "
            "+ 1 − U)$. All $2w$ are ones where $U = 0$, and exactly $w$ are ones everywhere else.",
            number(w, s->as.packing.w));
        return open_width;
    case STEP_PACKING:
        tell(w,
             "Side by side, the cells make the packed integer $M$, of %s bits. %s products of "
             "geometric progressions%s give $M$ without looking at a single cell.",
             grouped(w, s->as.packing.bits),
             products > 0 ? pool_format(w->pool, "The term's %s", small(w, products)) : "Fifteen",
             products > 0 ? ", one for each monomial that $U$ can have," : "");
        return open_packing;
    default:
        tell(w,
             "The number of ones in $M$ is its Hamming weight, $HW(M) = %s$. Each cell has $w$ "
             "ones and each "
             "solution $w$ more, so the count is $%s/%s − %s = %s$.",
             number(w, s->as.packing.weight), number(w, s->as.packing.weight),
             number(w, s->as.packing.w), number(w, s->as.packing.cells),
             number(w, s->as.packing.value));
        return NULL;
    }
}

static void open_digit(speaker *w)
{
    tell(w, "Mod $p$, the power $(p − 1)/2$ of a number is 1 for a nonzero square, 0 for 0, and "
            "$−1$ otherwise. "
            "In each case that is one less than its number of square roots.");
    conclude(w, "Euler's criterion", NULL);
    tell(w, "So the number of solutions is congruent to the sum of that power of the cubic over "
            "all $x$. "
            "The sum of $x^j$ over all $x$ is 0 mod $p$ for each exponent $j$ that occurs, except "
            "for $j = p − 1$, "
            "where it is $−1$.");
    conclude(w, "Geometric series", NULL);
    tell(w, "Thus the number of solutions is congruent to minus the coefficient of $x^(p−1)$. The "
            "trace is $p$ "
            "minus that number, so it is congruent to the coefficient itself.");
    conclude_plainly(w);
}

static void open_recentring(speaker *w)
{
    tell(w, "The trace lies between $−2√p$ and $2√p$.");
    conclude(w, "Hasse's theorem", NULL);
    tell(w, "For $p ≥ 17$ that interval is shorter than $p$. So of the two candidates $r$ and $r − "
            "p$, only one lies in it.");
    conclude_plainly(w);
}

static opener *tell_digit(speaker *w, const step *s)
{
    if (s->kind == STEP_POWER) {
        tell(w,
             "Put $x = 2%s$ into $(%s)%s$. This power has %s bits, and its digits in base $x$ are "
             "the "
             "coefficients of the polynomial.",
             raised(w, mpz_get_si(s->as.power.w)),
             depressed_cubic(w, "x", s->as.power.a, s->as.power.b),
             raised(w, mpz_get_si(s->as.power.e)), grouped(w, s->as.power.bits));
        return NULL;
    }
    if (s->kind == STEP_DIGIT) {
        tell(w,
             "Digit number %s is %s, the Hasse invariant. It is congruent to the trace $a_p$, and "
             "mod %s it "
             "leaves the remainder $r = %s$.",
             number(w, s->as.digit.index), number(w, s->as.digit.digit), the_prime(w),
             number(w, s->as.digit.r));
        return open_digit;
    }
    tell(w,
         "The trace is at most $2√p$ in size. As %s = %s$, and the count mod %s is $p − a_p = %s$.",
         s->kind == STEP_RECENTRE_LOW ? "$r² ≤ 4p$, it is $a_p = r"
                                      : "$r² > 4p$, it is $a_p = r − p",
         number(w, s->as.recentring.trace), the_prime(w), number(w, s->as.recentring.points));
    return open_recentring;
}

opener *tell_term(speaker *w, const step *s)
{
    if (s->kind <= STEP_WEIGHT)
        return tell_packing(w, s);
    if (s->kind <= STEP_RECENTRE_HIGH)
        return tell_digit(w, s);
    if (s->kind == STEP_EXTENSION_TERM)
        tell(w,
             "Let $s_j$ be the trace over GF($p^j$). The numbers $t_j = s_j + 2p^j$ are the digits "
             "of one "
             "quotient in base $2%s$. It has %s bits and ends with $t%s = %s$, so the count is "
             "$3p^k − t_k = %s$.",
             raised(w, mpz_get_si(s->as.field_term.W)), grouped(w, s->as.field_term.bits),
             lowered(w, s->k), number(w, s->as.field_term.t), number(w, s->as.field_term.value));
    else if (s->kind == STEP_SINGULAR_TERM)
        tell(w,
             "The cubic is singular, so its trace $a_p$ is 0, 1 or $−1$, and the term gives $p^k − "
             "(a_p)^k = %s$.",
             number(w, s->as.field_term.value));
    else if (s->kind == STEP_PRIME_POWER_TERM)
        tell(w,
             "The term prime_power holds the formula of every case, each multiplied by 1 if it is "
             "the "
             "case at hand and by 0 if not. It gives the same %s.",
             number(w, s->as.power_term.value));
    else
        tell(w, "That is the term's answer. As a check, the formulas reach it in another way.");
    return NULL;
}
