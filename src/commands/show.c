#include <inttypes.h>
#include <string.h>

#include "base/suggest.h"
#include "commands/shared/describing.h"
#include "lang/as_term.h"
#include "lang/compiled.h"
#include "render/typeset.h"
#include "term/catalog.h"
#include "term/compile.h"
#include "term/native.h"
#include "term/print.h"

enum { BLINK_BYTES = 1 << 17 };

typedef struct {
    description term;
    dialect format;
    const char *text;
} shown_term;

typedef struct {
    LIST(description) terms;
} term_list;

/* clang-format off */
static const shape shown_term_shape = SHAPE(shown_term,
    {NESTED(NULL, shown_term, term, description)},
    {CHOICE("format", shown_term, format, dialect_names)},
    {FIELD(shown_term, text)});

static const shape term_list_shape = SHAPE(term_list,
    {LIST_OF("terms", term_list, terms, description)});
/* clang-format on */

static bool parse(expr *call, parser *p)
{
    if (parser_at(p, TOKEN_END))
        return true;
    const phrase name = parser_word(p);
    form_add(call, form_of_text(name.text, strlen(name.text), p->token.start));
    parser_advance(p);
    return !parser_accept_word(p, "as") ||
           form_add(call, parse_word(p, dialect_names, DIALECT_COUNT, "format"));
}

static void offer_words(map *words, const state *s, const char *previous)
{
    if (is_same_word(previous, strlen(previous), "as"))
        offer_all(words, dialect_names, DIALECT_COUNT);
    else {
        offer_terms(words, s);
        offer_all(words, (const char *[]){COMPILED_TERM}, 1);
    }
}

/* The heading is a comment of the term's language, so all of it can be pasted. */
static void show_term(const canvas *c, const void *data)
{
    const shown_term *r = data;
    paint(c, TONE_ACCENT);
    say(c, "%s %s",
        r->format == DIALECT_GP      ? "\\\\"
        : r->format == DIALECT_LATEX ? "%"
                                     : "#",
        r->term.name);
    if (r->term.source != NULL)
        say(c, " (%s)", r->term.source);
    put(c, r->term.is_term ? ": " : ": a function, with more than the operations of a term");
    if (r->term.is_term)
        put_operations(c, &r->term);
    if (r->term.is_term && r->term.native.count > 0) {
        put(c, "; run natively: ");
        put_names(c, r->term.native);
    }
    paint(c, TONE_PLAIN);
    say(c, "\n%s\n", r->text);
}

static void terse_term(const canvas *c, const void *data)
{
    say(c, "%s\n", ((const shown_term *)data)->text);
}

static void write_handout(text *out, const void *data)
{
    typeset_begin(out);
    text_addf(out, "%s\n", ((const shown_term *)data)->text);
    typeset_end(out);
}

/* The footnote of the list. Each function is named once. */
static void put_natives(const canvas *c, const term_list *r)
{
    map used = {0};
    EACH (description, d, r->terms)
        for (size_t i = 0; d->is_term && i < d->native.count; i++)
            map_put(&used, d->native.items[i], &used);
    put(c, "* A function that is run natively counts as one operation:\n ");
    for (size_t i = 0; i < used.count; i++)
        say(c, " %s%s", used.entries[i].name, i + 1 < used.count ? "," : "\n");
    map_clear(&used, NULL);
}

static void show_list(const canvas *c, const void *data)
{
    say_in(c, TONE_STRONG, "  %-38s %5s  %s", "term", "ops", "value");
    EACH (description, d, ((const term_list *)data)->terms) {
        put(c, "\n  ");
        put_signature(c, d);
        put_right(c, 46, d->is_term ? brief_format("%" PRId64, d->operations).text : "");
        say(c, "%c %s", d->is_term && d->native.count > 0 ? '*' : ' ',
            d->summary != NULL ? d->summary
            : d->is_term       ? "yours"
                               : "yours, and not a term");
    }
    put(c, "\n");
    put_natives(c, data);
}

static void terse_list(const canvas *c, const void *data)
{
    TERSE_TABLE(c, &description_shape, ((const term_list *)data)->terms);
}

/* The theorems first, then their variants, the helpers, and the user's. */
static bool list_terms(evaluator *e)
{
    static const report_form looks = {&term_list_shape, show_list, terse_list, .keeps_lines = true};
    const map *terms = compiled_terms_if_any(e);
    term_list r = {0};
    bool ok = true;
    for (int role = ROLE_THEOREM; role <= ROLE_HELPER + 1; role++) {
        for (size_t i = 0; ok && i < terms->count; i++) {
            const term *t = term_find(terms, terms->entries[i].name);
            if ((term_is_compiled(t) && role == ROLE_HELPER) ||
                (t->entry != NULL ? (int)t->entry->role : ROLE_HELPER + 1) != role)
                continue;
            term_graph graph;
            if ((ok = graph_init(&graph, t, terms, e->failure)))
                LIST_ADD(e->pool, r.terms, describe(e->pool, &graph));
            graph_clear(&graph);
        }
    }
    REPORT(e, &looks, &r);
    return ok;
}

