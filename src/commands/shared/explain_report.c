/* Told steps as a result. */
#include "commands/shared/explaining.h"
#include "explain/explain.h"
#include "lang/plane_value.h"

const char *const explain_format_names[] = {"text", "latex"};

typedef explanation explained_result;

static void write_sentences(text *out, const void *owner)
{
    explain_plainly(out, ((const told *)owner)->wording);
}

static bool is_smaller(const void *owner)
{
    return ((const told *)owner)->step == NULL;
}

static void write_kind(text *out, const void *owner)
{
    text_add(out, ((const told *)owner)->claim != NULL ? "small count" : "detail");
}

static bool is_count(const void *owner)
{
    return ((const explanation *)owner)->topic == OF_COUNT;
}

static bool is_in_group(const void *owner)
{
    return ((const explanation *)owner)->topic == OF_GROUP;
}

static bool has_subject(const void *owner)
{
    return !is_in_group(owner) && ((const explanation *)owner)->topic != OF_ROOTS;
}

static void write_command(text *out, const void *owner)
{
    const explanation *of = owner;
    text_add(out, is_count(of) ? question_commands[of->subject.question]
                               : explained_topic_names[of->topic]);
}

static const shape *subject_shape_of(const void *owner);

static bool is_latex(const void *owner)
{
    return ((const explain_report *)owner)->format == AS_LATEX;
}

static bool is_of_plane(const void *owner)
{
    return ((const explain_report *)owner)->of->subject.plane != NULL;
}

static void write_equation(text *out, const void *owner)
{
    plane_write(out, ((const explain_report *)owner)->of->subject.plane);
}

static void write_latex(text *out, const void *owner)
{
    const explain_report *r = owner;
    explain_as_latex(out, r->of, r->number, r->steps);
}

/* clang-format off */
static const shape claim_shape = SHAPE(claim,
    {FIELD(claim, p)},
    {FIELD(claim, k)},
    {INTEGERS("congruence", claim, congruence), .flags = OMIT_ZERO},
    {LIST_OF("polynomial", claim, f, polynomial_term), .flags = OMIT_ZERO},
    {NESTED("solutions", claim, solutions, amount_form)});

static const shape told_shape = SHAPE(told,
    {FIELD(told, number)},
    {NESTED(NULL, told, step, step)},
    {FIELD(told, rule), .flags = OMIT_NULL, .applies = is_smaller},
    {DERIVED("kind", write_kind), .flags = OMIT_NULL, .applies = is_smaller},
    {NESTED(NULL, told, claim, claim)},
    {DERIVED("text", write_sentences)},
    {FIELD(told, opens)});

static const shape counted_shape = SHAPE(explanation,
    {NESTED(NULL, explanation, subject, count_subject)});
static const shape examined_shape = SHAPE(explanation,
    {FIELD_AS("p", explanation, subject.p)});
static const shape solved_shape = SHAPE(explanation,
    {NESTED(NULL, explanation, roots, root_problem)});
static const shape worked_shape = SHAPE(explanation,
    {LIST_OF("work", explanation, tasks, group_task)});

static const shape explained_result_shape = SHAPE(explanation,
    {DERIVED("command", write_command)},
    {.type = FIELD_VARIANT, .variant = subject_shape_of},
    {INTEGERS("coefficients", explanation, subject.coefficients), .flags = OMIT_ZERO,
     .applies = has_subject},
    {INTEGERS("primes", explanation, primes), .flags = OMIT_NULL, .applies = has_subject});

static const shape explain_report_shape = SHAPE(explain_report,
    {NESTED("of", explain_report, of, explained_result)},
    {LIST_OF("curve", explain_report, curve, value), .flags = ZERO_IS_NULL},
    {DERIVED("equation", write_equation), .flags = OMIT_NULL, .applies = is_of_plane},
    {FIELD(explain_report, value)},
    {FIELD(explain_report, number), .flags = OMIT_NULL},
    {LIST_OF("steps", explain_report, steps, told)},
    {CHOICE("format", explain_report, format, explain_format_names)},
    {DERIVED("latex", write_latex), .flags = OMIT_NULL, .applies = is_latex});
/* clang-format on */

static const shape *subject_shape_of(const void *owner)
{
    if (((const explanation *)owner)->topic == OF_ROOTS)
        return &solved_shape;
    return is_count(owner) ? &counted_shape : is_in_group(owner) ? &worked_shape : &examined_shape;
}

static void put_hint(const canvas *c, told_list steps)
{
    EACH (told, t, steps) {
        if (t->opens) {
            say_in(c, TONE_FAINT,
                   "Type why %s for the proof of step %s, or help and a word for its meaning.",
                   t->number, t->number);
            put(c, "\n");
            return;
        }
    }
}

static void show(const canvas *c, const void *data)
{
    const explain_report *r = data;
    if (is_latex(r)) {
        write_latex(c->out, r);
    } else if (r->number != NULL) {
        explain_opened(c, r->number, r->steps);
    } else {
        if (r->result.form != NULL)
            r->result.form->show(c, r->result.data);
        explain_heading(c, r->of);
        explain_list(c, r->steps);
        if (!r->has_all_levels)
            put_hint(c, r->steps);
    }
}

void report_explanation(evaluator *e, explain_report r)
{
    static const report_form looks[] = {[AS_TEXT] = {.shape = &explain_report_shape,
                                                     .show = show,
                                                     .is_read_from_top = true,
                                                     .handout = write_latex},
                                        [AS_LATEX] = {.shape = &explain_report_shape,
                                                      .show = show,
                                                      .keeps_lines = true,
                                                      .handout = write_latex}};
    r.value = r.of->value;
    e->outcome->plane = plane_keep(e->pool, r.of->subject.plane);
    if (r.of->topic == OF_GROUP)
        r.curve = r.of->tasks.items[0].coefficients;
    EACH (mpz_srcptr, a, r.of->subject.coefficients)
        LIST_ADD(e->pool, r.curve, value_keep(e->pool, value_of_integer(*a)));
    REPORT(e, &looks[r.format], &r);
}
