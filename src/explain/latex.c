/* A derivation as a handout. */
#include <string.h>

#include "explain/explain.h"
#include "render/typeset.h"

static void add_latex(text *out, const char *words)
{
    typeset_prose(out, words);
}

void explain_as_latex(text *out, const explanation *of, told_list steps)
{
    text words = {0};
    explain_title(&words, of);
    text_add(out, "\\documentclass{article}\n\\usepackage{amsmath}\n\\begin{document}\n\\sloppy\n"
                  "\\subsection*{");
    add_latex(out, text_view(&words));
    text_add(out, "}\n");
    text_truncate(&words, 0);
    explain_letters(&words, of);
    add_latex(out, text_view(&words));
    text_add(out, "\n\\begin{enumerate}\n");
    EACH (told, t, steps) {
        text_addf(out, "\\item[%s%s] ", t->number, strchr(t->number, '.') != NULL ? "" : ".");
        add_latex(out, t->wording);
        if (strcmp(t->rule, "Arithmetic") != 0)
            text_addf(out, " \\emph{(%s)}", t->rule);
        text_add_char(out, '\n');
    }
    text_add(out,
             "\\end{enumerate}\n\\noindent The numbered results are those of B.~Dumitru and "
             "M.~Prunescu,\n\\emph{Short arithmetic terms for the cardinality of elliptic curves\n"
             "over rings of remainder classes and over finite fields}.\n\\end{document}\n");
    text_clear(&words);
}
