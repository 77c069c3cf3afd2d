#include "commands/shared/explaining.h"

#include "base/memory.h"
#include "explain/explain.h"

typedef enum { AS_TEXT, AS_LATEX } explain_format;

static const char *const format_names[] = {"text", "latex"};

typedef step told_step;
typedef explanation explained_result;

typedef struct {
    const explanation *of;
    mpz_srcptr value;
    integer_list curve;
    step_list steps; /* flattened */
    explain_format format;
} explain_report;

static void write_sentences(text *out, const void *owner)
{
    step_sentences(out, owner);
}

static bool is_latex(const void *owner)
{
    return ((const explain_report *)owner)->format == AS_LATEX;
}

static void write_latex(text *out, const void *owner)
{
    const explain_report *r = owner;
    explain_as_latex(out, r->of, r->steps);
}

/* clang-format off */
static const shape told_step_shape = SHAPE(told_step,
    {.type = FIELD_STRUCT, .shape = &step_shape},
    {DERIVED("text", write_sentences)});

static const shape explained_result_shape = SHAPE(explanation,
    {CHOICE("command", explanation, subject.question, question_commands)},
    {NESTED(NULL, explanation, subject, count_subject)},
    {INTEGERS("coefficients", explanation, subject.coefficients)},
    {INTEGERS("primes", explanation, primes)});

static const shape explain_report_shape = SHAPE(explain_report,
    {NESTED("of", explain_report, of, explained_result)},
    {INTEGERS("curve", explain_report, curve)},
    {FIELD(explain_report, value)},
    {LIST_OF("steps", explain_report, steps, told_step)},
    {CHOICE("format", explain_report, format, format_names)},
    {DERIVED("latex", write_latex), .flags = OMIT_NULL, .applies = is_latex});
/* clang-format on */

bool explaining_parse(expr *call, parser *p)
{
    return !parser_accept_word(p, "as") ||
           form_add(call, parse_word(p, format_names, LENGTH_OF(format_names), "format"));
}

static void show(const canvas *c, const void *data)
{
    const explain_report *r = data;
    if (is_latex(r))
        write_latex(c->out, r);
    else
        explain_all(c, r->of, r->steps);
}

bool explaining_run(const expr *call, evaluator *e)
{
    static const report_form looks[] = {
        [AS_TEXT] = {.shape = &explain_report_shape, .show = show},
        [AS_LATEX] = {.shape = &explain_report_shape, .show = show, .keeps_lines = true}};
    const explanation *last = e->state->last.explained;
    if (last == NULL)
        return FAIL(e->failure, FAILURE_DOMAIN,
                    "there is nothing to explain yet; run a count, a trace or a lift first");
    const explain_report r = {last, last->value, last->subject.coefficients,
                              steps_flatten(e->pool, &last->steps),
                              call->first != NULL ? (explain_format)call->first->tag : AS_TEXT};
    REPORT(e, &looks[r.format], &r);
    return true;
}
