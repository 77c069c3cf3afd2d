/* The fields of each kind of step. */
#include "render/shapes.h"

static const char *const tate_question_names[] = {"centre", "a6", "a4", "in y", "in x", "shortcut"};
static const char *const kodaira_type_names[] = {"In",  "II",  "III",  "IV",
                                                 "In*", "IV*", "III*", "II*"};
static const char *const locus_names[] = {"point", "vertical line", "line"};
const char *const explained_topic_names[] = {"count", "local", "series", "curve", "roots", "group"};
static const char *const work_names[] = {"sum",      "difference",       "negative",
                                         "multiple", "order of a point", "logarithm",
                                         "order",    "structure"};
const char *const form_shape_names[] = {"constant", "linear", "alternating", "pure cusp"};

static bool has_prime(const void *owner)
{
    return ((const step *)owner)->p != NULL;
}

static bool is_at_node(const void *owner)
{
    return ((const step *)owner)->as.depth.m != 0;
}

static bool refines_x(const void *owner)
{
    return ((const step *)owner)->as.refinement.refines_x;
}

static bool refines_y(const void *owner)
{
    return ((const step *)owner)->as.refinement.refines_y;
}

static bool is_deep(const void *owner)
{
    return ((const step *)owner)->as.ramified.epsilon != 0;
}

static bool substitutes(const void *owner)
{
    return ((const root_step *)owner)->content > 0;
}

static bool has_point(const void *owner)
{
    return ((const group_task *)owner)->kind <= WORK_LOGARITHM;
}

static bool has_two_points(const void *owner)
{
    const group_work_kind kind = ((const group_task *)owner)->kind;
    return kind <= WORK_DIFFERENCE || kind == WORK_LOGARITHM;
}

static bool gives_point(const void *owner)
{
    return ((const group_task *)owner)->kind <= WORK_MULTIPLE;
}

/* clang-format off */
/* NOLINTNEXTLINE(bugprone-macro-parentheses): they are members */
#define OF(part, member) FIELD_AS(#member, step, as.part.member)

static const shape substitution_shape = SHAPE_AS(LAYOUT_ARRAY, substitution,
    {FIELD(substitution, a)}, {FIELD(substitution, b)}, {FIELD(substitution, c)});

static const shape step_share_shape = SHAPE(step_share,
    {NESTED("count", step_share, count, amount_form)},
    {FIELD(step_share, multiplicity)},
    {NESTED("adds", step_share, adds, amount_form)});

static const shape step_congruence_shape = SHAPE(step_congruence,
    {NESTED("substitution", step_congruence, whole, substitution)},
    {NESTED("move", step_congruence, move, substitution), .flags = UNSHOWN},
    {INTEGERS("congruence", step_congruence, coefficients)},
    {FIELD(step_congruence, multiplicity)},
    {NESTED("solutions", step_congruence, solutions, amount_form)});

static const shape step_stage_shape = SHAPE(step_stage,
    {FIELD(step_stage, name)},
    {LIST_OF("polynomial", step_stage, f, polynomial_term)},
    {NESTED("weight", step_stage, weight, amount_form)},
    {FIELD_AS("known", step_stage, is_known)});

static const shape zero_locus_shape = SHAPE(zero_locus,
    {CHOICE("kind", zero_locus, kind, locus_names)},
    {FIELD(zero_locus, x0)}, {FIELD(zero_locus, y0)}, {FIELD(zero_locus, slope)});

static const shape of_plain = {sizeof(step), LAYOUT_OBJECT, (const field[]){{0}}};
static const shape of_enumeration = SHAPE(step, {OF(enumeration, size)}, {OF(enumeration, value)});
static const shape of_factors = SHAPE(step,
    {OF(factors, modulus)}, {LIST_OF("factors", step, as.factors.powers, amount_form)});
static const shape of_product = SHAPE(step,
    {INTEGERS("parts", step, as.product.parts)}, {OF(product, value)},
    {OF(product, root), .flags = OMIT_NULL});
static const shape of_short_model = SHAPE(step,
    {OF(short_model, c4)}, {OF(short_model, c6)}, {OF(short_model, A)}, {OF(short_model, B)});
static const shape of_sum = SHAPE(step,
    {LIST_OF("parts", step, as.sum.parts, amount_form)},
    {NESTED("total", step, as.sum.total, amount_form)});
static const shape of_trace = SHAPE(step, {OF(trace, points)}, {OF(trace, trace)});
static const shape of_good = SHAPE(step,
    {OF(good, trace)}, {OF(good, points)},
    {CHOICE("algorithm", step, as.good.algorithm, trace_algorithm_names)});
