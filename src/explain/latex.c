/* A derivation as a handout. */
#include <math.h>
#include <string.h>

#include "explain/explain.h"
#include "render/typeset.h"

static const double INDENT_EM = 1.5, DEEPEST_EM = 4.5, DIGIT_EM = 0.5;

static int depth_of(const char *number)
{
    int depth = 0;
    for (; *number != '\0'; number++)
        depth += *number == '.';
    return depth;
}

/* A page is wide enough for a formula that takes several lines on the screen, and it has no
   prompt. */
static void add_wording(text *out, const told *t)
{
    const char *pointer = t->pointer != NULL ? strstr(t->wording, t->pointer) : NULL;
    text joined = {0};
    for (const char *at = t->wording; *at != '\0'; at += at == pointer ? strlen(t->pointer) : 1)
        if (at != pointer)
            text_add_bytes(&joined, starts_with(at, "\n=") ? " " : at, 1);
    typeset_prose(out, text_view(&joined));
    text_clear(&joined);
}

/* Each step is a list of its own, since LaTeX nests its lists only a few deep. */
static void add_step(text *out, const told *t, int top_depth)
{
    const int depth = depth_of(t->number);
    const double label = fmax(1.5, DIGIT_EM * (double)strlen(t->number));
    const double indent = fmin(INDENT_EM * (depth - top_depth), DEEPEST_EM);
    text_addf(out,
              "\\begin{list}{}{\\leftmargin=%.1fem \\labelwidth=%.1fem \\topsep=3pt}\n"
              "\\item[\\textbf{%s%s}] ",
              indent + label + DIGIT_EM, label, t->number, depth > 0 ? "" : ".");
    add_wording(out, t);
    if (strcmp(t->rule, "Arithmetic") != 0) {
        text_add(out, " \\emph{(");
        typeset_prose(out, t->rule);
        text_add(out, ")}");
    }
    text_add(out, "\n\\end{list}\n");
}

static bool cites_paper(told_list steps)
{
    EACH (told, t, steps)
        if (strpbrk(t->rule, "0123456789") != NULL)
            return true;
    return false;
}

void explain_as_latex(text *out, const explanation *of, const char *opened, told_list steps)
{
    const char *first = steps.count > 0 ? steps.items[0].number : "1";
    text words = {0};
    typeset_begin(out);
    explain_title(&words, of);
    text_add(out, "{\\large\\bfseries\\boldmath\\raggedright ");
    typeset_prose(out, text_view(&words));
    text_add(out, "\\par}\\medskip\n");
    text_truncate(&words, 0);
    explain_letters(&words, of);
    typeset_prose(out, text_view(&words));
    if (opened != NULL && steps.count > 0)
        text_addf(out, "\nThis is step %s in smaller steps.", opened);
    else if (opened != NULL)
        text_addf(out, "\nStep %s needs only school arithmetic, so it has no smaller steps.",
                  opened);
    text_add(out, "\n");
    EACH (told, t, steps)
        add_step(out, t, depth_of(first));
    if ((of->topic != OF_GROUP && of->topic != OF_ROOTS && of->subject.plane == NULL) ||
        cites_paper(steps))
        text_add(out, "\\medskip The numbered results are those of B.~Dumitru and M.~Prunescu,\n"
                      "\\emph{Short arithmetic terms for the cardinality of elliptic curves\n"
                      "over rings of remainder classes and over finite fields}.\n");
    typeset_end(out);
    text_clear(&words);
}
