#include "shell/adapter.h"

#include "count/answer.h"
#include "count/compare.h"
#include "count/packed.h"
#include "count/statistics.h"
#include "curve/local.h"
#include "curve/summary.h"
#include "lang/advice.h"
#include "lift/series.h"
#include "verify/verify.h"

static void adapt_field(record *parent, const char *key, const field *f, const void *owner);

static void adapt_struct(record *parent, const char *key, const shape *s, const void *data)
{
    if (s->layout == LAYOUT_BARE)
        adapt_field(parent, key, s->fields, data);
    else
        adapt((s->layout == LAYOUT_ARRAY ? record_add_list : record_add_object)(parent, key), s,
              data);
}

void adapt_list(record *object, const char *key, const shape *s, const void *items, size_t count)
{
    record *list = record_add_list(object, key);
    for (size_t i = 0; i < count; i++)
        adapt_struct(list, NULL, s, (const char *)items + i * s->size);
}

static void adapt_field(record *parent, const char *key, const field *f, const void *owner)
{
    const void *place = field_place(f, owner);
    const shape *inner = NULL;
    text derived = {0};
    if (field_is_null(f, owner)) {
        record_add_null(parent, key);
    } else if (f->type == FIELD_FLAG) {
        record_add_flag(parent, key, *(const bool *)place);
    } else if (f->type == FIELD_SMALL) {
        record_add_small(parent, key, *(const int64_t *)place);
    } else if (f->type == FIELD_REAL) {
        record_add_real(parent, key, *(const double *)place);
    } else if (f->type == FIELD_INTEGER) {
        record_add_big(parent, key, field_pointer(f, owner));
    } else if (f->type == FIELD_TEXT) {
        record_add_text(parent, key, field_pointer(f, owner));
    } else if (f->type == FIELD_CHOICE) {
        record_add_text(parent, key, f->names[*(const unsigned *)place]);
    } else if (f->type == FIELD_DERIVED) {
        f->derive(&derived, owner);
        record_add_text(parent, key, text_view(&derived));
        text_clear(&derived);
    } else if (f->type == FIELD_LIST) {
        adapt_list(parent, key, f->shape, field_list(f, owner).items, field_list(f, owner).count);
    } else {
        place = field_inner(&inner, f, owner);
        adapt_struct(parent, key, inner, place);
    }
}

void adapt(record *object, const shape *s, const void *data)
{
    for (const field *f = s->fields; f->type != FIELD_END; f++) {
        const shape *inner = NULL;
        const void *nested = f->key == NULL ? field_inner(&inner, f, data) : NULL;
        if (nested != NULL)
            adapt(object, inner, nested);
        else if (f->key != NULL && !(f->flags & UNSHOWN) &&
                 !((f->flags & OMIT_NULL) && field_is_null(f, data)))
            adapt_field(object, f->key, f, data);
    }
}

/* count */
static bool is_of_ring(const void *owner)
{
    return ((const count_result *)owner)->subject.question == QUESTION_RING;
}

static bool has_reduction(const void *owner)
{
    return ((const count_result *)owner)->has_reduction;
}

static bool is_elliptic(const void *owner)
{
    return ((const zeta_function *)owner)->is_elliptic;
}

/* clang-format off */
static const shape count_factor_shape = SHAPE(count_factor,
    {FIELD(count_factor, p)},
    {FIELD(count_factor, k)},
    {NESTED("form", count_factor, count, amount_form), .flags = OMIT_NULL});

static const shape zeta_quotient_shape = SHAPE(zeta_function,
    {INTEGERS("numerator", zeta_function, numerator)},
    {INTEGERS("denominator", zeta_function, denominator)});

static const shape zeta_function_shape = SHAPE(zeta_function,
    {.key = "zeta", .type = FIELD_STRUCT, .shape = &zeta_quotient_shape},
    {FIELD_AS("supersingular", zeta_function, is_supersingular), .applies = is_elliptic});