/* A native function that is a term stands for its expansion. */
static const term *find_term(const expr *name, const map *terms, evaluator *e)
{
    const native *body = native_find(name->name);
    const term *t =
        term_find(terms, body != NULL ? brief_format("%s_term", name->name).text : name->name);
    if (t != NULL && (body == NULL || body->kind == KIND_TERM))
        return t;
    suggestion near = {.typed = name->name};
    for (size_t i = 0; i < terms->count; i++)
        suggestion_offer(&near, terms->entries[i].name);
    FAIL_AT(e, name->offset, FAILURE_DOMAIN, "there is no term %s%s", name->name,
            suggestion_phrase(&near, "; show lists them").text);
    return NULL;
}

/* The current curve's term is among them if the name may need it. */
static const map *terms_for(const char *name, evaluator *e)
{
    const term *known = term_find(&e->state->terms, name);
    if (known != NULL && known->entry != NULL)
        return &e->state->terms;
    return known == NULL && strcmp(name, COMPILED_TERM) == 0
               ? compiled_terms(e->pool, NULL, NULL, e)
               : compiled_terms_if_any(e);
}

static bool divides(const expr *n)
{
    bool found = false;
    for (const expr *operand = n->first; !found && operand != NULL; operand = operand->next)
        found = (n->kind == EXPR_CHAIN && operand != n->first && operand->joint == OP_DIVIDE) ||
                divides(operand);
    return found;
}

static void warn_of_fractions(const term_graph *graph, job *j)
{
    for (size_t i = 0; i < graph->terms.count; i++) {
        const definition *d =
            &((const graph_term *)graph->terms.entries[i].value)->term->definition;
        for (size_t k = d->arity; k <= d->count; k++)
            if (divides(k < d->count ? d->bindings[k].value : d->result.value))
                job_warn(j, "in Python / is written as //, which is the same only where the "
                            "division is exact");
    }
}

/* A program has the values of its variables in it. */
static bool write_term(text *out, const term_graph *graph, dialect format, const map *terms,
                       evaluator *e)
{
    if (!graph->is_term && format != DIALECT_TEXT)
        return FAIL(
            e->failure, FAILURE_DOMAIN,
            "only a term can be written as %s, and %s has more than the operations of a term",
            dialect_names[format], graph_root(graph)->term->definition.name);
    double bytes = 0;
    for (size_t i = 0; i < graph->variables.count; i++) {
        const symbol *variable = state_find(e->state, graph->variables.entries[i].name);
        bytes += variable != NULL ? value_bytes(variable->value) : 0;
    }
    if (format == DIALECT_PYTHON)
        warn_of_fractions(graph, e->job);
    variable_view view;
    scope names = evaluator_scope(&view, e);
    names.terms = terms;
    return job_announce(e->job, "writing the digits", bytes / BLINK_BYTES) &&
           print_term(out, graph, format, &names, e->failure);
}

static bool run(const expr *call, evaluator *e)
{
    static const report_form looks = {&shown_term_shape, show_term, terse_term,
                                      .keeps_lines = true};
    static const report_form in_latex = {&shown_term_shape, show_term, terse_term,
                                         .keeps_lines = true, .handout = write_handout};
    if (call->first == NULL)
        return list_terms(e);
    const map *terms = terms_for(call->first->name, e);
    const term *t = terms != NULL ? find_term(call->first, terms, e) : NULL;
    if (t == NULL)
        return false;
    const dialect format =
        call->first->next != NULL ? (dialect)call->first->next->tag : DIALECT_TEXT;
    text written = {0};
    term_graph graph;
    const bool ok =
        graph_init(&graph, t, terms, e->failure) && write_term(&written, &graph, format, terms, e);
    if (ok) {
        const shown_term r = {describe(e->pool, &graph), format,
                              pool_text(e->pool, text_view(&written), written.length)};
        REPORT(e, format == DIALECT_LATEX ? &in_latex : &looks, &r);
    }
    graph_clear(&graph);
    text_clear(&written);
    return ok;
}

const command show_command = {
    .name = "show",
    .is_reserved = true,
    .synopsis = "show [NAME]",
    .summary = "print a term, or list the terms",
    .usage = "show\nshow NAME [as text|latex|gp|python]",
    .details = "Prints a term with its operation count. The gp and Python forms are whole programs "
               "that define a function of the same name. A name that the language has taken gets "
               "an underscore. The term curve_term is compiled for the current curve.",
    .example = "show prime_field as python",
    .words = "as",
    .offer = offer_words,
    .parse = parse,
    .run = run,
};
