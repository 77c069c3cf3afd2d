/* From one congruence of a plane curve to the next: a substitution, and a division. */
#include <string.h>

#include "congruence/network.h"
#include "explain/subjects.h"

static const zero_locus *locus_of(const speaker *w)
{
    return &w->at.step->as.branch.locus;
}

static substitution move_of(const speaker *w)
{
    const step *s = w->at.step;
    if (s->kind == STEP_COMMON_FACTOR)
        return (substitution){0, 0, s->as.common.content};
    return (substitution){locus_of(w)->kind != LOCUS_LINE, locus_of(w)->kind != LOCUS_VERTICAL,
                          s->as.branch.content};
}

static mpz_srcptr unit_of(const speaker *w)
{
    const step *s = w->at.step;
    return s->kind == STEP_COMMON_FACTOR ? s->as.common.unit : s->as.branch.unit;
}

/* "5²", "3·5²" or "3". */
static const char *divisor_text(const speaker *w)
{
    const int64_t c = move_of(w).c;
    const bool has_unit = mpz_cmp_ui(unit_of(w), 1) != 0;
    return pool_format(w->pool, "%s%s%s", has_unit ? number(w, unit_of(w)) : "",
                       c > 0 && has_unit ? "·" : "", power_times(w, c));
}

static const char *locus_change(const speaker *w)
{
    const zero_locus *at = locus_of(w);
    return move_text(w, move_of(w), (coordinate_shift){at->x0, at->slope, at->y0});
}

static polynomial substituted(const speaker *w, polynomial f)
{
    return network_substitute(w->pool, f, locus_of(w), w->at.p);
}

/* What stands for x^i·y^j, such as "(1 + 5X)²(5Y)". */
static const char *replaced_monomial(const speaker *w, const polynomial_term *t)
{
    const zero_locus *at = locus_of(w);
    const substitution move = move_of(w);
    const char *written = "";
    for (int of_y = 0; of_y < 2; of_y++) {
        const int64_t e = of_y ? t->j : t->i;
        const bool stays = (of_y ? move.b : move.a) == 0;
        if (e > 0)
            written = pool_format(
                w->pool, "%s%s%s%s%s", written, stays ? "" : "(",
                replacement_text(w, move, (coordinate_shift){at->x0, at->slope, at->y0}, of_y),
                stays ? "" : ")", e > 1 ? raised(w, e) : "");
    }
    return written;
}

static const char *replaced_text(const speaker *w, polynomial f)
{
    mpz_srcptr *coefficients = pool_take(w->pool, f.count, sizeof(mpz_srcptr));
    const char **monomials = pool_take(w->pool, f.count + 1, sizeof *monomials);
    for (size_t n = 0; n < f.count; n++) {
        coefficients[n] = f.items[n].c;
        monomials[n] = replaced_monomial(w, &f.items[n]);
    }
    return sum_text(w, coefficients, monomials);
}

static void open_expansion(speaker *w)
{
    const speaker after = renamed_by(w, move_of(w));
    EACH (polynomial_term, t, w->at.f) {
        polynomial_term only = *t;
        const polynomial term = {&only, 1};
        const char *expanded = plane_text(&after, substituted(w, term));
        if (strcmp(expanded, plane_text(w, term)) == 0)
            tell(w, "The term $%s$ stays as it is.", expanded);
        else
            tell(w, "The term $%s$ becomes\n%s\n= %s", plane_text(w, term), replaced_text(w, term),
                 expanded);
        conclude_plainly(w);
    }
    tell(w, "Add these up, and collect like terms:\n%s",
         plane_text(&after, substituted(w, w->at.f)));
    conclude_plainly(w);
}

static void conclude_locus(speaker *w)
{
    const zero_locus *at = locus_of(w);
    const char *p = the_prime(w);
    if (at->kind == LOCUS_POINT) {
        const jet there = equation_at(w, at->x0, at->y0);
        tell(w,
             "At $%s$ the polynomial $%s$ is $%s$, and its derivatives by $x$ and by $y$ are $%s$ "
             "and $%s$. All three are 0 mod %s, so Hensel's lemma does not apply. A solution above "
             "this point has $x ≡ %s$ and $y ≡ %s$ mod %s.",
             locus_text(w, at), stage_name(w, w->at.stage), number(w, there.F),
             number(w, there.F_x), number(w, there.F_y), p, number(w, at->x0), number(w, at->y0),
             p);
    } else {
        tell(w,
             "Each of the %s points with $%s$ mod %s is a singular solution of $%s ≡ 0$, whatever "
             "$%s$ is. So we leave $%s$ alone, and treat the whole line at once.",
             p, locus_text(w, at), p, stage_name(w, w->at.stage),
             at->kind == LOCUS_LINE ? "x" : "y", at->kind == LOCUS_LINE ? "x" : "y");
    }
    tell(w, " Write %s.", locus_change(w));
    conclude_plainly(w);
}