const shape count_result_shape = SHAPE(count_result,
    {NESTED(NULL, count_result, subject, count_subject)},
    {FIELD(count_result, value)},
    {CHOICE("method", count_result, method, method_names)},
    {FIELD(count_result, term)},
    {CHOICE("reduction", count_result, reduction, reduction_names), .flags = OMIT_NULL,
     .applies = has_reduction},
    {NESTED("form", count_result, form, amount_form), .flags = OMIT_NULL},
    {FIELD(count_result, affine), .flags = OMIT_NULL},
    {NESTED(NULL, count_result, zeta, zeta_function)},
    {FIELD(count_result, projective), .flags = OMIT_NULL},
    {FIELD(count_result, probable_prime), .flags = OMIT_ZERO},
    {LIST_OF("factors", count_result, factors, count_factor), .flags = OMIT_NULL,
     .applies = is_of_ring},
    {NESTED("largest", count_result, largest, integer_size), .flags = OMIT_NULL},
    {LIST_OF("sizes", count_result, sizes, integer_size)});
/* clang-format on */

/* curve */
static bool is_nonsingular(const void *owner)
{
    return ((const curve_summary *)owner)->j != NULL;
}

/* clang-format off */
static const shape bad_prime_shape = SHAPE(bad_prime,
    {FIELD(bad_prime, p)},
    {FIELD(bad_prime, v_disc)},
    {CHOICE("reduction", bad_prime, reduction, reduction_names)});

const shape curve_summary_shape = SHAPE(curve_summary,
    {INTEGERS("curve", curve_summary, coefficients)},
    {INTEGERS("coefficients", curve_summary, coefficients)},
    {FIELD(curve_summary, discriminant)},
    {FIELD(curve_summary, delta), .flags = OMIT_NULL},
    {NESTED("j", curve_summary, j, ratio)},
    {LIST_OF("bad_primes", curve_summary, bad_primes, bad_prime), .applies = is_nonsingular},
    {FIELD(curve_summary, unfactored), .flags = OMIT_NULL});
/* clang-format on */

/* local */
static bool has_short_model(const void *owner)
{
    return ((const local_data *)owner)->has_short_model;
}

static bool has_fibre(const void *owner)
{
    return ((const local_data *)owner)->has_fibre;
}

static bool has_m(const void *owner)
{
    return ((const local_data *)owner)->has_depth;
}

static void write_kodaira(text *out, const void *owner)
{
    text_add(out, kodaira_symbol(&((const local_data *)owner)->fibre).text);
}

/* clang-format off */
const shape local_data_shape = SHAPE(local_data,
    {FIELD(local_data, p), .flags = COLUMN},
    {CHOICE("reduction", local_data, reduction, reduction_names), .flags = COLUMN},
    {FIELD(local_data, v_A), .flags = COLUMN, .applies = has_short_model},
    {FIELD(local_data, v_B), .flags = COLUMN, .applies = has_short_model},
    {FIELD(local_data, v_disc), .flags = COLUMN},
    {FIELD(local_data, scalings), .flags = COLUMN},
    {FIELD(local_data, row), .flags = COLUMN | ZERO_IS_NULL},
    {DERIVED("kodaira", write_kodaira), .flags = COLUMN, .applies = has_fibre},
    {FIELD_AS("tamagawa", local_data, fibre.tamagawa), .flags = COLUMN, .applies = has_fibre},
    {FIELD_AS("conductor_exponent", local_data, fibre.conductor_exponent), .flags = COLUMN,
     .applies = has_fibre},
    {FIELD(local_data, h), .flags = COLUMN | ZERO_IS_NULL},
    {FIELD(local_data, eta), .flags = COLUMN | ZERO_IS_NULL},
    {FIELD(local_data, m), .flags = COLUMN, .applies = has_m},
    {FIELD(local_data, epsilon), .flags = COLUMN | ZERO_IS_NULL},
    {CHOICE("minimal_reduction", local_data, minimal_reduction, reduction_names), .flags = COLUMN},
    {FIELD(local_data, minimal_row), .flags = COLUMN | ZERO_IS_NULL},
    {FIELD(local_data, has_short_model)},
    {INTEGERS("minimal_model", local_data, minimal_model), .flags = ZERO_IS_NULL});
