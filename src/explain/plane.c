/* The descent on a plane curve: the solutions of each congruence mod p, and the total. */
#include "explain/subjects.h"

const char *stage_name(const speaker *w, const step_stage *stage)
{
    return pool_format(w->pool, "%c%s", w->at.is_at_base ? 'g' : 'f',
                       stage->name > 0 ? lowered(w, stage->name) : "");
}

const char *locus_text(const speaker *w, const zero_locus *locus)
{
    const canvas *c = NEW_PART;
    put_locus(c, locus);
    return keep_part(w, c);
}

bool counts_once(const amount_form *weight)
{
    return weight->exponent == 0 && mpz_cmp_ui(weight->coefficient, 1) == 0;
}

void tell_weighted(speaker *w, const step *s)
{
    if (!counts_once(&s->stage->weight) && mpz_sgn(s->share->adds.coefficient) != 0)
        tell(w, " Counted $%s$ times each, that adds $%s$ to the total.",
             as_form(w, &s->stage->weight), as_value(w, &s->share->adds));
}

static bool follows_its_branch(const speaker *w, const step *s)
{
    const step *before = w->steps.count > 0 ? w->steps.items[w->steps.count - 1].step : NULL;
    return before != NULL && before->stage != NULL && before->share == NULL &&
           before->stage->name == s->stage->name && before->k == s->k;
}

/* Turns to the step's congruence, and says how often its solutions count if that is news. */
static void tell_arrival(speaker *w, const step *s)
{
    const size_t arrivals = s->as.zeros.arrivals.count;
    const bool is_first = arrivals == 0;
    const bool follows = follows_its_branch(w, s);
    w->at.stage = s->stage;
    w->at.f = s->stage->f;
    if (!follows)
        tell(w, "%s $%s$:\n%s\n", is_first ? "We count the zeros of" : "Now take up",
             stage_name(w, s->stage), vanishing_text(w, w->at.f, s->k));
    if (arrivals > 1) {
        tell(w, "As %s substitutions lead to this same congruence, each of its solutions counts $",
             small(w, (int64_t)arrivals));
        EACH (amount_form, weight, s->as.zeros.arrivals)
            tell(w, "%s%s", weight > s->as.zeros.arrivals.items ? " + " : "", as_form(w, weight));
        tell(w, " = %s$ times. ", as_form(w, &s->stage->weight));
    }
}

static void tell_reduced(speaker *w)
{
    const polynomial reduced = polynomial_reduced(w, w->at.f, w->at.p);
    if (polynomial_equal(reduced, w->at.f))
        tell(w, "Mod %s this has ", the_prime(w));
    else
        tell(w, "Mod %s this reads $%s ≡ 0$, which has ", the_prime(w), plane_text(w, reduced));
}

static void tell_loci(speaker *w, const step *s)
{
    const int64_t points = s->as.zeros.points;
    const int64_t lines = s->as.zeros.lines;
    const size_t listed = s->as.zeros.loci.count;
    if (points + lines == 0) {
        tell(w, "no singular one");
        return;
    }
    if (points + lines == 1) {
        tell(w, "the singular %s $%s$", points > 0 ? "point" : "line",
             locus_text(w, s->as.zeros.loci.items));
        return;
    }
    tell(w, "%s%s%s", lines > 0 ? so_few(w, lines, "singular line") : "",
         lines > 0 && points > 0 ? " and " : "",
         points > 0 ? so_few(w, points, "singular point") : "");
    for (size_t i = 0; i < listed; i++)
        tell(w, "%s $%s$",
             i == 0           ? ((int64_t)listed < points + lines ? ", among them" : ":")
             : i + 1 < listed ? ","
                              : " and",
             locus_text(w, &s->as.zeros.loci.items[i]));
}

