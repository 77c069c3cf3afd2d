#include "lift/series.h"

#include "arith/valuation.h"
#include "base/bounds.h"
#include "base/brief.h"
#include "base/memory.h"
#include "lift/closed_form.h"
#include "lift/lift.h"
#include "lift/stretches.h"

enum { MOST_DENOMINATOR_TERMS = 4, BLINK_DEGREE = 40, RECORDED_COUNTS = 24 };

/* Σ c·p^e·T^degree. The formula in k obeys the recurrence with these coefficients. */
typedef struct {
    size_t count;
    struct {
        long c;
        int64_t e;
        int64_t degree;
    } term[MOST_DENOMINATOR_TERMS];
} denominator;

static const denominator *denominator_of(const closed_form *form)
{
    static const denominator one = {1, {{1, 0, 0}}};
    static const denominator by_shape[] = {
        [FORM_CONSTANT] = {2, {{1, 0, 0}, {-1, 1, 1}}},
        [FORM_LINEAR] = {3, {{1, 0, 0}, {-2, 1, 1}, {1, 2, 2}}},
        [FORM_ALTERNATING] = {2, {{1, 0, 0}, {-1, 2, 2}}},
        [FORM_PURE_CUSP] = {4, {{1, 0, 0}, {-1, 1, 1}, {-1, 7, 6}, {1, 8, 7}}},
    };
    return form->shape == FORM_CONSTANT && mpz_sgn(form->u) == 0 ? &one : &by_shape[form->shape];
}

static void formula_value(mpz_t out, const closed_form *form, int64_t k)
{
    amount value;
    amount_init(&value);
    closed_form_add(&value, form, k);
    amount_value(out, &value, form->p);
    amount_clear(&value);
}

/* The first `length` coefficients of the denominator times Σ N[k]·T^k, without zeros at the end. */
static integer_list multiply(pool *into, const denominator *Q, mpz_t *N, int64_t known,
                             int64_t length, const mpz_t p)
{
    integer_list product = {0};
    mpz_t sum, part;
    mpz_inits(sum, part, NULL);
    for (int64_t k = 0, zeros = 0; k < length; k++) {
        mpz_set_ui(sum, 0);
        for (size_t i = 0; i < Q->count; i++) {
            const int64_t index = k - Q->term[i].degree;
            if (index < 0 || index >= known)
                continue;
            valuation_shift(part, N[index], p, Q->term[i].e);
            mpz_mul_si(part, part, Q->term[i].c);
            mpz_add(sum, sum, part);
        }
        if (mpz_sgn(sum) == 0) {
            zeros++;
            continue;
        }
        for (; zeros > 0; zeros--)
            LIST_ADD(into, product, pool_word(into, 0));
        LIST_ADD(into, product, pool_integer(into, sum));
    }
    mpz_clears(sum, part, NULL);
    return product;
}

static series_formula keep_formula(pool *into, const closed_form *form, mpz_t *N)
{

    mpz_t value;
    mpz_init(value);
    int64_t from = form->from;
    for (; from > 1; from--) {
        formula_value(value, form, from - 1);
        if (mpz_cmp(value, N[from - 1]) != 0)
            break;
    }
    mpz_clear(value);

    series_formula kept = {.shape = form->shape,
                           .u = pool_integer(into, form->u),
                           .v = pool_integer(into, form->v),
                           .from = from};
    for (int64_t k = 1; k < from; k++)
        LIST_ADD(into, kept.initial, pool_integer(into, N[k]));
    return kept;
}

/* The formula's step holds the derivation of one count, at a k from which it is proved. */
static bool record_steps(poincare_series *s, pool *into, const closed_form *form, const curve *E,
                         mpz_t *N, int64_t known, job *j)
{
    step_log why = {.pool = into};
    step_log sample = {.pool = into};
    const int64_t k =
        form->from + (form->shape == FORM_PURE_CUSP ? 6 : 1 + (form->shape != FORM_CONSTANT));
    amount count;
    amount_init(&count);
    const bool ok = lift_count(&count, E, form->p, k, &sample, j);
    amount_clear(&count);

    step found = {.as.series = {s->formula.shape, s->formula.u, s->formula.v, s->formula.from,
                                .numerator = s->numerator, .denominator = s->denominator}};
    for (int64_t i = 0; i < known && i < RECORDED_COUNTS; i++)
        LIST_ADD(into, found.as.series.counts, pool_integer(into, N[i]));
    for (step_kind kind = STEP_FORMULA; kind <= STEP_RATIONAL; kind++)
        if (kind != STEP_FIRST_COUNTS || s->formula.from > 1)
            step_add(&why, kind, form->p, k)->as = found.as;
    why.list.items[0].inner = sample.list;
    s->steps = why.list;
    return ok;
}

typedef struct {
    mpz_t *N;
    mpz_srcptr p;
} first_counts;

static bool keep_count(void *context, int64_t k, const amount *count)
{
    const first_counts *kept = context;
    amount_value(kept->N[k], count, kept->p);
    return true;
}

static bool sum_series(poincare_series *out, pool *into, const closed_form *form, const curve *E,
                       job *j)
{
    const denominator *Q = denominator_of(form);
    const int64_t degree = Q->term[Q->count - 1].degree;
    const int64_t length = form->from + degree;
    mpz_t *N = memory_new((size_t)length, sizeof *N);
    for (int64_t k = 0; k < length; k++)
        mpz_init(N[k]);
    for (int64_t k = form->from; k < length; k++)
        formula_value(N[k], form, k);
    first_counts kept = {N, form->p};
    bool ok = lift_range(&(amount_rows){0, form->from - 1, &kept, keep_count}, E, form->p, j);
    if (ok)
        *out = (poincare_series){
            .p = pool_integer(into, form->p),
            .numerator = multiply(into, Q, N, length, length, form->p),
            .denominator = multiply(into, Q, N, 1, degree + 1, form->p),
            .is_unbounded = form->shape == FORM_LINEAR || form->shape == FORM_PURE_CUSP,
            .formula = keep_formula(into, form, N),
            .density = form->shape == FORM_CONSTANT ? ratio_keep(into, form->u, form->p) : NULL};
    ok = ok && record_steps(out, into, form, E, N, length, j);
    for (int64_t k = 0; k < length; k++)
        mpz_clear(N[k]);
    free(N);
    return ok;
}

/* The numerator is about this long. */
static int64_t depth_of(const curve *E, const mpz_t p)
{
    return valuation(mpz_sgn(E->discriminant) != 0 ? E->discriminant : E->c6, p);
}

static bool is_too_deep(int64_t depth)
{
    return depth != VALUATION_INFINITE && depth > BOUND_SERIES_DEGREE;
}

bool series_reaches(const curve *E, const mpz_t p)
{
    return !is_too_deep(depth_of(E, p));
}

bool series_find(poincare_series *out, pool *into, const curve *E, const mpz_t p, job *j)
{
    const bool is_elliptic = mpz_sgn(E->discriminant) != 0;
    const int64_t depth = depth_of(E, p);
    if (is_too_deep(depth))
        return REFUSE(&j->failure, REASON_SERIES_TOO_DEEP,
                      "series takes v(%s) up to %d, and here it is %s", is_elliptic ? "Δ" : "B",
                      BOUND_SERIES_DEGREE, brief_grouped_ui((uint64_t)depth).text);
    if (depth != VALUATION_INFINITE &&
        !job_announce_size(j, "summing", (double)depth, BLINK_DEGREE))
        return false;
    closed_form form;
    const bool ok = closed_form_init(&form, E, p, j) && sum_series(out, into, &form, E, j);
    closed_form_clear(&form);
    return ok;
}
