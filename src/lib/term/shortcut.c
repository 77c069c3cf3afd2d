/* Where the evaluator hands a binding of a built-in term to a kernel. */
#include <string.h>

#include "base/memory.h"
#include "term/catalog.h"
#include "term/estimate.h"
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

/* With b = 0 the power ends in zeros, which the arithmetic would leave as a shift. */
static bool form_whole(quantity *out, term_walk *w, const expr *formula)
{
    if (!walk_owned(out, w, formula) || !walk_claim(w, out, quantity_length(out)))
        return false;
    if (w->pass == PASS_FORM)
        quantity_flatten(out);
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
    if (!exact)
        return walk_owned(out, w, formula);
    if (!spread_is_faster(&cubic))
        return form_whole(out, w, formula);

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

shortcut shortcut_for(const term_walk *w, const char *name)
{
    const catalog_entry *entry = w->frame->term->entry;
    if (entry == NULL || entry->role == ROLE_HELPER || w->evaluation->literal)
        return NULL;
    if (strcmp(name, "weight") == 0 && (entry->is_compiled || strcmp(entry->name, SLAB_TERM) == 0))
        return shortcut_weight;
    return strcmp(name, "power") == 0 || strcmp(name, "H") == 0 ? form_power : NULL;
}

const term *shortcut_term(const term_walk *w, const term *t)
{
    const map *terms = w->evaluation->scope.terms;
    if (w->evaluation->literal || t->entry == NULL)
        return t;
    if (t->entry->slabs != NULL)
        return term_parsed(t->entry->slabs, terms);
    return strcmp(t->entry->name, "all_moduli") == 0 ? term_find(terms, SLAB_TERM) : t;
}
