#include "explain/roots.h"

enum { SHOWN_ROOTS = 12, SHOWN_PARTS = 16 };

const char *spare_letter(const speaker *w, const char *letters)
{
    return pool_text(w->pool, letters + (*letters == *w->at.unknown), 1);
}

const char *branch_name(const speaker *w, const root_branch *b)
{
    return pool_format(w->pool, "%s%s", spare_letter(w, "fg"),
                       b->number > 0 ? lowered(w, b->number) : "");
}

const char *branch_unknown(const speaker *w, const root_branch *b)
{
    return pool_format(w->pool, "%s%s", w->at.unknown, b->scale > 0 ? lowered(w, b->number) : "");
}

const char *shifted_text(const speaker *w, mpz_srcptr centre, int64_t digits, const char *unknown)
{
    return pool_format(w->pool, "%s%s%s%s", mpz_sgn(centre) != 0 ? number(w, centre) : "",
                       mpz_sgn(centre) != 0 ? " + " : "", power_times(w, digits), unknown);
}

/* "1, 2 and 4". */
static const char *listed(const speaker *w, integer_list list, const char *last_joint)
{
    if (list.count > SHOWN_ROOTS)
        return pool_format(w->pool, "%s, …", joined(w, (integer_list){list.items, 4}, ", "));
    if (list.count == 1)
        return number(w, list.items[0]);
    list.count--;
    return pool_format(w->pool, "%s %s %s", joined(w, list, ", "), last_joint,
                       number(w, list.items[list.count]));
}

static void tell_share(speaker *w, size_t classes, int64_t exponent)
{
    const amount_form count = {z_of(w, (int64_t)classes), w->at.p, w->at.k - exponent};
    if (exponent < w->at.k)
        tell(w, ", which is $%s$ roots mod $%s$", worked_out(w, &count), power(w, w->at.k));
    tell(w, ".");
}

/* What X ≡ centre (mod p^digits) means for x. */
static void tell_class(speaker *w, const root_branch *b, mpz_srcptr centre, int64_t digits)
{
    tell(w, "$%s ≡ %s$ mod $%s$", w->at.unknown,
         number(w, z_add(w, b->offset, z_shift(w, centre, b->scale))), power(w, b->scale + digits));
    tell_share(w, 1, b->scale + digits);
}

static void tell_origin(speaker *w, const root_branch *b)
{
    if (b->scale > 0)
        tell(w, "As $%s = %s$, that means ", w->at.unknown,
             shifted_text(w, b->offset, b->scale, branch_unknown(w, b)));
}

static opener *tell_factors(speaker *w, const step *s)
{
    if (s->as.factors.powers.count == 0) {
        tell(w, "Mod 1 every number is congruent to 0. So there is one residue, and it is a root.");
        return NULL;
    }
    w->at.factors = s;
    tell(w, "The modulus is $%s", number(w, s->as.factors.modulus));
    EACH (amount_form, factor, s->as.factors.powers)
        tell(w, "%s%s", factor == s->as.factors.powers.items ? " = " : "·", as_form(w, factor));
    tell(w, "$. A number is a root exactly when it is one modulo each of these prime powers, so "
            "take them one at a time.");
    return open_root_factors;
}

static void tell_last_level(speaker *w, const root_step *r)
{
    integer_list all = {0};
    for (size_t i = 0, m = 0; i < r->simple.count || m < r->multiple.count;) {
        const bool is_simple =
            m == r->multiple.count ||
            (i < r->simple.count && mpz_cmp(r->simple.items[i], r->multiple.items[m]) < 0);
        LIST_ADD(w->pool, all, is_simple ? r->simple.items[i++] : r->multiple.items[m++]);
    }
    tell(w, " has %s: %s.", so_few(w, (int64_t)all.count, "root"), listed(w, all, "and"));
    if (w->at.k == 1)
        return;
    for (size_t i = 0; i < all.count; i++)
        all.items[i] = z_add(w, r->at.offset, z_shift(w, all.items[i], r->at.scale));
    tell(w, " The modulus is only %s here, so nothing is left to lift. ", the_prime(w));
    tell_origin(w, &r->at);
    tell(w, "%s$%s ≡$ %s mod $%s$", r->at.scale > 0 ? "" : "So ", w->at.unknown,
         listed(w, all, "or"), power(w, r->at.scale + 1));
    tell_share(w, all.count, r->at.scale + 1);
}

static void tell_kind(speaker *w, integer_list roots, const char *kind)
{
    tell(w, " the %s root%s %s", kind, plural((int64_t)roots.count), listed(w, roots, "and"));
}

