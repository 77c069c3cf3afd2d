/* The shapes of the types that several commands show. */
#ifndef ECTERM_RENDER_SHAPES_H
#define ECTERM_RENDER_SHAPES_H

#include "arith/ratio.h"
#include "count/request.h"
#include "count/solutions.h"
#include "lang/outcome.h"
#include "render/gloss.h"
#include "render/notation.h"
#include "render/shape.h"
#include "steps/step.h"
#include "term/sizes.h"

extern const shape ratio_shape, amount_form_shape, integer_size_shape, polynomial_term_shape,
    plane_curve_shape, count_subject_shape, solution_shape, solution_set_shape, assignment_shape,
    gloss_shape;

/* step_shapes.c */
extern const shape step_shape, explanation_shape, group_task_shape, root_problem_shape;

extern const char *const size_source_names[SIZE_MEASURED + 1];
extern const char *const explained_topic_names[OF_GROUP + 1];
extern const char *const form_shape_names[FORM_PURE_CUSP + 1];
extern const char *const trace_algorithm_names[BY_CORNACCHIA + 1];

/* The command that asks each question. */
extern const char *const question_commands[QUESTION_LIFT + 1];

#endif
