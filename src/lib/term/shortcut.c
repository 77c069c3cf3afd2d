/* Where the evaluator hands a binding of a built-in term to a kernel. */
#include <string.h>

#include "base/bounds.h"
#include "base/memory.h"
#include "term/catalog.h"
#include "term/estimate.h"
#include "term/slab.h"
#include "term/spread.h"
#include "term/walk.h"

static const char SLAB_TERM[] = "all_moduli_slabs";

/* Evaluates some names of the current term. `exact` says whether all are exact natural numbers
   that fit a word, and so are in `words`. */
static bool read_words(uint64_t *words, bool *exact, term_walk *w, const char *const *names,
                       size_t count)
{
    *exact = true;
    for (size_t i = 0; i < count; i++) {
        const quantity *q = walk_binding(w, names[i]);
        if (q == NULL)
            return false;
        *exact = *exact && q->accuracy == ACCURACY_EXACT && mpz_sgn(q->shift) == 0 &&
                 mpz_fits_ulong_p(q->mantissa);
        words[i] = mpz_get_ui(q->mantissa);
    }
    return true;
}

static bool form_power(quantity *out, term_walk *w, const expr *formula)
{
    static const char *const names[] = {"a", "b", "w", "e"};
    uint64_t v[LENGTH_OF(names)];
    bool exact = false;
    if (!read_words(v, &exact, w, names, LENGTH_OF(names)))
        return false;
    const packed_cubic cubic = {.a = v[0], .b = v[1], .width = v[2], .exponent = v[3]};
    if (!exact || !spread_is_faster(&cubic))
        return walk_owned(out, w, formula);

    mpz_set_ui(out->mantissa, cubic.width);
    mpz_mul_ui(out->mantissa, out->mantissa, cubic.exponent);
    mpz_mul_ui(out->mantissa, out->mantissa, 3);
    mpz_add_ui(out->mantissa, out->mantissa, 1);
    estimate_of_length(out, out->mantissa);
    w->rounded = true;
    if (!walk_claim(w, out, spread_room(&cubic)))
        return false;
    if (w->pass == PASS_FORM) {
        quantity_set_si(out, 0);
        spread_power(out->mantissa, &cubic);
    }
    return true;
}

/* Remark 1: M has 2w·n²·T bits, which is 2(n + 12)n²(n² + n + 1). */
static void length_of_M(mpz_t bits, const mpz_t n)
{
    mpz_t factor;
    mpz_init(factor);
    mpz_add_ui(bits, n, 1);
    mpz_mul(bits, bits, n);
    mpz_add_ui(bits, bits, 1);
    mpz_add_ui(factor, n, 12);
    mpz_mul(factor, factor, n);
    mpz_mul(factor, factor, n);
    mpz_mul(bits, bits, factor);
    mpz_mul_2exp(bits, bits, 1);
    mpz_clear(factor);
}

/* The 15 products are predicted, to be listed, but they will not be formed. */
static bool predict_weight(quantity *out, term_walk *w, const mpz_t n)
{
    const definition *d = &w->frame->term->definition;
    evaluation *e = w->evaluation;
    length_of_M(out->mantissa, n);
    if (mpz_cmp_ui(n, BOUND_SLAB_MODULUS) > 0 && w->doubt == 0 && w->refusal.kind == FAILURE_NONE) {
        failure_set(&w->refusal, FAILURE_LIMIT, "M would have %s bits: all_moduli takes n up to %d",
                    brief_grouped(out->mantissa).text, BOUND_SLAB_MODULUS);
        w->refused_at = w->offset;
    }

    bool ok = walk_binding(w, "C0") && walk_binding(w, "C1") && walk_binding(w, "C2");
    w->doubt++;
    for (size_t i = d->arity; ok && i < d->count; i++)
        if (d->bindings[i].name != w->frame->forming)
            ok = walk_binding(w, d->bindings[i].name) != NULL;
    w->doubt--;
    sizes_note_length(&e->sizes, walk_owner(w), "M", out->mantissa, SIZE_PREDICTED, e->job);
    out->accuracy = ACCURACY_BOUND;
    w->rounded = true;
    return ok;
}

static bool weigh_slabs(quantity *out, term_walk *w, uint64_t n)
{
    static const char *const names[] = {"C0", "C1", "C2"};
    evaluation *e = w->evaluation;
    slab_plan plan = {.n = n};
    mpz_t spare[LENGTH_OF(names)], bits;
    mpz_inits(spare[0], spare[1], spare[2], bits, NULL);
    mpz_set_ui(spare[0], n);
    length_of_M(bits, spare[0]);
    bool ok = walk_spend(w, mpz_get_d(bits) / 1024);
    job_progress(e->job, brief_format("preparing M, of %s bits", brief_rounded(bits).text).text,
                 -1);
    for (size_t i = 0; ok && i < LENGTH_OF(names); i++) {
        const quantity *coefficient = walk_binding(w, names[i]);
        ok = coefficient != NULL;
        plan.C[i] = ok ? quantity_value(spare[i], coefficient) : NULL;
    }
    slab_tally tally = {0};
    ok = ok && slab_weigh(&tally, &plan, e->job);
    if (ok) {
        mpz_set_ui(out->mantissa, tally.weight);
        mpz_set_ui(bits, tally.length);
        sizes_note_length(&e->sizes, walk_owner(w), "M", bits, SIZE_MEASURED, e->job);
        sizes_pin(&e->sizes, walk_owner(w));
    }
    mpz_clears(spare[0], spare[1], spare[2], bits, NULL);
    return ok;
}

static bool form_weight(quantity *out, term_walk *w, const expr *formula)
{
    const quantity *modulus = walk_binding(w, "n");
    if (modulus->accuracy != ACCURACY_EXACT || mpz_sgn(modulus->mantissa) <= 0 ||
        quantity_length(modulus) > QUANTITY_EXPONENT_BITS) {
        const uint32_t doubt = modulus->accuracy != ACCURACY_EXACT;
        w->doubt += doubt;
        const bool ok = walk_owned(out, w, formula);
        w->doubt -= doubt;
        return ok;
    }
    mpz_t spare;
    mpz_init(spare);
    mpz_srcptr n = quantity_value(spare, modulus);
    bool ok = false;
    if (w->pass == PASS_PREDICT)
        ok = predict_weight(out, w, n);
    else if (mpz_cmp_ui(n, BOUND_SLAB_MODULUS) <= 0)
        ok = weigh_slabs(out, w, mpz_get_ui(n));
    else
        failure_set(&w->evaluation->job->failure, FAILURE_LIMIT, "all_moduli takes n up to %d",
                    BOUND_SLAB_MODULUS);
    mpz_clear(spare);
    return ok;
}

shortcut shortcut_for(const term_walk *w, const char *name)
{
    const catalog_entry *entry = w->frame->term->entry;
    if (entry == NULL || entry->role == ROLE_HELPER || w->evaluation->literal)
        return NULL;
    if (strcmp(name, "weight") == 0 && strcmp(entry->name, SLAB_TERM) == 0)
        return form_weight;
    return strcmp(name, "power") == 0 || strcmp(name, "H") == 0 ? form_power : NULL;
}

const term *shortcut_term(const term_walk *w, const term *t)
{
    const bool by_slabs = !w->evaluation->literal && strcmp(t->definition.name, "all_moduli") == 0;
    return by_slabs ? term_find(w->evaluation->scope.terms, SLAB_TERM) : t;
}
