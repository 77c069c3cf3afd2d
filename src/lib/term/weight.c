/* The binding weight = hw(M) of a term with slab coefficients, by the slab kernel. */
#include <stdlib.h>
#include <string.h>

#include "base/bounds.h"
#include "base/memory.h"
#include "term/compile.h"
#include "term/slab.h"
#include "term/walk.h"

static const char *const coefficient_names[SLAB_COEFFICIENTS] = {"C0", "C1", "C2"};

/* The coefficients of a slab up to this length are formed whole, and so listed as measured. */
enum { SHORT_SLAB_BITS = 1 << 17 };

/* Remark 1: M has 2w·n²·T bits. False if the first pass has had to round these. */
static bool length_of_M(mpz_t bits, term_walk *w)
{
    static const char *const factors[] = {"w", "n", "n", "T"};
    bool exact = true;
    mpz_t spare;
    mpz_init(spare);
    mpz_set_ui(bits, 2);
    for (size_t i = 0; exact && i < LENGTH_OF(factors); i++) {
        const quantity *factor = walk_binding(w, factors[i]);
        exact =
            factor->accuracy == ACCURACY_EXACT && quantity_length(factor) <= QUANTITY_EXPONENT_BITS;
        if (exact)
            mpz_mul(bits, bits, quantity_value(spare, factor));
    }
    mpz_clear(spare);
    return exact;
}

/* Whether the slabs of an M of this length can be gone through. */
static bool admit_slabs(failure *f, term_walk *w, const mpz_t bits)
{
    mpz_t spare;
    mpz_init(spare);
    const bool is_small =
        mpz_cmp_ui(quantity_value(spare, walk_binding(w, "n")), BOUND_SLAB_MODULUS) <= 0;
    mpz_clear(spare);
    if (!is_small)
        return FAIL(f, FAILURE_LIMIT, "M would have %s bits: %s takes n up to %d",
                    brief_grouped(bits).text, walk_owner(w), BOUND_SLAB_MODULUS);
    return !term_is_compiled(w->frame->term) || mpz_cmp_d(bits, BOUND_COMPILED_BITS) <= 0 ||
           FAIL(f, FAILURE_LIMIT, "M would have %s bits: %s forms at most %s",
                brief_grouped(bits).text, walk_owner(w),
                brief_grouped_ui((uint64_t)BOUND_COMPILED_BITS).text);
}

static uint64_t word_of(term_walk *w, const char *name)
{
    mpz_t spare;
    mpz_init(spare);
    const uint64_t word = mpz_get_ui(quantity_value(spare, walk_binding(w, name)));
    mpz_clear(spare);
    return word;
}

/* The j of a binding Gj_y, and otherwise −1. */
static int64_t order_in_y(const binding *b)
{
    char *rest = NULL;
    const int64_t order = b->name[0] == 'G' ? strtol(b->name + 1, &rest, 10) : -1;
    return rest != NULL && strcmp(rest, "_y") == 0 ? order : -1;
}

/* Without its coefficients. The slabs must have been admitted. */
static slab_plan plan_of(term_walk *w)
{
    const definition *d = &w->frame->term->definition;
    slab_plan plan = {.n = word_of(w, "n"), .w = word_of(w, "w"), .T = word_of(w, "T")};
    for (size_t i = d->arity; i < d->count; i++) {
        const uint64_t rows = (uint64_t)(order_in_y(&d->bindings[i]) + 1);
        plan.rows = rows > plan.rows ? rows : plan.rows;
    }
    plan.rows = plan.rows < plan.n ? plan.rows : plan.n;
    return plan;
}

/* The first rows of G_j(q^n, n − 1): the sum of y^j·q^(ny) over them, by Horner's rule. */
static bool cut_progression(quantity *out, term_walk *w, const slab_plan *plan, uint64_t j)
{
    quantity base, shifted, digit;
    quantity_init(&base);
    quantity_init(&shifted);
    quantity_init(&digit);
    mpz_set_ui(base.mantissa, 1);
    mpz_set_ui(base.shift, 2 * plan->w * plan->n);
    bool ok = true;
    for (uint64_t y = plan->rows; ok && y-- > 0;) {
        mpz_ui_pow_ui(digit.mantissa, y, j);
        ok = walk_operate(&shifted, w, OP_MULTIPLY, out, &base) &&
             walk_operate(out, w, OP_ADD, &shifted, &digit);
    }
    quantity_clear(&base);
    quantity_clear(&shifted);
    quantity_clear(&digit);
    return ok;
}

/* The first rows of C0, C1 and C2 are their own formulas, with each Gj_y cut to its first rows.
   Neither is the integer of that name, so they are not listed, and the names are left unknown. */
