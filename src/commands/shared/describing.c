#include "commands/shared/describing.h"

#include "term/catalog.h"

static bool is_term(const void *owner)
{
    return ((const description *)owner)->is_term;
}

/* clang-format off */
const shape description_shape = SHAPE(description,
    {FIELD(description, name), .flags = COLUMN},
    {TEXTS("parameters", description, parameters)},
    {FIELD(description, operations), .flags = COLUMN, .applies = is_term},
    {FIELD(description, source)},
    {FIELD(description, summary)},
    {TEXTS("native", description, native)},
    {FIELD(description, is_term)});
/* clang-format on */

description describe(pool *into, const term_graph *graph)
{
    const term *t = graph_root(graph)->term;
    description d = {.name = t->definition.name,
                     .is_term = graph->is_term,
                     .operations = (int64_t)graph_root(graph)->operations,
                     .source = t->entry != NULL ? t->entry->source : NULL,
                     .summary = t->entry != NULL ? t->entry->summary : NULL};
    for (size_t i = 0; i < t->definition.arity; i++)
        LIST_ADD(into, d.parameters, t->definition.bindings[i].name);
    for (size_t i = 0; i < graph->natives.count; i++)
        LIST_ADD(into, d.native, pool_format(into, "%s", graph->natives.entries[i].name));
    return d;
}

void put_names(const canvas *c, text_list names)
{
    for (size_t i = 0; i < names.count; i++)
        say(c, "%s%s", i > 0 ? ", " : "", names.items[i]);
}

void put_signature(const canvas *c, const description *d)
{
    say(c, "%s(", d->name);
    put_names(c, d->parameters);
    put(c, ")");
}

void put_operations(const canvas *c, const description *d)
{
    say(c, "%s operation%s", brief_grouped_ui((uint64_t)d->operations).text, plural(d->operations));
}
