/* A sheet of exercises in LaTeX, with the answer key on a page of its own. */
#include "commands/shared/sheet.h"
#include "lang/written.h"
#include "render/typeset.h"

static void add_questions(text *out, const exercise_sheet *sheet)
{
    text_add(out, "\\section*{Exercises}\n");
    typeset_sentence(out, sheet->preamble);
    text_add(out, "\\begin{enumerate}\n\\setlength{\\itemsep}{3ex}\n");
    EACH (exercise, item, sheet->exercises) {
        text_add(out, "\\item{} ");
        typeset_sentence(out, item->question);
    }
    text_add(out, "\\end{enumerate}\n");
}

static void add_answer(text *out, const exercise *item)
{
    text answer = {0};
    value_write_bare(&answer, item->answer, (value_style){0});
    text_add_char(&answer, '.');
    text_add(out, "\\item Answer: {\\bfseries\\boldmath ");
    typeset_sentence(out, text_view(&answer));
    text_add(out, "}");
    typeset_sentence(out, item->reasoning);
    text_add(out, "\\par{\\small\\raggedright To check it: ");
    typeset_typed(out, item->statements);
    text_add(out, "\\par}\n");
    text_clear(&answer);
}

void sheet_handout(text *out, const void *data)
{
    const exercise_sheet *sheet = data;
    typeset_begin(out);
    add_questions(out, sheet);
    text_add(out, "\\newpage\n\\section*{Answer key}\n\\begin{enumerate}\n");
    EACH (exercise, item, sheet->exercises)
        add_answer(out, item);
    text_add(out, "\\end{enumerate}\n");
    typeset_end(out);
}
