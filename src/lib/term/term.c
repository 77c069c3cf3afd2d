#include "term/term.h"

#include <string.h>

#include "base/bounds.h"
#include "base/memory.h"
#include "base/suggest.h"
#include "term/catalog.h"
#include "term/graph.h"
#include "term/native.h"

void term_free(void *t)
{
    term *owned = t;
    if (owned == NULL)
        return;
    map_clear(&owned->bindings, NULL);
    definition_clear(&owned->definition);
    free(owned);
}

static bool fail_unknown(const map *terms, const char *name, failure *f)
{
    suggestion near = {.typed = name};
    for (size_t i = 0; i < terms->count; i++)
        suggestion_offer(&near, terms->entries[i].name);
    for (const native *function = natives; function->name != NULL; function++)
        suggestion_offer(&near, function->name);
    return FAIL(f, FAILURE_SYNTAX, "unknown function or term %s%s", name,
                suggestion_phrase(&near, "; show lists the terms").text);
}

bool term_check_call(const map *terms, const expr *call, failure *f)
{
    const term *callee = term_find(terms, call->name);
    const native *function = callee == NULL ? native_find(call->name) : NULL;
    if (callee == NULL && function == NULL)
        return fail_unknown(terms, call->name, f);

    const size_t given = expr_count_children(call);
    const size_t arity = callee != NULL ? callee->definition.arity : function->arity;
    if (given == arity || (function != NULL && function->folds && given > arity))
        return true;
    failure_set(f, FAILURE_SYNTAX, "%s takes %zu argument%s, not %zu", call->name, arity,
                arity == 1 ? "" : "s", given);
    for (size_t i = 0; callee != NULL && i < arity; i++)
        failure_append(f, "%s%s", i == 0 ? ": " : ", ", callee->definition.bindings[i].name);
    return false;
}

/* Only the first `visible` bindings may be used, so a term's graph has no cycle. */
static bool check_expr(const expr *n, const term *t, size_t visible, const map *terms, failure *f)
{
    if (n->kind == EXPR_NAME) {
        const binding *b = map_get(&t->bindings, n->name);
        if (b != NULL && b >= t->definition.bindings + visible)
            return FAIL_AT(f, n->offset, FAILURE_SYNTAX, "%s is used before it is given", n->name);
    }
    if (n->kind == EXPR_CALL && strcmp(n->name, t->definition.name) == 0)
        return FAIL_AT(f, n->offset, FAILURE_DOMAIN,
                       "%s calls itself, but a term is a fixed formula", n->name);
    if (n->kind == EXPR_CALL && !term_check_call(terms, n, f))
        return failure_place(f, n->offset);
    for (const expr *child = n->first; child != NULL; child = child->next)
        if (!check_expr(child, t, visible, terms, f))
            return false;
    return true;
}

static binding copy_binding(const binding *b)
{
    return (binding){memory_copy(b->name, strlen(b->name)),
                     b->value != NULL ? expr_copy(b->value) : NULL};
}

/* Turns the second form of a definition into the first. */
static bool expand_variant(definition *d, const map *terms, failure *f)
{
    const term *original = term_find(terms, d->base);
    if (original == NULL)
        return fail_unknown(terms, d->base, f) || failure_place(f, d->base_offset);
    const definition *base = &original->definition;
    for (size_t i = 0; i < d->count; i++)
        if (definition_find(base, d->bindings[i].name) < base->arity)
            return FAIL_AT(f, d->bindings[i].value->offset, FAILURE_DOMAIN,
                           "%s is a parameter of %s, not an intermediate", d->bindings[i].name,
                           base->name);

    definition whole = {.name = memory_copy(d->name, strlen(d->name)),
                        .offset = d->offset,
                        .arity = base->arity,
                        .result = expr_copy(base->result)};
    for (size_t i = 0; i < base->count; i++) {
        const size_t changed = definition_find(d, base->bindings[i].name);
        definition_bind(
            &whole, copy_binding(changed < d->count ? &d->bindings[changed] : &base->bindings[i]));
    }
    for (size_t i = 0; i < d->count; i++)
        if (definition_find(base, d->bindings[i].name) == base->count)
            definition_bind(&whole, copy_binding(&d->bindings[i]));
    definition_clear(d);
    *d = whole;
    return d->count <= BOUND_DEF_NAMES ||
           FAIL(f, FAILURE_LIMIT, "a definition has at most %d names", BOUND_DEF_NAMES);
}

static void index_bindings(term *t)
{
    for (size_t i = 0; i < t->definition.count; i++)
        map_put(&t->bindings, t->definition.bindings[i].name, &t->definition.bindings[i]);
}

const term *term_find(const map *terms, const char *name)
{
    term *t = map_get(terms, name);
    if (t == NULL || t->source == NULL)
        return t;
    text statement = {0};
    failure unexpected;
    catalog_statement(&statement, t->source);
    t->source = NULL;
    parser p = parser_start(statement.bytes, 0, statement.length, &unexpected);
    definition *d = &t->definition;
    if (!parse_definition(d, &p) || (d->base != NULL && !expand_variant(d, terms, &unexpected)))
        __builtin_trap(); /* a test parses every built-in term */
    index_bindings(t);
    text_clear(&statement);
    return t;
}

term *term_copy(const term *t)
{
    const definition *d = &t->definition;
    term *copy = memory_new(1, sizeof *copy);
    copy->entry = t->entry;
    copy->source = t->source;
    if (t->source != NULL)
        return copy;
    copy->definition = (definition){.name = memory_copy(d->name, strlen(d->name)),
                                    .arity = d->arity,
                                    .result = expr_copy(d->result)};
    for (size_t i = 0; i < d->count; i++)
        definition_bind(&copy->definition, copy_binding(&d->bindings[i]));
    index_bindings(copy);
    return copy;
}

bool term_check(const term *t, const map *terms, failure *f)
{
    const definition *d = &t->definition;
    for (size_t i = d->arity; i < d->count; i++)
        if (!check_expr(d->bindings[i].value, t, i, terms, f))
            return false;
    if (!check_expr(d->result, t, d->count, terms, f))
        return false;
    term_graph graph;
    const bool ok = graph_init(&graph, t, terms, f);
    graph_clear(&graph);
    return ok;
}

static bool admit(term *t, const map *terms, failure *f)
{
    definition *d = &t->definition;
    const term *old = map_get(terms, d->name);
    if (native_find(d->name) != NULL || (old != NULL && old->entry != NULL))
        return FAIL(f, FAILURE_DOMAIN, "%s is built in; choose another name", d->name);
    if (d->base != NULL && !expand_variant(d, terms, f))
        return false;
    index_bindings(t);
    return term_check(t, terms, f);
}

const term *term_define(map *terms, parser *p)
{
    term *t = memory_new(1, sizeof *t);
    if (parse_definition(&t->definition, p) && admit(t, terms, p->failure)) {
        term_free(map_put(terms, t->definition.name, t));
        return t;
    }
    failure_place(p->failure, t->definition.offset);
    term_free(t);
    return NULL;
}
