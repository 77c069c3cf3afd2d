/* A derivation as a handout. It needs no package beyond amsmath, and is all ASCII. */
#include <ctype.h>
#include <string.h>

#include "base/memory.h"
#include "base/utf8.h"
#include "explain/explain.h"

static const char *const symbols[][2] = {
    {"−", "-"},
    {"·", "\\cdot"},
    {"≡", "\\equiv"},
    {"≤", "\\le"},
    {"≥", "\\ge"},
    {"…", "\\dots"},
    {"∞", "\\infty"},
    {"±", "\\pm"},
    {"Δ", "\\Delta"},
    {"δ", "\\delta"},
    {"η", "\\eta"},
    {"ε", "\\varepsilon"},
    {"χ", "\\chi"},
    {"√", "\\surd"},
    {"⌊", "\\lfloor"},
    {"⌋", "\\rfloor"},
    {"HW", "\\mathrm{HW}"},
    {"*", "^*"},
    {"  (mod ", "\\quad(\\mathrm{mod}\\ "},
    {" digits)", "\\text{ digits})"},
};

static const char *add_script(text *out, const char *at, char mark, int (*digit_of)(uint32_t))
{
    text_addf(out, "%c{", mark);
    for (const char *next = at; *next != '\0' && digit_of(utf8_next(&next)) >= 0;)
        text_addf(out, "%d", digit_of(utf8_next(&at)));
    text_add_char(out, '}');
    return at;
}

/* Translates the symbol at `at`, if it is one. */
static const char *add_symbol(text *out, const char *at)
{
    const char *next = at;
    const uint32_t code = utf8_next(&next);
    if (utf8_superscript_digit(code) >= 0)
        return add_script(out, at, '^', utf8_superscript_digit);
    if (utf8_subscript_digit(code) >= 0)
        return add_script(out, at, '_', utf8_subscript_digit);
    for (size_t i = 0; i < LENGTH_OF(symbols); i++) {
        if (starts_with(at, symbols[i][0])) {
            const char *spelling = symbols[i][1];
            text_addf(out, "%s%s", spelling, isalpha(spelling[strlen(spelling) - 1]) ? " " : "");
            return at + strlen(symbols[i][0]);
        }
    }
    return at;
}

static void add_latex(text *out, const char *at)
{
    bool in_math = false;
    bool in_script = false; /* within ^(...) or _(...) */
    for (text symbol = {0}; *at != '\0'; text_clear(&symbol), symbol = (text){0}) {
        const char *after = add_symbol(&symbol, at);
        if (after > at) {
            text_addf(out, in_math ? "%s" : "${}%s$", text_view(&symbol));
            at = after;
            continue;
        }
        if (*at == '_' && !in_math) {
            text_add(out, "\\_");
        } else if (*at == '\n') {
            text_add(out, in_math ? "\n\\]\n" : "\n\\[\n");
        } else if (in_math && (*at == '^' || *at == '_') && at[1] == '(') {
            text_addf(out, "%c{", *at++);
            in_script = true;
        } else {
            text_add_char(out, (char)(in_script && *at == ')' ? '}' : *at));
            in_script = in_script && *at != ')';
        }
        in_math = in_math != (*at == '\n' || *at == '$');
        at++;
    }
    text_add(out, in_math ? "\n\\]" : "");
}

void explain_as_latex(text *out, const explanation *of, step_list steps)
{
    text words = {0};
    explain_title(&words, of);
    text_add(out, "\\documentclass{article}\n\\usepackage{amsmath}\n\\begin{document}\n\\sloppy\n"
                  "\\subsection*{");
    add_latex(out, text_view(&words));
    text_add(out, "}\n\\begin{enumerate}\n");
    EACH (step, s, steps) {
        text_truncate(&words, 0);
        step_wording(&words, s);
        text_add(out, "\\item ");
        add_latex(out, text_view(&words));
        text_addf(out, " \\emph{(%s)}\n", step_rules[s->kind]);
    }
    text_add(out,
             "\\end{enumerate}\n\\noindent The numbered results are those of B.~Dumitru and "
             "M.~Prunescu,\n\\emph{Short arithmetic terms for the cardinality of elliptic curves\n"
             "over rings of remainder classes and over finite fields}.\n\\end{document}\n");
    text_clear(&words);
}