static const shape of_smooth = SHAPE(step, {FIELD_AS("smooth", step, as.smooth.points)});

static const shape of_node = SHAPE(step,
    {OF(node, double_root)}, {OF(node, simple_root)}, {OF(node, m)});
static const shape of_tangents = SHAPE(step,
    {OF(tangents, double_root)}, {OF(tangents, slope_squared)}, {OF(tangents, eta)},
    {OF(tangents, smooth)});
static const shape of_depth = SHAPE(step, {OF(depth, m), .applies = is_at_node});

static const shape of_row = SHAPE(step,
    {OF(row, v_A)}, {OF(row, v_B)}, {OF(row, row)}, {OF(row, h)}, {OF(row, exponent)});
static const shape of_ending = SHAPE(step, {OF(ending, constant)});
static const shape of_simple_roots = SHAPE(step,
    {OF(simple_roots, a)}, {OF(simple_roots, b)}, {OF(simple_roots, D)},
    {INTEGERS("roots", step, as.simple_roots.roots)}, {OF(simple_roots, R)});
static const shape of_double_root = SHAPE(step,
    {OF(double_root, a)}, {OF(double_root, b)}, {OF(double_root, D)},
    {OF(double_root, double_root)}, {OF(double_root, simple_root)}, {OF(double_root, m)});
static const shape of_ramified = SHAPE(step,
    {OF(ramified, m)}, {OF(ramified, epsilon), .flags = ZERO_IS_NULL},
    {OF(ramified, m_is_odd), .flags = OMIT_NULL, .applies = is_deep},
    {OF(ramified, character_of), .flags = OMIT_NULL, .applies = is_deep});
static const shape of_scalings = SHAPE(step, {OF(scalings, t)});

static const shape of_level = SHAPE(step, {OF(level, smooth)}, {OF(level, singular)});
static const shape of_refinement = SHAPE(step,
    {OF(refinement, refines_x), .flags = UNSHOWN}, {OF(refinement, refines_y), .flags = UNSHOWN},
    {OF(refinement, x0), .applies = refines_x}, {OF(refinement, y0), .applies = refines_y},
    {OF(refinement, slope)}, {OF(refinement, content)});
static const shape of_rest = SHAPE(step, {OF(rest, levels)});

static const shape of_zeros = SHAPE(step,
    {OF(zeros, smooth)}, {FIELD_AS("singular_points", step, as.zeros.points)},
    {FIELD_AS("singular_lines", step, as.zeros.lines)},
    {LIST_OF("loci", step, as.zeros.loci, zero_locus), .flags = UNSHOWN},
    {LIST_OF("arrivals", step, as.zeros.arrivals, amount_form), .flags = UNSHOWN});
static const shape of_last_zeros = SHAPE(step,
    {LIST_OF("arrivals", step, as.zeros.arrivals, amount_form), .flags = UNSHOWN});
static const shape of_common = SHAPE(step, {OF(common, content)}, {OF(common, unit)});
static const shape of_branch = SHAPE(step,
    {NESTED("locus", step, as.branch.locus, zero_locus)}, {OF(branch, content)}, {OF(branch, unit)});
static const shape of_sequel = SHAPE(step,
    {FIELD_AS("congruences", step, as.sequel.stages)},
    {FIELD_AS("substitutions", step, as.sequel.loci)}, {OF(sequel, repeats)});

static const shape of_base_field = SHAPE(step,
    {OF(base_field, trace)}, {OF(base_field, points)},
    {CHOICE("reduction", step, as.base_field.reduction, reduction_names)});
static const shape of_model = SHAPE(step,
    {OF(model, is_transposed)}, {LIST_OF("a", step, as.model.a, polynomial_term)},
    {LIST_OF("D", step, as.model.D, polynomial_term)}, {INTEGERS("model", step, as.model.coefficients)},
    {OF(model, order)}, {OF(model, at_infinity)}, {OF(model, poles)}, {OF(model, count)});
static const shape of_repeated = SHAPE(step,
    {OF(repeated, factor)}, {LIST_OF("base", step, as.repeated.base, polynomial_term)},
    {OF(repeated, exponent)}, {OF(repeated, base_k)},
    {NESTED("base_count", step, as.repeated.base_count, amount_form)});
static const shape of_extension = SHAPE(step,
    {INTEGERS("terms", step, as.extension.first_terms), .flags = OMIT_ZERO},
    {OF(extension, trace)}, {OF(extension, s)}, {OF(extension, value)});