static void open_plane_level(speaker *w)
{
    const step *s = w->at.step;
    const bool is_singular = s->as.zeros.loci.count > 0;
    w->at.f = s->stage->f;
    tell(w,
         "A solution mod $%s$ is also a solution mod %s. So we find those first, and then ask how "
         "many lie above each. Mod %s only the remainders of the coefficients matter:\n%s",
         power(w, s->k), the_prime(w), the_prime(w),
         vanishing_text(w, polynomial_reduced(w, w->at.f, w->at.p), 1));
    conclude_plainly(w);
    conclude_zeros(w);
    if (!is_singular && mpz_sgn(s->as.zeros.smooth) == 0)
        return;
    tell_derivatives(w);
    conclude(w, "Definition", NULL);
    if (mpz_cmp_ui(w->at.p, LISTED_ZEROS_PRIME) <= 0) {
        conclude_derivatives(w);
    } else {
        tell(w, "Put each solution into $F_x$ and $F_y$. That leaves %s and ",
             so_many(w, s->as.zeros.smooth, "smooth solution"));
        tell_loci(w, s);
        tell(w, ".");
        conclude_plainly(w);
    }
    if (s->as.zeros.lines > 0) {
        tell(w,
             "A singular line is a line mod %s on which all %s points are singular solutions, and "
             "whose equation makes every coefficient of $F$ vanish mod %s when it is put in. One "
             "substitution then serves for all these points.",
             the_prime(w), the_prime(w), the_prime(w));
        conclude(w, "Definition", NULL);
    }
    if (mpz_sgn(s->as.zeros.smooth) != 0) {
        tell(w, "Above each smooth solution mod %s lie exactly $%s$ solutions mod $%s$.",
             the_prime(w), power(w, s->k - 1), power(w, s->k));
        conclude(w, "Hensel's lemma", open_lifting);
    }
    if (is_singular) {
        tell(w, "Above a singular solution both derivatives vanish, so the next digits of $x$ and "
                "$y$ do not change $F$ mod the next power: either all of them fit or none does. "
                "To see further, we substitute there.");
        conclude_plainly(w);
    }
}

static opener *tell_level(speaker *w, const step *s)
{
    const bool has_smooth = mpz_sgn(s->as.zeros.smooth) != 0;
    tell_arrival(w, s);
    tell(w, "%s", s->stage->is_known ? "We have been here before. " : "");
    tell_reduced(w);
    if (!has_smooth && s->as.zeros.loci.count == 0) {
        tell(w, "no solution. So there is none mod $%s$ either.", power(w, s->k));
        return open_plane_level;
    }
    tell(w, "%s%s and ", so_many(w, s->as.zeros.smooth, "smooth solution"),
         s->as.zeros.points + s->as.zeros.lines > 0 ? "," : "");
    tell_loci(w, s);
    tell(w, ".");
    if (has_smooth)
        tell(w, " Each smooth one lifts to the modulus $%s$ in $%s$ ways, which makes $%s$.",
             power(w, s->k), power(w, s->k - 1),
             worked_out(w, &(amount_form){s->as.zeros.smooth, s->p, s->k - 1}));
    tell_weighted(w, s);
    return open_plane_level;
}

static void open_plane_points(speaker *w)
{
    w->at.f = w->at.step->stage->f;
    conclude_zeros(w);
}

static opener *tell_points(speaker *w, const step *s)
{
    tell_arrival(w, s);
    if (s->as.zeros.arrivals.count > 0)
        tell(w, "The modulus has come down to %s, so the descent ends here. ", the_prime(w));
    tell_reduced(w);
    tell(w, "%s.",
         so_many(w, z_shift(w, s->share->count.coefficient, s->share->count.exponent), "solution"));
    tell_weighted(w, s);
    return open_plane_points;
}

static void open_sequel(speaker *w)
{
    tell_steps(w, w->at.step->inner);
}

static opener *tell_sequel(speaker *w, const step *s)
{
    const int64_t stages = s->as.sequel.stages;
    const int64_t loci = s->as.sequel.loci;
    if (w->at.stage == NULL)
        tell(w, "This polynomial is too long to show. The descent on it goes through ");
    else
        tell(w, "The descent goes on in the same way, through another ");
    tell(w, "%s%s%s.", loci > 0 ? so_few(w, loci, "substitution") : "",
         loci > 0 && stages > 0 ? " and " : "", stages > 0 ? so_few(w, stages, "congruence") : "");
    if (s->as.sequel.repeats && stages > 0)
        tell(w, " It meets no new polynomial: only the modulus keeps falling.");
    tell(w, " That adds $%s$ to the total.", as_value(w, &s->share->adds));
    return s->inner.count > 0 ? open_sequel : NULL;
}

opener *tell_plane(speaker *w, const step *s)
{
    switch (s->kind) {
    case STEP_PLANE_LEVEL:
        return tell_level(w, s);
    case STEP_PLANE_POINTS:
        return tell_points(w, s);
    case STEP_PLANE_REST:
        return tell_sequel(w, s);
    case STEP_PLANE_RECURRENCE:
        tell(w,
             "The descent goes on, and its congruences repeat for as long as the modulus lasts. "
             "The recurrence that the command series derives sums them. That adds $%s$ to the "
             "total.",
             as_value(w, &s->share->adds));
        return s->inner.count > 0 ? open_sequel : NULL;
    case STEP_PLANE_SUM:
        tell_total(w, s);
        return NULL;
    case STEP_EVERY_PAIR:
        tell(w,
             "Every coefficient of the polynomial is divisible by $%s$. So each of the $%s$ pairs "
             "is a solution.",
             power(w, s->k), step_finds(w));
        return NULL;
    default:
        return tell_plane_move(w, s);
    }
}
