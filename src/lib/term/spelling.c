#include "term/spelling.h"

#include <ctype.h>
#include <string.h>

#include "base/memory.h"
#include "term/compile.h"
#include "term/native.h"
#include "term/reserved.h"

enum { WIDEST_NAME = 40, LETTERS_TOGETHER = 8 };

typedef struct {
    const term_graph *graph;
    const map *terms;
    dialect dialect;
    map holders[2]; /* from a spelling to the variable, and to the function, that has it */
} speller;

double latex_name_width(const char *name)
{
    double width = 0;
    for (; *name != '\0'; name++)
        width += strchr("MW", *name) != NULL             ? 2.2
                 : isupper(*name) || strchr("mw", *name) ? 1.8
                                                         : 1.15;
    return width;
}

/* Letter for letter, in a font that nothing else is set in. A long name may be broken. */
static void spell_verbatim(text *out, const char *name)
{
    const bool breaks = latex_name_width(name) > WIDEST_NAME;
    text_add(out, "\\mathtt{");
    for (size_t i = 0; name[i] != '\0'; i++) {
        if (breaks && i > 0 && i % LETTERS_TOGETHER == 0)
            text_add(out, "}\\allowbreak\\mathtt{");
        text_addf(out, name[i] == '_' ? "\\%c" : "%c", name[i]);
    }
    text_add_char(out, '}');
}

/* The stem, with what follows an underscore or a single letter as its subscript. */
static void spell_in_latex(text *out, const char *name, bool is_function)
{
    static const char greek[] = " alpha beta delta epsilon eta kappa Delta ";
    if (latex_name_width(name) > WIDEST_NAME) {
        spell_verbatim(out, name);
        return;
    }
    size_t stem = is_function ? strlen(name) : strcspn(name, "_");
    if (isalpha(name[0]) && isdigit(name[1]))
        stem = 1;
    if (stem == 0)
        stem = strlen(name);
    char *head = memory_copy(name, stem);
    const bool is_greek = is_listed(head, greek);
    const bool is_word = !is_greek && !(isalpha(name[0]) && stem == 1);
    text_add(out, is_greek ? "\\" : !is_word ? "" : is_function ? "\\operatorname{" : "\\mathit{");
    for (size_t i = 0; i < stem; i++)
        text_addf(out, name[i] == '_' ? "\\%c" : "%c", name[i]);
    text_add(out, is_word ? "}" : "");
    free(head);

    const char *rest = name + stem + (name[stem] == '_' && name[stem + 1] != '\0');
    if (*rest == '\0')
        return;
    text_add(out, "_{\\mathrm{");
    for (; *rest != '\0'; rest++)
        text_add_char(out, (char)(*rest == '_' ? ',' : *rest));
    text_add(out, "}}");
}

/* Where gp's own function of that name is not ecterm's. Its isprime looks for a proof, which can
   take hours; export.c defines the other two. */
static const char *native_in_gp(const char *name)
{
    static const char *const others[][2] = {
        {"isprime", "ispseudoprime"}, {"nextprime", "next_prime"}, {"binomial", "binomial_"}};
    for (size_t i = 0; i < LENGTH_OF(others); i++)
        if (strcmp(name, others[i][0]) == 0)
            return others[i][1];
    return name;
}

/* The language's words, and those that the helpers of export.c have or use. A name may hide any
   other built-in of Python's, as no term calls one, and programs rely on a def called sum being
   sum. */
static bool is_reserved(const speller *s, name_kind kind, const char *name)
{
    if (s->dialect == DIALECT_GP)
        return is_listed(name, " I O monus floor_div floor_mod next_prime ") ||
               (kind == NAME_FUNCTION && is_gp_word(name));
    const bool is_global = kind == NAME_FUNCTION || map_get(&s->graph->variables, name) != NULL;
    return is_python_keyword(name) ||
           is_listed(name, " abs all any bin int math monus pow range ") ||
           (is_global && is_listed(name, " ValueError max min print "));
}

