#include "lang/define.h"

#include <string.h>

#include "lang/names.h"
#include "term/graph.h"
#include "term/native.h"

typedef struct {
    const state *state;
    const term *term;
    failure *failure;
    caret *caret;
} inspection;

/* A parameter or an intermediate may have a command's name, and may be used before the `where`. */
static void gather_locals(map *locals, parser ahead)
{
    const map *terms = &parse_context_of(&ahead)->state->terms;
    bool in_head = true;
    for (parser_advance(&ahead); !parser_at(&ahead, TOKEN_END); parser_advance(&ahead)) {
        in_head = in_head && !parser_at(&ahead, TOKEN_EQUALS);
        if (!parser_at(&ahead, TOKEN_NAME))
            continue;
        const token next = parser_peek(&ahead);
        const bool opens_binding = ahead.previous.kind == TOKEN_COMMA ||
                                   token_is_word(ahead.previous, ahead.line, "where") ||
                                   token_is_word(ahead.previous, ahead.line, "with");
        if (in_head || (opens_binding && next.kind == TOKEN_EQUALS))
            map_put(locals, parser_word(&ahead).text, locals);
        const term *base = token_is_word(next, ahead.line, "with")
                               ? term_find(terms, parser_word(&ahead).text)
                               : NULL;
        for (size_t i = 0; base != NULL && i < base->definition.count; i++)
            map_put(locals, base->definition.bindings[i].name, locals);
    }
}

/* What 1.0.0 took is still taken, even if it has a command's name as a variable. */
static bool parse_as_released(definition *d, parser *p, parser plain)
{
    failure unused;
    caret nowhere = {0};
    plain.grammar = NULL;
    plain.failure = &unused;
    plain.caret = &nowhere;
    definition_clear(d);
    if (!parse_definition(d, &plain))
        return false;
    p->token = plain.token;
    p->previous = plain.previous;
    *p->caret = nowhere;
    return true;
}

bool define_parse(definition *d, parser *p)
{
    *d = (definition){0};
    if (!parser_check_name(p))
        return false;
    const parser start = *p;
    map locals = {0};
    gather_locals(&locals, start);
    parse_context_of(p)->locals = &locals;
    const bool ok = parse_definition(d, p) || parse_as_released(d, p, start);
    parse_context_of(p)->locals = NULL;
    map_clear(&locals, NULL);
    return ok;
}

/* Only the first `visible` bindings may be used, so that they have no cycle. */
static bool check_tree(const inspection *in, const expr *n, size_t visible)
{
    if (n->kind == EXPR_NAME && n->slot > visible)
        return FAIL_AT(in, n->offset, FAILURE_SYNTAX, "%s is used before it is given", n->name);
    if (n->kind == EXPR_CALL && strcmp(n->name, in->term->definition.name) == 0)
        return FAIL_AT(in, n->offset, FAILURE_DOMAIN,
                       "%s calls itself, but a definition is a fixed formula; to repeat something, "
                       "see: help clauses",
                       n->name);
    if (n->kind == EXPR_CALL && !names_check_call(in->state, n, in->failure))
        return caret_place(in->caret, n->offset);
    for (const expr *operand = n->first; operand != NULL; operand = operand->next)
        if (!check_tree(in, operand, visible))
            return false;
    return true;
}

bool define_check(const state *s, const term *t, failure *f, caret *c)
{
    const inspection in = {s, t, f, c};
    const definition *d = &t->definition;
    for (size_t i = d->arity; i < d->count; i++)
        if (!check_tree(&in, d->bindings[i].value, i))
            return false;
    if (!check_tree(&in, d->result.value, d->count))
        return false;
    term_graph graph;
    const bool ok = graph_init(&graph, t, &s->terms, f);
    graph_clear(&graph);
    return ok;
}

const term *define_add(state *s, const definition *d, failure *f, caret *c)
{
    term *t = NULL;
    if (native_find(d->name) != NULL ||
        (map_get(&s->terms, d->name) != NULL && state_definition(s, d->name) == NULL))
        failure_set(f, FAILURE_DOMAIN, "%s is built in; choose another name", d->name);
    else
        t = term_new(d, &s->terms, f, c);
    if (t != NULL) {
        const definition *whole = &t->definition;
        for (size_t i = whole->arity; i < whole->count; i++)
            names_bind(whole->bindings[i].value, s, whole);
        names_bind(whole->result.value, s, whole);
    }
    if (t != NULL && define_check(s, t, f, c)) {
        state_define(s, t);
        return t;
    }
    caret_place(c, d->offset);
    term_free(t);
    return NULL;
}
