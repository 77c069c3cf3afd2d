#include "term/term.h"

#include <string.h>

#include "base/bounds.h"
#include "base/memory.h"
#include "base/suggest.h"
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
    return FAIL(f, FAILURE_SYNTAX, "unknown term %s%s", name, suggestion_phrase(&near, "").text);
}

bool term_check_call(const map *terms, const expr *call, failure *f)
{
    const term *callee = term_find(terms, call->name);
    const native *function = callee == NULL ? native_find(call->name) : NULL;
    if (callee == NULL && function == NULL)
        return fail_unknown(terms, call->name, f);

    const size_t given = expr_count_children(call);
    const size_t arity = callee != NULL ? callee->definition.arity : function->arity;
    if (callee != NULL ? given == arity : native_takes(call))
        return true;
    failure_set(f, FAILURE_SYNTAX, "%s takes %zu argument%s, not %zu", call->name, arity,
                arity == 1 ? "" : "s", given);
    for (size_t i = 0; callee != NULL && i < arity; i++)
        failure_append(f, "%s%s", i == 0 ? ": " : ", ", callee->definition.bindings[i].name);
    return false;
}

/* Fills `whole` with the first form of a definition, which may be in the second. */
static bool expand(definition *whole, const definition *d, const map *terms, failure *f, caret *c)
{
    const term *original = d->base != NULL ? term_find(terms, d->base) : NULL;
    if (d->base != NULL && original == NULL)
        return fail_unknown(terms, d->base, f) || caret_place(c, d->base_offset);
    const definition *base = original != NULL ? &original->definition : d;
    for (size_t i = 0; base != d && i < d->count; i++)
        if (definition_find(base, d->bindings[i].name) < base->arity)
            return FAIL(f, FAILURE_DOMAIN, "%s is a parameter of %s, not an intermediate",
                        d->bindings[i].name, base->name) ||
                   caret_place(c, d->bindings[i].value->offset);

    *whole = (definition){.name = memory_copy(d->name, strlen(d->name)),
                          .arity = base->arity,
                          .result = binding_copy(&base->result)};
    for (size_t i = 0; i < base->count; i++) {
        const size_t changed = definition_find(d, base->bindings[i].name);
        definition_bind(
            whole, binding_copy(changed < d->count ? &d->bindings[changed] : &base->bindings[i]));
    }
    for (size_t i = 0; i < d->count; i++)
        if (definition_find(base, d->bindings[i].name) == base->count)
            definition_bind(whole, binding_copy(&d->bindings[i]));
    return whole->count <= BOUND_DEF_NAMES ||
           FAIL(f, FAILURE_LIMIT, "a definition has at most %d names", BOUND_DEF_NAMES);
}

static void index_bindings(term *t)
{
    for (size_t i = 0; i < t->definition.count; i++)
        map_put(&t->bindings, t->definition.bindings[i].name, &t->definition.bindings[i]);
}

term *term_new(const definition *d, const map *terms, failure *f, caret *c)
{
    term *t = memory_new(1, sizeof *t);
    if (!expand(&t->definition, d, terms, f, c)) {
        term_free(t);
        return NULL;
    }
    index_bindings(t);
    return t;
}

const term *term_find(const map *terms, const char *name)
{
    return term_parsed(map_get(terms, name), terms);
}

/* A built-in term's source without its comments. It runs up to the next `def`. */
static void add_statement(text *out, const char *source)
{
    while (*source != '\0' && !starts_with(source, "def ")) {
        text_add_bytes(out, source, strcspn(source, "#\n"));
        source += strcspn(source, "\n") + 1;
    }
}

const term *term_parsed(term *t, const map *terms)
{
    if (t == NULL || t->source == NULL)
        return t;
    text statement = {0};
    failure unexpected;
    caret nowhere = {0};
    add_statement(&statement, t->source);
    t->source = NULL;
    parser p = parser_start(statement.bytes, 0, statement.length, &unexpected, &nowhere);
    definition read;
    bool ok = parse_definition(&read, &p);
    if (read.base != NULL) {
        ok = ok && expand(&t->definition, &read, terms, &unexpected, &nowhere);
        definition_clear(&read);
    } else {
        t->definition = read;
    }
    if (!ok)
        __builtin_trap(); /* a test parses every built-in term */
    index_bindings(t);
    text_clear(&statement);
    return t;
}