static opener *tell_level(speaker *w, const root_step *r)
{
    integer_list reduced = {0};
    bool is_changed = false;
    EACH (mpz_srcptr, c, r->at.g) {
        const bool is_small = mpz_cmpabs(*c, w->at.p) < 0;
        LIST_ADD(w->pool, reduced, is_small ? *c : z_residue(w, *c));
        is_changed |= !is_small;
    }
    if (r->at.number == 0 && w->at.k > 1)
        tell(w, "A root mod $%s$ is also a root mod %s, so start there. ", power(w, w->at.k),
             the_prime(w));
    const char *x = branch_unknown(w, &r->at);
    tell(w, "Mod %s, $%s(%s) %s %s$", the_prime(w), branch_name(w, &r->at), x,
         is_changed ? "≡" : "=", univariate_text(w, reduced, x));
    if (r->simple.count + r->multiple.count == 0) {
        tell(w, " has no root%s.", r->at.scale > 0 ? ", so this branch ends" : "");
    } else if (r->at.exponent == 1) {
        tell_last_level(w, r);
    } else {
        tell(w, " has");
        if (r->simple.count > 0)
            tell_kind(w, r->simple, "simple");
        tell(w, "%s", r->simple.count > 0 && r->multiple.count > 0 ? ", and" : "");
        if (r->multiple.count > 0)
            tell_kind(w, r->multiple, "multiple");
        tell(w, ".");
    }
    return open_root_level;
}

static opener *tell_lift(speaker *w, const root_step *r)
{
    tell(
        w,
        "Above the simple root %s of $%s$ lies exactly one root mod $%s$. Newton's step finds it: ",
        number(w, r->root), branch_name(w, &r->at), power(w, r->at.exponent));
    if (r->at.scale > 0)
        tell(w, "$%s ≡ %s$. ", branch_unknown(w, &r->at), number(w, r->centre));
    tell_origin(w, &r->at);
    tell_class(w, &r->at, r->centre, r->digits);
    return open_root_lift;
}

static void tell_quotient(speaker *w, const root_step *r)
{
    const char *x = branch_unknown(w, &r->next);
    tell(w, "%s(%s) = %s ≡ 0  (mod %s)", branch_name(w, &r->next), x,
         univariate_text(w, r->next.g, x), power(w, r->next.exponent));
}

static opener *tell_content(speaker *w, const root_step *r)
{
    if (r->next.exponent == 0) {
        tell(w, "Every coefficient is 0 mod $%s$, so every residue is a root.", power(w, w->at.k));
        return NULL;
    }
    tell(w, "Every coefficient is divisible by $%s$. Divide them and the modulus $%s$ by it:\n",
         power(w, r->content), power(w, w->at.k));
    tell_quotient(w, r);
    return NULL;
}

static opener *tell_substitution(speaker *w, const root_step *r)
{
    const char *f = branch_name(w, &r->at);
    const char *x = branch_unknown(w, &r->at);
    const char *root = number(w, z_residue(w, r->centre));
    if (r->digits > 1)
        tell(w,
             "The roots above the multiple root %s of $%s$ lie close together: all are $%s$ mod "
             "$%s$. So put ",
             root, f, number(w, r->centre), power(w, r->digits));
    else
        tell(w, "At the multiple root %s of $%s$, Hensel's lemma does not apply. Put ", root, f);
    const char *y = r->next.exponent > 0 ? branch_unknown(w, &r->next) : spare_letter(w, "ts");
    tell(w, "$%s = %s$. ", x, shifted_text(w, r->centre, r->digits, y));
    if (r->next.exponent == 0) {
        tell(w, "Then every coefficient is 0 mod $%s$, so every $%s$ will do. ",
             power(w, r->at.exponent), y);
        tell_origin(w, &r->at);
        tell(w, "%s", r->at.scale > 0 ? "" : "That means ");
        tell_class(w, &r->at, r->centre, r->digits);
    } else {
        tell(w, "Then every coefficient is divisible by $%s$. Divide them and the modulus by it:\n",
             power(w, r->content));
        tell_quotient(w, r);
    }
    return r->digits > 1 ? open_root_leap : open_root_shift;
}

static opener *tell_sum(speaker *w, const step *s)
{
    const size_t parts = s->as.sum.parts.count;
    tell(w, parts > 1 ? "No root was found twice, so mod $%s$ " : "So mod $%s$ ",
         power(w, w->at.k));
    mpz_srcptr total = s->as.sum.total.coefficient;
    tell(w, "there %s ", mpz_cmp_ui(total, 1) == 0 ? "is" : "are");
    if (parts < 2 || parts > SHOWN_PARTS) {
        tell(w, "%s.", so_many(w, total, "root"));
        return NULL;
    }
    EACH (amount_form, part, s->as.sum.parts)
        tell(w, "%s%s", part == s->as.sum.parts.items ? "$" : " + ", as_value(w, part));
    tell(w, " = %s$ roots.", number(w, total));
    return NULL;
}

