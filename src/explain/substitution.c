/* One move of a descent, and why each solution after it counts so many times (Lemma 11). */
#include "explain/subjects.h"

coordinate_shift translation_between(const speaker *w, integer_list from, integer_list to,
                                     int64_t e)
{
    const mpz_srcptr *a = from.items;
    const mpz_srcptr *b = to.items;
    mpz_srcptr s = z_divide(w, z_sub(w, z_shift(w, b[XY], e), a[XY]), 2);
    mpz_srcptr r =
        z_add(w, z_sub(w, z_shift(w, b[XX], 2 * e), a[XX]), z_mul(w, s, z_add(w, s, a[XY])));
    r = z_divide(w, r, 3);
    mpz_srcptr t = z_sub(w, z_shift(w, b[Y1], 3 * e), z_add(w, a[Y1], z_mul(w, r, a[XY])));
    return (coordinate_shift){r, s, z_divide(w, t, 2)};
}

/* The old x is r + p^a·X, and the old y is t + s·X + p^b·Y. */
static coordinate_shift translation_of(const speaker *w)
{
    const step *s = w->at.step;
    if (s->kind == STEP_AT_POINT || s->kind == STEP_ALONG_LINE)
        return (coordinate_shift){z_of(w, s->as.refinement.x0), z_of(w, s->as.refinement.slope),
                                  z_of(w, s->as.refinement.y0)};
    if (s->kind != STEP_RESIDUAL || mpz_cmp_ui(s->p, 3) > 0)
        return (coordinate_shift){z_of(w, 0), z_of(w, 0), z_of(w, 0)};
    const int64_t t = s->congruence->move.a / 2;
    coordinate_shift found = translation_between(w, w->at.equation, s->congruence->coefficients, t);
    found.s = z_shift(w, found.s, 2 * t);
    return found;
}

/* A variable that is replaced gets a new name. */
speaker renamed_by(const speaker *w, substitution move)
{
    speaker after = {.pool = w->pool, .at = w->at};
    after.at.x_level += move.a > 0;
    after.at.y_level += move.b > 0;
    return after;
}

static speaker after_move(const speaker *w)
{
    speaker after = renamed_by(w, w->at.step->congruence->move);
    after.at.equation = w->at.step->congruence->coefficients;
    return after;
}

const char *replacement_text(const speaker *w, substitution move, coordinate_shift by, bool of_y)
{
    const speaker after = renamed_by(w, move);
    mpz_srcptr constant = of_y ? by.t : by.r;
    const bool shifts = mpz_sgn(constant) != 0;
    const char *slope =
        !of_y || mpz_sgn(by.s) == 0
            ? ""
            : pool_format(w->pool, "%s%s + ", mpz_cmp_ui(by.s, 1) == 0 ? "" : bracketed(w, by.s),
                          x_name(&after));
    return pool_format(w->pool, "%s%s%s%s%s", shifts ? number(w, constant) : "",
                       shifts ? " + " : "", slope, power_times(w, of_y ? move.b : move.a),
                       of_y ? y_name(&after) : x_name(&after));
}

const char *move_text(const speaker *w, substitution move, coordinate_shift by)
{
    const char *of_x =
        pool_format(w->pool, "$%s = %s$", x_name(w), replacement_text(w, move, by, false));
    const char *of_y =
        pool_format(w->pool, "$%s = %s$", y_name(w), replacement_text(w, move, by, true));
    return pool_format(w->pool, "%s%s%s", move.a > 0 ? of_x : "",
                       move.a > 0 && move.b > 0 ? " and " : "", move.b > 0 ? of_y : "");
}

const char *substitution_text(const speaker *w)
{
    return move_text(w, w->at.step->congruence->move, translation_of(w));
}

static void tell_range(speaker *w, const char *old, const char *new, int64_t k, int64_t e)
{
    if (e == 0)
        tell(w, "$%s$ is not replaced, and still runs mod $%s$.", old, power(w, k));
    else
        tell(w, "$%s$ runs mod $%s$ in steps of $%s$, so $%s$ runs mod $%s$.", old, power(w, k),
             power(w, e), new, power(w, k - e));
}

void conclude_ranges(speaker *w, substitution move, int64_t k)
{
    const speaker after = renamed_by(w, move);
    tell_range(w, x_name(w), x_name(&after), k, move.a);
    tell(w, " ");
    tell_range(w, y_name(w), y_name(&after), k, move.b);
    conclude_plainly(w);
}