/* The spelling that a name has unless another name has it too. */
static void spell(text *out, const speller *s, name_kind kind, const char *name)
{
    const bool gp = s->dialect == DIALECT_GP;
    const bool is_native = native_find(name) != NULL;
    if (s->dialect == DIALECT_LATEX) {
        spell_in_latex(out, name, kind == NAME_FUNCTION);
    } else if (kind == NAME_FUNCTION && is_native) {
        text_add(out, gp ? native_in_gp(name) : name);
    } else {
        /* In gp every word of the user's for a value is marked, so that no release can take it. */
        const bool is_taken =
            kind != NAME_FUNCTION && (is_native || map_get(s->terms, name) != NULL ||
                                      (gp && kind == NAME_USERS && name[1] != '\0'));
        const bool marked = is_taken || is_reserved(s, kind, name) || name[strlen(name) - 1] == '_';
        text_addf(out, "%s%s%s", gp && name[0] == '_' ? "u" : "", name, marked ? "_" : "");
    }
}

/* In LaTeX a function and a variable of one name may look alike, as they do in ecterm. */
static bool is_free(const speller *s, name_kind kind, const char *name, const char *spelling)
{
    for (size_t is_function = 0; is_function < 2; is_function++) {
        const char *holder = map_get(&s->holders[is_function], spelling);
        const bool may_share =
            s->dialect == DIALECT_LATEX || is_function == (kind == NAME_FUNCTION);
        if (holder != NULL && !(may_share && strcmp(holder, name) == 0))
            return false;
    }
    return s->dialect != DIALECT_PYTHON || !is_python_keyword(spelling);
}

/* Of two names with one spelling, the first round gives it to the one that it is closer to. */
typedef enum { ROUND_CLOSE, ROUND_USUAL, ROUND_OTHER, ROUND_COUNT } round_kind;

static void settle(speller *s, round_kind round, name_kind kind, map_entry *entry)
{
    const char *name = entry->name;
    const bool latex = s->dialect == DIALECT_LATEX;
    const bool is_close = latex ? strchr(name, '_') != NULL : name[0] != '_';
    if (entry->value != NULL || (round == ROUND_CLOSE && !is_close))
        return;
    text spelling = {0};
    if (round == ROUND_OTHER && latex)
        spell_verbatim(&spelling, name);
    else
        spell(&spelling, s, kind, name);
    while (round == ROUND_OTHER && !latex && !is_free(s, kind, name, spelling.bytes))
        text_add_char(&spelling, '_');
    if (round == ROUND_OTHER || is_free(s, kind, name, spelling.bytes)) {
        entry->value = memory_copy(spelling.bytes, spelling.length);
        map_put(&s->holders[kind == NAME_FUNCTION], spelling.bytes, entry->name);
    }
    text_clear(&spelling);
}

static void gather(spellings *s, const term_graph *graph, dialect language)
{
    for (size_t i = 0; i < graph->natives.count; i++)
        map_put(&s->of[NAME_FUNCTION], graph->natives.entries[i].name, NULL);
    for (size_t i = 0; i < graph->variables.count; i++)
        map_put(&s->of[NAME_USERS], graph->variables.entries[i].name, NULL);
    for (size_t i = graph->terms.count; i-- > 0;) {
        const term *t = ((const graph_term *)graph->terms.entries[i].value)->term;
        const bool is_written =
            language != DIALECT_LATEX || term_is_compiled(t) || i + 1 == graph->terms.count;
        map_put(&s->of[NAME_FUNCTION], t->definition.name, NULL);
        for (size_t k = 0; is_written && k < t->definition.count; k++)
            map_put(&s->of[variable_kind(t)], t->definition.bindings[k].name, NULL);
    }
}

void spellings_init(spellings *s, const term_graph *graph, dialect language, const map *terms)
{
    *s = (spellings){0};
    gather(s, graph, language);
    speller at_work = {.graph = graph, .terms = terms, .dialect = language};
    for (round_kind round = ROUND_CLOSE; round < ROUND_COUNT; round++)
        for (name_kind kind = NAME_FUNCTION; kind < NAME_KINDS; kind++)
            for (size_t i = 0; i < s->of[kind].count; i++)
                settle(&at_work, round, kind, &s->of[kind].entries[i]);
    map_clear(&at_work.holders[0], NULL);
    map_clear(&at_work.holders[1], NULL);
}

void spellings_clear(spellings *s)
{
    for (name_kind kind = NAME_FUNCTION; kind < NAME_KINDS; kind++)
        map_clear(&s->of[kind], free);
}

const char *spelling_of(const spellings *s, name_kind kind, const char *name)
{
    return map_get(&s->of[kind], name);
}

name_kind variable_kind(const term *owner)
{
    return owner != NULL && owner->entry != NULL ? NAME_BUILT_IN : NAME_USERS;
}