static opener *tell_product(speaker *w, const step *s, size_t told_factors)
{
    if (told_factors < s->as.product.parts.count)
        tell(w, "The other prime powers go the same way. ");
    tell(w,
         "Each choice of one root for every prime power gives exactly one root of the whole. So "
         "their number is $%s = %s$.",
         joined(w, s->as.product.parts, "·"), number(w, s->as.product.value));
    mpz_srcptr root = s->as.product.root;
    if (root == NULL)
        return NULL;
    const step *whole = w->at.factors;
    const size_t count = whole->as.factors.powers.count;
    for (size_t i = 0; i < count; i++) {
        const amount_form *factor = &whole->as.factors.powers.items[i];
        w->at.p = factor->p;
        tell(w, "%s $%s ≡ %s$ mod $%s$",
             i == 0          ? " For example,"
             : i + 1 < count ? ","
                             : " and",
             w->at.unknown, number(w, z_mod(w, root, z_power(w, factor->exponent))),
             power(w, factor->exponent));
    }
    tell(w, " give the root $%s ≡ %s$ mod %s.", w->at.unknown, number(w, root),
         number(w, whole->as.factors.modulus));
    return open_root_product;
}

static opener *tell_one(speaker *w, const step *s, size_t told_factors)
{
    switch (s->kind) {
    case STEP_ROOT_FACTORS:
        return tell_factors(w, s);
    case STEP_ROOT_CONTENT:
        return tell_content(w, s->as.roots.found);
    case STEP_ROOT_LEVEL:
        return tell_level(w, s->as.roots.found);
    case STEP_ROOT_LIFT:
        return tell_lift(w, s->as.roots.found);
    case STEP_ROOT_REST:
        tell(w, "The rest of the descent goes the same way, and finds %s.",
             mpz_sgn(s->as.sum.total.coefficient) == 0
                 ? "no root"
                 : pool_format(w->pool, "$%s$ more", worked_out(w, &s->as.sum.total)));
        return NULL;
    case STEP_ROOT_SUM:
        return tell_sum(w, s);
    case STEP_ROOT_PRODUCT:
        return tell_product(w, s, told_factors);
    default:
        return tell_substitution(w, s->as.roots.found);
    }
}

/* Mod a prime, the step that lists the roots has counted them too. */
static bool repeats_its_level(const speaker *w, const step *s)
{
    return s->kind == STEP_ROOT_SUM && s->k == 1 && w->steps.count > 0 &&
           w->steps.items[w->steps.count - 1].step->kind == STEP_ROOT_LEVEL;
}

void tell_roots(speaker *w, const explanation *of)
{
    size_t told_factors = 0;
    w->at.unknown = of->roots->unknown;
    EACH (step, s, of->steps) {
        w->at.step = s;
        w->at.p = s->p;
        w->at.k = s->k;
        if (!repeats_its_level(w, s))
            conclude(w, step_rules[s->kind], tell_one(w, s, told_factors))->step = s;
        told_factors += s->kind == STEP_ROOT_SUM;
    }
}

static speaker speaker_of(const explanation *of)
{
    return (speaker){.pool = pool_new(), .at.unknown = of->roots->unknown};
}

void tell_roots_title(text *out, const explanation *of)
{
    speaker w = speaker_of(of);
    w.at.p = of->steps.items[0].p;
    text_addf(out, "Why $%s$ has %s mod $%s$",
              univariate_text(&w, of->roots->coefficients, w.at.unknown),
              so_many(&w, of->value, "root"),
              w.at.p != NULL ? power(&w, of->steps.items[0].k) : number(&w, of->roots->modulus));
    pool_release(w.pool);
}

void tell_roots_letters(text *out, const explanation *of)
{
    const speaker w = speaker_of(of);
    const char *f = spare_letter(&w, "fg");
    text_addf(out, "Call this polynomial $%s$.", f);
    if (mpz_cmp_ui(of->roots->denominator, 1) != 0)
        text_addf(out, " It is yours times %s, which clears the fractions and keeps the roots.",
                  number(&w, of->roots->denominator));
    bool lifts = false;
    EACH (step, s, of->steps)
        lifts |= s->kind == STEP_ROOT_LEVEL && s->as.roots.found->at.exponent > 1;
    if (lifts)
        text_addf(out,
                  " A root mod a prime $p$ is simple if the derivative $%s′$ is not 0 there. "
                  "Otherwise it is multiple. A root mod $p^k$ lies above a root mod $p$ if the two "
                  "are congruent mod $p$.",
                  f);
    pool_release(w.pool);
}