static const shape of_packing = SHAPE(step,
    {OF(packing, n)}, {OF(packing, cells)}, {OF(packing, a)}, {OF(packing, m)}, {OF(packing, T)},
    {OF(packing, w)}, {OF(packing, bits)}, {OF(packing, weight)}, {OF(packing, value)},
    {LIST_OF("F", step, as.packing.F, polynomial_term), .flags = OMIT_ZERO},
    {FIELD_AS("products", step, as.packing.products), .flags = OMIT_ZERO});
static const shape of_power = SHAPE(step,
    {OF(power, a)}, {OF(power, b)}, {OF(power, e)}, {OF(power, w)}, {OF(power, bits)});
static const shape of_digit = SHAPE(step, {OF(digit, index)}, {OF(digit, digit)}, {OF(digit, r)});
static const shape of_recentring = SHAPE(step,
    {OF(recentring, r)}, {OF(recentring, trace)}, {OF(recentring, points)});
static const shape of_field_term = SHAPE(step,
    {OF(field_term, W), .flags = OMIT_NULL}, {OF(field_term, t), .flags = OMIT_NULL},
    {OF(field_term, bits), .flags = OMIT_NULL}, {OF(field_term, h), .flags = OMIT_NULL},
    {OF(field_term, i), .flags = OMIT_NULL}, {OF(field_term, value)});
static const shape of_power_term = SHAPE(step,
    {OF(power_term, t)}, {OF(power_term, l)}, {OF(power_term, value)});

static const shape of_invariants = SHAPE(step,
    {OF(invariants, c4)}, {OF(invariants, c6)}, {OF(invariants, discriminant)});
static const shape of_reduction = SHAPE(step,
    {CHOICE("reduction", step, as.reduction.type, reduction_names)});
static const shape of_minimal = SHAPE(step,
    {OF(minimal, t)}, {INTEGERS("model", step, as.minimal.model)});
static const shape of_tate = SHAPE(step,
    {CHOICE("test", step, as.tate.question, tate_question_names)}, {OF(tate, e)},
    {INTEGERS("polynomial", step, as.tate.polynomial)}, {INTEGERS("roots", step, as.tate.roots)},
    {OF(tate, repeated)}, {INTEGERS("equation", step, as.tate.equation)});
static const shape of_fibre = SHAPE(step,
    {CHOICE("type", step, as.fibre.found.type, kodaira_type_names)},
    {FIELD_AS("n", step, as.fibre.found.index)},
    {FIELD_AS("tamagawa", step, as.fibre.found.tamagawa)},
    {FIELD_AS("conductor_exponent", step, as.fibre.found.conductor_exponent)}, {OF(fibre, v_disc)});
static const shape of_series = SHAPE(step,
    {CHOICE("shape", step, as.series.shape, form_shape_names)},
    {OF(series, u)}, {OF(series, v)}, {OF(series, from)},
    {INTEGERS("counts", step, as.series.counts)},
    {INTEGERS("numerator", step, as.series.numerator)},
    {INTEGERS("denominator", step, as.series.denominator)});
static const shape of_system = SHAPE(step,
    {OF(system, congruences)}, {OF(system, shown)}, {OF(system, content)}, {OF(system, is_exact)},
    {INTEGERS("numerator", step, as.system.numerator)},
    {INTEGERS("denominator", step, as.system.denominator)},
    {INTEGERS("counts", step, as.system.counts)}, {OF(system, from)},
    {NESTED("density", step, as.system.density, ratio)}, {OF(system, is_unbounded)});
static const shape step_link_shape = SHAPE(step_link,
    {FIELD(step_link, refines_x)}, {FIELD(step_link, refines_y)},
    {FIELD(step_link, x0)}, {FIELD(step_link, y0)}, {FIELD(step_link, slope)},
    {FIELD(step_link, content)}, {FIELD(step_link, multiplicity)}, {FIELD(step_link, next)});
static const shape of_state = SHAPE(step,
    {OF(state, number)}, {LIST_OF("terms", step, as.state.f, polynomial_term)}, {OF(state, is_exact)},
    {OF(state, smooth)}, {OF(state, loci)}, {LIST_OF("branches", step, as.state.links, step_link)});

static const shape root_branch_shape = SHAPE(root_branch,
    {FIELD(root_branch, number)}, {INTEGERS("coefficients", root_branch, g)},
    {FIELD(root_branch, exponent)}, {FIELD(root_branch, offset)}, {FIELD(root_branch, scale)});