/* clang-format on */

/* series */
static const char *const form_shape_names[] = {"constant", "linear", "alternating", "pure cusp"};

/* clang-format off */
static const shape series_formula_shape = SHAPE(series_formula,
    {CHOICE("shape", series_formula, shape, form_shape_names)},
    {FIELD(series_formula, u)},
    {FIELD(series_formula, v)},
    {FIELD(series_formula, from)},
    {INTEGERS("initial", series_formula, initial)});

const shape poincare_series_shape = SHAPE(poincare_series,
    {FIELD(poincare_series, p)},
    {INTEGERS("numerator", poincare_series, numerator)},
    {INTEGERS("denominator", poincare_series, denominator)},
    {NESTED("formula", poincare_series, formula, series_formula)},
    {NESTED("density", poincare_series, density, ratio)});
/* clang-format on */

/* compare */
static bool has_run(const void *owner)
{
    return ((const method_trial *)owner)->skipped == NULL;
}

static bool was_skipped(const void *owner)
{
    return !has_run(owner);
}

static void write_excuse(text *out, const void *owner)
{
    failure excuse = *((const method_trial *)owner)->skipped;
    advise(&excuse);
    text_add(out, excuse.message);
}

/* clang-format off */
static const shape method_trial_shape = SHAPE(method_trial,
    {CHOICE("method", method_trial, method, method_names), .flags = COLUMN},
    {FIELD(method_trial, value), .flags = COLUMN},
    {FIELD(method_trial, seconds), .flags = COLUMN | OMIT_NULL, .applies = has_run},
    {NESTED("largest", method_trial, largest, integer_size), .flags = OMIT_NULL},
    {DERIVED("skipped", write_excuse), .flags = OMIT_NULL, .applies = was_skipped});

const shape comparison_shape = SHAPE(comparison,
    {NESTED(NULL, comparison, subject, count_subject)},
    {FIELD(comparison, value)},
    {LIST_OF("methods", comparison, trials, method_trial)},
    {LIST_OF("sizes", comparison, sizes, integer_size), .flags = OMIT_ZERO});
/* clang-format on */

/* cells */
/* clang-format off */
static const shape packed_cell_shape = SHAPE(packed_cell,
    {FIELD(packed_cell, index)}, {FIELD(packed_cell, x)}, {FIELD(packed_cell, y)},
    {FIELD(packed_cell, z)}, {FIELD(packed_cell, E)}, {FIELD(packed_cell, bits)});

const shape packed_cells_shape = SHAPE(packed_cells,
    {FIELD(packed_cells, w)},
    {FIELD(packed_cells, cells)},
    {FIELD(packed_cells, bits)},
    {FIELD(packed_cells, weight)},
    {LIST_OF("full", packed_cells, full, packed_cell)},
    {LIST_OF("others", packed_cells, others, packed_cell)});
/* clang-format on */

/* verify */
static const char *const depth_names[] = {[VERIFY_QUICK] = "quick", [VERIFY_PAPER] = "paper"};

/* clang-format off */
static const shape verified_family_shape = SHAPE(verified_family,
    {FIELD(verified_family, family), .flags = COLUMN},
    {FIELD(verified_family, made), .flags = COLUMN},
    {FIELD(verified_family, agreed), .flags = COLUMN},
    {FIELD(verified_family, in_paper)},
    {FIELD(verified_family, cut_short)});

const shape verification_shape = SHAPE(verification,
    {CHOICE("depth", verification, depth, depth_names)},
    {LIST_OF("families", verification, families, verified_family)},
    {FIELD(verification, made)},
    {FIELD(verification, agreed)});
/* clang-format on */

/* plot */
/* clang-format off */
const shape lift_share_shape = SHAPE(lift_share,
    {FIELD(lift_share, k)}, {FIELD(lift_share, ratio)}, {FIELD(lift_share, log10)});

const shape trace_spread_shape = SHAPE(trace_spread,
    {FIELD(trace_spread, primes)},
    {FIELD(trace_spread, zeros)},
    {LIST_OF("bins", trace_spread, bins, int64_t)});
/* clang-format on */
