#include "render/shapes.h"

#include "lang/plane_value.h"

const char *const size_source_names[] = {"predicted", "measured"};
const char *const trace_algorithm_names[] = {"trying every x", "baby-step giant-step",
                                             "the Schoof-Elkies-Atkin algorithm",
                                             "Cornacchia's algorithm"};
const char *const question_commands[] = {"count", "count", "trace", "lift"};

static bool has_exponent(const void *owner)
{
    const count_subject *subject = owner;
    return subject->question == QUESTION_FIELD || subject->question == QUESTION_LIFT;
}

static void write_equation(text *out, const void *owner)
{
    plane_write(out, owner);
}

/* clang-format off */
const shape ratio_shape = SHAPE(ratio,
    {FIELD(ratio, numerator)},
    {FIELD(ratio, denominator)});

const shape amount_form_shape = SHAPE(amount_form,
    {FIELD(amount_form, coefficient)},
    {FIELD(amount_form, p)},
    {FIELD(amount_form, exponent)});

const shape integer_size_shape = SHAPE(integer_size,
    {FIELD(integer_size, name), .flags = COLUMN},
    {FIELD(integer_size, bits), .flags = COLUMN},
    {CHOICE("source", integer_size, source, size_source_names), .flags = COLUMN},
    {FIELD(integer_size, term)},
    {FIELD(integer_size, at_most), .flags = OMIT_ZERO});

const shape polynomial_term_shape = SHAPE_AS(LAYOUT_ARRAY, polynomial_term,
    {FIELD(polynomial_term, c)},
    {FIELD(polynomial_term, i)},
    {FIELD(polynomial_term, j)});

const shape plane_curve_shape = SHAPE(plane_curve,
    {DERIVED("equation", write_equation)},
    {LIST_OF("f", plane_curve, f, polynomial_term), .flags = UNSHOWN},
    {LIST_OF("left", plane_curve, left, polynomial_term), .flags = UNSHOWN},
    {LIST_OF("right", plane_curve, right, polynomial_term), .flags = UNSHOWN},
    {FIELD(plane_curve, denominator), .flags = UNSHOWN});

const shape count_subject_shape = SHAPE(count_subject,
    {CHOICE("question", count_subject, question, question_commands), .flags = UNSHOWN},
    {INTEGERS("curve", count_subject, coefficients), .flags = ZERO_IS_NULL},
    {NESTED(NULL, count_subject, plane, plane_curve)},
    {FIELD(count_subject, modulus), .flags = OMIT_NULL},
    {FIELD(count_subject, p), .flags = OMIT_NULL},
    {FIELD(count_subject, k), .flags = OMIT_NULL, .applies = has_exponent},
    {FIELD(count_subject, field), .flags = OMIT_NULL});

const shape solution_shape = SHAPE_AS(LAYOUT_ARRAY, solution,
    {FIELD(solution, x), .flags = COLUMN},
    {FIELD(solution, y), .flags = COLUMN});

const shape solution_set_shape = SHAPE(solution_set,
    {LIST_OF("points", solution_set, all, solution)},
    {LIST_OF("singular", solution_set, singular, solution)},
    {LIST_OF("above", solution_set, above, solution)});

const shape assignment_shape = SHAPE_AS(LAYOUT_ENTRY, assignment,
    {FIELD(assignment, name)},
    {FIELD(assignment, value)});

const shape gloss_shape = SHAPE(gloss,
    {FIELD(gloss, name)},
    {FIELD(gloss, summary)});
/* clang-format on */