static bool form_first_rows(quantity *C, term_walk *w, const slab_plan *plan)
{
    frame *f = w->frame;
    const definition *d = &f->term->definition;
    bool ok = true;
    for (size_t i = d->arity; ok && i < d->count; i++) {
        const int64_t j = order_in_y(&d->bindings[i]);
        if (j < 0)
            continue;
        ok = f->known[i] = cut_progression(&f->values[i], w, plan, (uint64_t)j);
        w->held += w->doubt == 0 ? walk_weight(&f->values[i]) : 0;
    }
    for (size_t k = 0; ok && k < SLAB_COEFFICIENTS; k++) {
        const binding *b = map_get(&f->term->bindings, coefficient_names[k]);
        ok = walk_owned(&C[k], w, b->value);
        w->held += w->doubt == 0 ? walk_weight(&C[k]) : 0;
    }
    for (size_t i = d->arity; i < d->count; i++)
        f->known[i] = f->known[i] && order_in_y(&d->bindings[i]) < 0;
    return ok;
}

static bool form_coefficients(quantity *C, term_walk *w, const slab_plan *plan)
{
    if (2 * plan->w * plan->n * plan->n > SHORT_SLAB_BITS)
        return form_first_rows(C, w, plan);
    for (size_t k = 0; k < SLAB_COEFFICIENTS; k++) {
        const quantity *whole = walk_binding(w, coefficient_names[k]);
        if (whole == NULL)
            return false;
        quantity_set(&C[k], whole);
    }
    return true;
}

/* What will not be formed is predicted all the same, to be listed. */
static bool predict_weight(quantity *out, term_walk *w, const mpz_t bits, quantity *C)
{
    const definition *d = &w->frame->term->definition;
    evaluation *e = w->evaluation;
    failure why;
    bool ok = true;
    if (admit_slabs(&why, w, bits)) {
        const slab_plan plan = plan_of(w);
        ok = form_coefficients(C, w, &plan);
    } else if (w->doubt == 0 && w->refusal.kind == FAILURE_NONE) {
        w->refusal = why;
        w->refused_at = w->offset;
    }

    w->doubt++;
    for (size_t i = d->arity; ok && i < d->count; i++)
        if (d->bindings[i].name != w->frame->forming)
            ok = walk_binding(w, d->bindings[i].name) != NULL;
    w->doubt--;
    sizes_note_length(&e->sizes, walk_owner(w), "M", bits, SIZE_PREDICTED, e->job);
    mpz_set(out->mantissa, bits);
    out->accuracy = ACCURACY_BOUND;
    w->rounded = true;
    return ok;
}

/* `bits` goes from the predicted length to the measured one. */
static bool weigh_slabs(quantity *out, term_walk *w, mpz_t bits, quantity *C)
{
    evaluation *e = w->evaluation;
    slab_plan plan = plan_of(w);
    if (!walk_spend(w, mpz_get_d(bits) / 1024) || !form_coefficients(C, w, &plan))
        return false;
    for (size_t k = 0; k < SLAB_COEFFICIENTS; k++) {
        quantity_flatten(&C[k]);
        plan.C[k] = C[k].mantissa;
    }
    slab_tally tally = {0};
    if (!slab_weigh(&tally, &plan, e->job))
        return false;
    if (e->slabs != NULL)
        slab_assemble(e->slabs, &plan, e->job->kernel);
    mpz_set_ui(out->mantissa, tally.weight);
    mpz_set_ui(bits, tally.length);
    sizes_note_length(&e->sizes, walk_owner(w), "M", bits, SIZE_MEASURED, e->job);
    sizes_pin(&e->sizes, walk_owner(w));
    return true;
}

bool shortcut_weight(quantity *out, term_walk *w, const expr *formula)
{
    const quantity *modulus = walk_binding(w, "n");
    const uint32_t doubt = modulus->accuracy != ACCURACY_EXACT;
    const bool has_box = doubt == 0 && mpz_sgn(modulus->mantissa) > 0 &&
                         quantity_length(modulus) <= QUANTITY_EXPONENT_BITS;
    if (has_box && (walk_binding(w, "w") == NULL || walk_binding(w, "T") == NULL))
        return false;
    mpz_t bits;
    mpz_init(bits);
    quantity C[SLAB_COEFFICIENTS];
    for (size_t k = 0; k < SLAB_COEFFICIENTS; k++)
        quantity_init(&C[k]);
    bool ok = false;
    if (!has_box || !length_of_M(bits, w)) {
        w->doubt += doubt;
        ok = walk_owned(out, w, formula);
        w->doubt -= doubt;
    } else if (w->pass == PASS_PREDICT) {
        ok = predict_weight(out, w, bits, C);
    } else {
        ok = admit_slabs(&w->evaluation->job->failure, w, bits) && weigh_slabs(out, w, bits, C);
    }
    for (size_t k = 0; k < SLAB_COEFFICIENTS; k++)
        quantity_clear(&C[k]);
    mpz_clear(bits);
    return ok;
}
