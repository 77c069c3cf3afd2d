/* The results that have a page of their own design in LaTeX. */
#include <string.h>

#include "commands/shared/rendition.h"
#include "render/record.h"
#include "render/typeset.h"

static void add_questions(text *out, record sheet, pool *scratch)
{
    text_add(out, "\\section*{Exercises}\n");
    typeset_sentence(out, record_text(scratch, sheet, "preamble"));
    text_add(out, "\\begin{enumerate}\n\\setlength{\\itemsep}{3ex}\n");
    for (size_t i = 0; i < record_count(sheet, "exercises"); i++) {
        text_add(out, "\\item{} ");
        typeset_sentence(out, record_text(scratch, record_item(sheet, "exercises", i), "question"));
    }
    text_add(out, "\\end{enumerate}\n");
}

static void add_answers(text *out, record sheet, pool *scratch)
{
    text_add(out, "\\newpage\n\\section*{Answer key}\n\\begin{enumerate}\n");
    for (size_t i = 0; i < record_count(sheet, "exercises"); i++) {
        const record exercise = record_item(sheet, "exercises", i);
        text_add(out, "\\item Answer: {\\bfseries\\boldmath ");
        typeset_sentence(out,
                         pool_format(scratch, "%s.", record_text(scratch, exercise, "answer")));
        text_add(out, "}");
        typeset_sentence(out, record_text(scratch, exercise, "reasoning"));
        text_add(out, "\\par{\\small\\raggedright To check it: ");
        typeset_typed(out, record_text(scratch, exercise, "statements"));
        text_add(out, "\\par}\n");
    }
    text_add(out, "\\end{enumerate}\n");
}

bool handout_write(text *out, const exhibit *shown)
{
    const record result = {shown->report.form->shape, shown->report.data};
    pool *scratch = pool_new();
    const bool is_sheet = record_count(result, "exercises") > 0;
    const bool is_term = strcmp(record_text(scratch, result, "format"), "latex") == 0;
    if (is_sheet) {
        add_questions(out, result, scratch);
        add_answers(out, result, scratch);
    } else if (is_term) {
        text_addf(out, "%s\n", record_text(scratch, result, "text"));
    }
    pool_release(scratch);
    return is_sheet || is_term;
}