void conclude_fibres(speaker *w, substitution move)
{
    const speaker renamed = renamed_by(w, move);
    const speaker *after = &renamed;
    const int64_t k = w->at.k;
    const int64_t gained = 2 * move.c - move.a - move.b;
    tell(w, "This congruence sees $%s$ and $%s$ %smod $%s$, %s ", x_name(after), y_name(after),
         gained > 0 ? "only " : "", power(w, k), gained > 0 ? "but" : "and");
    if (move.a == move.b)
        tell(w, "they run mod $%s$.", power(w, k + move.c - move.a));
    else
        tell(w, "$%s$ runs mod $%s$ and $%s$ runs mod $%s$.", x_name(after),
             power(w, k + move.c - move.a), y_name(after), power(w, k + move.c - move.b));
    tell(w,
         " Each of its solutions therefore stands for $%s$ value%s of $%s$ and $%s$ value%s of "
         "$%s$: it counts $%s·%s = %s$ time%s.",
         power(w, move.c - move.a), move.c > move.a ? "s" : "", x_name(after),
         power(w, move.c - move.b), move.c > move.b ? "s" : "", y_name(after),
         power(w, move.c - move.a), power(w, move.c - move.b), power(w, gained),
         gained > 0 ? "s" : "");
    conclude_plainly(w);
}

static void conclude_multiplicity(speaker *w, substitution move)
{
    const int64_t gained = 2 * move.c - move.a - move.b;
    const int64_t total = w->at.step->congruence->multiplicity;
    if (total == gained)
        return;
    tell(w,
         "Each solution of the congruence before already counted $%s$ times. So the multiplicity "
         "is now $%s·%s = %s$.",
         power(w, total - gained), power(w, total - gained), power(w, gained), power(w, total));
    conclude_plainly(w);
}

static void tell_cause(speaker *w)
{
    const step *s = w->at.step;
    const char *p = the_prime(w);
    const char *reduced = equation_text(w, equation_reduced(w, w->at.equation), "≡");
    if (s->kind == STEP_ABOVE_CUSP)
        tell(w, "A solution above the cusp has $%s ≡ %s ≡ 0$ mod %s.", x_name(w), y_name(w), p);
    else if (s->kind == STEP_FORCE_Y || s->kind == STEP_FORCE_X)
        tell(w,
             "Mod %s the congruence reads $%s$. A prime that divides a power of $%s$ divides $%s$.",
             p, reduced, s->kind == STEP_FORCE_Y ? y_name(w) : x_name(w),
             s->kind == STEP_FORCE_Y ? y_name(w) : x_name(w));
    else if (s->kind == STEP_RESIDUAL)
        tell(w,
             "The solutions that are left lie above the cusp before every scaling. Each time, the "
             "descent of row 8 shows that $p²$ divides the first variable and $p³$ the second.");
    else
        tell(w, "The solutions that are left are those that are singular mod %s.", p);
    tell(w, " Write %s.", substitution_text(w));
    conclude_plainly(w);
}

static void open_substitution(speaker *w)
{
    const step_congruence *reached = w->at.step->congruence;
    const substitution move = reached->move;
    const speaker after = after_move(w);
    const int64_t k = w->at.k + move.c;
    if (move.a > 0 || move.b > 0) {
        tell_cause(w);
        conclude_ranges(w, move, k);
    }

    integer_list expanded = {0};
    EACH (mpz_srcptr, c, reached->coefficients)
        LIST_ADD(w->pool, expanded, z_shift(w, *c, move.c));
    tell(w, "%s\n%s\nEvery term, and the modulus, is divisible by $%s$:\n%s",
         move.a > 0 || move.b > 0 ? "Substitute:" : "The congruence is",
         congruence_text(&after, expanded, k), power(w, move.c),
         congruence_text(&after, reached->coefficients, w->at.k));
    conclude_plainly(w);
    conclude_fibres(w, move);
    conclude_multiplicity(w, move);

    w->at = after.at;
    if (w->at.k == 0 || !is_hand_sized(w, w->at.k))
        return;
    tell(w,
         "The steps that follow find that it has %s. Its modulus is small enough to check that by "
         "a table.",
         so_many(w, z_shift(w, reached->solutions.coefficient, reached->solutions.exponent),
                 "solution"));
    state_count(w, conclude(w, "Arithmetic", open_table), w->at.k, reached->solutions);
}

opener *tell_substituted(speaker *w)
{
    const step_congruence *reached = w->at.step->congruence;
    const substitution move = reached->move;
    const int64_t gained = 2 * move.c - move.a - move.b;
    w->at = after_move(w).at;
    tell(w, "\n%s\nEach solution of this congruence counts ",
         congruence_text(w, reached->coefficients, w->at.k));
    if (reached->multiplicity == 0)
        tell(w, "once: its multiplicity is 1.");
    else if (reached->multiplicity == gained)
        tell(w, "$%s$ times: that is its multiplicity.", power(w, gained));
    else
        tell(w, "$%s·%s = %s$ times.", power(w, reached->multiplicity - gained), power(w, gained),
             power(w, reached->multiplicity));
    return open_substitution;
}
