#include "term/graph.h"

#include <string.h>

#include "base/bounds.h"
#include "base/memory.h"
#include "term/native.h"

typedef struct {
    term_graph *graph;
    const term *root;
    const map *terms;
    uint32_t depth;
    failure *failure;
} call_search;

static const graph_term *visit_term(call_search *s, const term *t);

static bool fail_too_deep(const call_search *s)
{
    return FAIL(s->failure, FAILURE_LIMIT, "definitions call each other at most %d deep",
                BOUND_DEF_DEPTH);
}

static bool visit_call(call_search *s, graph_term *caller, const expr *call)
{
    if (strcmp(call->name, s->root->definition.name) == 0)
        return FAIL(s->failure, FAILURE_DOMAIN,
                    "%s would call itself through %s, but a definition is a fixed formula",
                    call->name, caller->term->definition.name);
    const term *callee = term_find(s->terms, call->name);
    if (callee == NULL) {
        if (native_takes(call))
            map_put(&s->graph->natives, call->name, s->graph);
        else
            s->graph->is_term = false;
        caller->operations++;
        return true;
    }
    const graph_term *known = map_get(&s->graph->terms, call->name);
    if (known == NULL)
        known = visit_term(s, callee);
    if (known == NULL)
        return false;
    caller->operations += known->operations > 0 ? known->operations : 1;
    if (known->depth >= caller->depth)
        caller->depth = known->depth + 1;
    return caller->depth <= BOUND_DEF_DEPTH || fail_too_deep(s);
}

static bool visit_expr(call_search *s, graph_term *owner, const expr *n)
{
    if (n->kind == EXPR_NAME && map_get(&owner->term->bindings, n->name) == NULL)
        map_put(&s->graph->variables, n->name, s->graph);
    if (n->kind == EXPR_CALL && !visit_call(s, owner, n))
        return false;
    if (n->kind == EXPR_FORM) {
        s->graph->is_term = false;
        owner->operations++;
    }
    if (n->kind == EXPR_CHAIN || n->kind == EXPR_NEGATE)
        owner->operations += expr_count_children(n) - (n->kind == EXPR_CHAIN);
    for (const expr *child = n->first; child != NULL; child = child->next)
        if (!visit_expr(s, owner, child))
            return false;
    return owner->operations <= BOUND_TERM_OPERATIONS ||
           FAIL(s->failure, FAILURE_LIMIT, "a term has at most %s operations",
                brief_grouped_ui(BOUND_TERM_OPERATIONS).text);
}

static const graph_term *visit_term(call_search *s, const term *t)
{
    const definition *d = &t->definition;
    graph_term found = {.term = t, .depth = 1};
    bool ok = ++s->depth <= BOUND_DEF_DEPTH || fail_too_deep(s);
    for (size_t i = d->arity; ok && i <= d->count; i++)
        ok = visit_expr(s, &found, i < d->count ? d->bindings[i].value : d->result.value);
    s->depth--;
    if (!ok)
        return NULL;
    graph_term *kept = memory_new(1, sizeof *kept);
    *kept = found;
    map_put(&s->graph->terms, d->name, kept);
    return kept;
}

bool graph_init(term_graph *g, const term *root, const map *terms, failure *f)
{
    *g = (term_graph){.is_term = true};
    call_search s = {.graph = g, .root = root, .terms = terms, .failure = f};
    return visit_term(&s, root) != NULL;
}

void graph_clear(term_graph *g)
{
    map_clear(&g->terms, free);
    map_clear(&g->natives, NULL);
    map_clear(&g->variables, NULL);
}

const graph_term *graph_root(const term_graph *g)
{
    return g->terms.entries[g->terms.count - 1].value;
}