static const shape root_step_shape = SHAPE(root_step,
    {NESTED("at", root_step, at, root_branch)},
    {INTEGERS("simple", root_step, simple), .flags = OMIT_ZERO},
    {INTEGERS("multiple", root_step, multiple), .flags = OMIT_ZERO},
    {FIELD(root_step, root), .flags = OMIT_NULL}, {FIELD(root_step, centre), .flags = OMIT_NULL},
    {FIELD(root_step, digits), .flags = OMIT_ZERO}, {FIELD(root_step, order), .flags = OMIT_ZERO},
    {INTEGERS("expanded", root_step, expanded), .flags = OMIT_ZERO},
    {FIELD(root_step, content), .flags = OMIT_ZERO},
    {NESTED("next", root_step, next, root_branch), .flags = OMIT_NULL, .applies = substitutes});
static const shape of_roots = SHAPE(step, {NESTED(NULL, step, as.roots.found, root_step)});

static const shape *shape_of_kind(const void *owner)
{
    static const shape *const shapes[STEP_KIND_COUNT] = {
#define STEP(kind, member, name, rule) &of_##member,
#include "steps/step.def"
#undef STEP
    };
    return shapes[((const step *)owner)->kind];
}

const shape step_shape = SHAPE(step,
    {CHOICE("rule", step, kind, step_rules)},
    {CHOICE("kind", step, kind, step_names)},
    {FIELD(step, p), .flags = OMIT_NULL},
    {FIELD(step, k), .flags = OMIT_NULL, .applies = has_prime},
    {NESTED(NULL, step, congruence, step_congruence)},
    {NESTED(NULL, step, stage, step_stage)},
    {.type = FIELD_VARIANT, .variant = shape_of_kind},
    {NESTED(NULL, step, share, step_share)},
    {LIST_OF("inner", step, inner, step), .flags = UNSHOWN});

static const shape kept_point_shape = SHAPE(kept_point, {FIELD(kept_point, x)}, {FIELD(kept_point, y)});

static const shape group_at_prime_shape = SHAPE(group_at_prime,
    {FIELD(group_at_prime, p)}, {FIELD(group_at_prime, k)},
    {FIELD(group_at_prime, solutions)}, {FIELD(group_at_prime, order)},
    {INTEGERS("order_primes", group_at_prime, order_primes)},
    {FIELD(group_at_prime, point_order)}, {FIELD(group_at_prime, lifted_order)});

const shape group_task_shape = SHAPE(group_task,
    {CHOICE("kind", group_task, kind, work_names)},
    {LIST_OF("coefficients", group_task, coefficients, value), .flags = UNSHOWN},
    {FIELD_AS("modulus", group_task, n)},
    {FIELD(group_task, degree), .flags = OMIT_ZERO},
    {INTEGERS("hints", group_task, hints), .flags = UNSHOWN},
    {NESTED("P", group_task, P, kept_point), .flags = OMIT_NULL, .applies = has_point},
    {NESTED("Q", group_task, Q, kept_point), .flags = OMIT_NULL, .applies = has_two_points},
    {NESTED("result", group_task, result, kept_point), .flags = OMIT_NULL, .applies = gives_point},
    {FIELD(group_task, number), .flags = OMIT_NULL},
    {LIST_OF("primes", group_task, primes, group_at_prime), .flags = UNSHOWN},
    {LIST_OF("field_steps", group_task, field_steps, step), .flags = UNSHOWN},
    {INTEGERS("orders", group_task, orders), .flags = OMIT_ZERO},
    {LIST_OF("generators", group_task, generators, kept_point), .flags = OMIT_ZERO});

const shape root_problem_shape = SHAPE(root_problem,
    {FIELD(root_problem, unknown)},
    {INTEGERS("coefficients", root_problem, coefficients)},
    {FIELD(root_problem, denominator)},
    {FIELD(root_problem, modulus)});

const shape explanation_shape = SHAPE(explanation,
    {NESTED("subject", explanation, subject, count_subject)},
    {INTEGERS("primes", explanation, primes)},
    {FIELD(explanation, value)},
    {LIST_OF("steps", explanation, steps, step)},
    {CHOICE("topic", explanation, topic, explained_topic_names)},
    {FIELD(explanation, asked_for_term)},
    {FIELD(explanation, shows_term)},
    {LIST_OF("tasks", explanation, tasks, group_task)},
    {NESTED("roots", explanation, roots, root_problem)},
    {FIELD(explanation, is_complete)});
/* clang-format on */