/* The substitution in the congruence mod p^k, up to where nothing has been divided yet. */
static void conclude_expansion(speaker *w, int64_t k)
{
    const speaker after = renamed_by(w, move_of(w));
    const bool is_shown = w->at.f.count <= READABLE_TERMS;
    conclude_locus(w);
    conclude_ranges(w, move_of(w), k);
    if (is_shown)
        tell(w, "Substitute in $%s$:\n%s\nMultiply out:", stage_name(w, w->at.stage),
             replaced_text(w, w->at.f));
    else
        tell(w, "Substitute in $%s$, and multiply out:", stage_name(w, w->at.stage));
    tell(w, "\n%s", vanishing_text(&after, substituted(w, w->at.f), k));
    conclude(w, "Arithmetic", is_shown ? open_expansion : NULL);
}

static void conclude_division(speaker *w, const speaker *after, int64_t c)
{
    tell(w, "The greatest common divisor of the coefficients is $%s$.", divisor_text(w));
    if (c > 0)
        tell(w,
             " A number $%s·n$ is divisible by $%s$ exactly when $n$ is divisible by $%s$. So the "
             "modulus is divided by $%s$ too.",
             power(w, c), power(w, w->at.k + c), power(w, w->at.k), power(w, c));
    if (mpz_cmp_ui(unit_of(w), 1) != 0)
        tell(w, " The factor %s is prime to %s, so it cancels and leaves the modulus alone.",
             number(w, unit_of(w)), the_prime(w));
    tell(w, " That gives\n%s", vanishing_text(after, w->at.step->stage->f, w->at.k));
    conclude_plainly(w);
}

static void open_move(speaker *w)
{
    const step *s = w->at.step;
    const substitution move = move_of(w);
    const speaker after = renamed_by(w, move);
    const int64_t gained = 2 * move.c - move.a - move.b;
    if (s->kind == STEP_BRANCH)
        conclude_expansion(w, s->k + move.c);
    conclude_division(w, &after, move.c);
    if (move.c > 0)
        conclude_fibres(w, move);
    if (s->kind == STEP_BRANCH && !counts_once(&w->at.stage->weight)) {
        const char *before = as_form(w, &w->at.stage->weight);
        tell(w,
             "Each solution of the congruence before already counted $%s$ times. So a solution of "
             "the new one counts $%s·%s = %s$ times in the total.",
             before, before, power(w, gained), as_form(w, &s->stage->weight));
        conclude_plainly(w);
    }
    w->at.f = s->stage->f;
    if (is_hand_sized(w, s->k)) {
        tell(w, "The new modulus is small enough to count the solutions by a table, as a check on "
                "the steps that follow.");
        conclude(w, "Arithmetic", open_table);
    }
}

static void open_whole_branch(speaker *w)
{
    const substitution move = move_of(w);
    const int64_t k = w->at.k;
    conclude_expansion(w, k);
    tell(w,
         "Every coefficient is divisible by the modulus $%s$, so this holds for all values of the "
         "variables. They have $%s·%s = %s$ values together.",
         power(w, k), power(w, k - move.a), power(w, k - move.b),
         power(w, 2 * k - move.a - move.b));
    conclude_plainly(w);
}

static void tell_reached(speaker *w, const step *s)
{
    const substitution move = move_of(w);
    const speaker after = renamed_by(w, move);
    const int64_t gained = 2 * move.c - move.a - move.b;
    const amount_form *weight = &s->stage->weight;
    tell(w, "\n%s\n", vanishing_text(&after, s->stage->f, s->k));
    if (s->stage->is_known)
        tell(w, "The left side is $%s$ again, which we have met already. ",
             stage_name(w, s->stage));
    else
        tell(w, "Call the left side $%s$%s. ", stage_name(w, s->stage),
             move.a + move.b > 0 ? ", with $x$ and $y$ for its variables again" : "");
    if (counts_once(weight))
        tell(w, "Each solution of this congruence counts once.");
    else if (s->kind == STEP_COMMON_FACTOR || counts_once(&w->at.stage->weight))
        tell(w, "Each solution of this congruence counts $%s$ times.", as_form(w, weight));
    else
        tell(w, "Each solution of this congruence counts $%s·%s = %s$ times.",
             as_form(w, &w->at.stage->weight), power(w, gained), as_form(w, weight));
}

opener *tell_plane_move(speaker *w, const step *s)
{
    if (s->kind == STEP_COMMON_FACTOR) {
        tell(w, "All the coefficients of the polynomial are divisible by $%s$. Divide by that:",
             divisor_text(w));
        tell_reached(w, s);
        w->at.stage = s->stage;
        w->at.f = s->stage->f;
        return open_move;
    }
    tell(w, "Above the singular %s $%s$ of $%s$, put %s",
         locus_of(w)->kind == LOCUS_POINT ? "point" : "line", locus_text(w, locus_of(w)),
         stage_name(w, w->at.stage), locus_change(w));
    if (s->kind == STEP_BRANCH) {
        tell(w, ". Then divide by $%s$, the common factor of all the terms:", divisor_text(w));
        tell_reached(w, s);
        return open_move;
    }
    tell(w,
         ". Then every term is divisible by the modulus $%s$, so all the $%s$ pairs above it are "
         "solutions.",
         power(w, s->k), step_finds(w));
    tell_weighted(w, s);
    return open_whole_branch;
}
