/* def and show. */

#include "base/suggest.h"
#include "shell/commands.h"
#include "term/catalog.h"
#include "term/native.h"
#include "term/print.h"

enum { LIGHT_BITS = 1 << 20 };

/* A program has the values of its variables in it. */
static bool admit_variables(statement *s, const term_graph *graph)
{
    size_t bits = 0;
    for (size_t i = 0; i < graph->variables.count; i++) {
        mpz_srcptr value = map_get(&s->state->variables, graph->variables.entries[i].name);
        bits += value != NULL ? mpz_sizeinbase(value, 2) : 0;
    }
    return bits <= LIGHT_BITS || job_announce_long(s->job, "writing the digits");
}

static bool record_term(record *out, statement *s, const term *t, const dialect *language)
{
    const definition *d = &t->definition;
    const scope names = {&s->state->terms, &s->state->variables};
    text printed = {0};
    term_graph graph;
    const bool ok =
        graph_init(&graph, t, names.terms, &s->job->failure) &&
        (language == NULL || (admit_variables(s, &graph) &&
                              print_term(&printed, &graph, *language, &names, &s->job->failure)));
    record_add_text(out, "name", d->name);
    record *list = record_add_list(out, "parameters");
    for (size_t i = 0; i < d->arity; i++)
        record_add_text(list, NULL, d->bindings[i].name);
    record_add_small(out, "operations", ok ? (int64_t)graph_root(&graph)->operations : 0);
    record_add_text(out, "source", t->entry != NULL ? t->entry->source : NULL);
    record_add_text(out, "summary", t->entry != NULL ? t->entry->summary : NULL);
    list = record_add_list(out, "native");
    for (size_t i = 0; i < graph.natives.count; i++)
        record_add_text(list, NULL, graph.natives.entries[i].name);
    if (language != NULL) {
        record_add_text(out, "format", dialect_names[*language]);
        record_add_text(out, "text", text_view(&printed));
    }
    graph_clear(&graph);
    text_clear(&printed);
    return ok;
}

bool run_def(statement *s)
{
    if (!command_check_name(&s->parser))
        return false;
    const term *t = term_define(&s->state->terms, &s->parser);
    return t != NULL && record_term(s->report, s, t, NULL);
}

/* A native function that is a term stands for its expansion. */
static const term *find_term(statement *s)
{
    const map *terms = &s->state->terms;
    const phrase name = parser_word(&s->parser);
    const native *function = native_find(name.text);
    const term *t =
        term_find(terms, function != NULL ? brief_format("%s_term", name.text).text : name.text);
    if (t != NULL && (function == NULL || function->kind == KIND_TERM))
        return t;
    suggestion near = {.typed = name.text};
    for (size_t i = 0; i < terms->count; i++)
        suggestion_offer(&near, terms->entries[i].name);
    FAIL_AT(&s->job->failure, s->parser.token.start, FAILURE_DOMAIN, "there is no term %s%s",
            name.text, suggestion_phrase(&near, "; show lists them").text);
    return NULL;
}

/* The theorems first, then their variants, the helpers, and the user's. */
static bool list_terms(statement *s)
{
    record *list = record_add_list(s->report, "terms");
    for (int role = ROLE_THEOREM; role <= ROLE_HELPER + 1; role++) {
        for (size_t i = 0; i < s->state->terms.count; i++) {
            const term *t = term_find(&s->state->terms, s->state->terms.entries[i].name);
            if ((t->entry != NULL ? (int)t->entry->role : ROLE_HELPER + 1) == role &&
                !record_term(record_add_object(list, NULL), s, t, NULL))
                return false;
        }
    }
    return true;
}

bool run_show(statement *s)
{
    if (parser_at(&s->parser, TOKEN_END))
        return list_terms(s);
    const term *t = find_term(s);
    size_t format = DIALECT_TEXT;
    if (t == NULL)
        return false;
    parser_advance(&s->parser);
    if (parser_accept_word(&s->parser, "as") &&
        !parser_choice(&format, &s->parser, dialect_names, DIALECT_COUNT, "format"))
        return false;
    const dialect language = (dialect)format;
    return parser_finish(&s->parser) && record_term(s->report, s, t, &language);
}
