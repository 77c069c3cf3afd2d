#include "commands/shared/describing.h"
#include "lang/define.h"

static void release(void *d)
{
    definition_clear(d);
}

static bool parse(expr *call, parser *p)
{
    pool *into = parse_context_of(p)->pool;
    definition *d = pool_take(into, 1, sizeof *d);
    pool_defer(into, release, d);
    call->first = form_new(FORM_DATA, p->token.start);
    call->first->meaning = d;
    return define_parse(d, p);
}

static void show(const canvas *c, const void *data)
{
    const description *d = data;
    put_signature(c, d);
    put(c, d->is_term ? " is defined: " : " is defined");
    if (d->is_term)
        put_operations(c, d);
    put(c, "\n");
}

static bool run(const expr *call, evaluator *e)
{
    static const report_form looks = {
        .shape = &description_shape, .show = show, .terse = write_nothing};
    const term *t = define_add(e->state, call->first->meaning, e->failure, e->caret);
    if (t == NULL)
        return false;
    term_graph graph;
    const bool ok = graph_init(&graph, t, &e->state->terms, e->failure);
    if (ok) {
        const description d = describe(e->pool, &graph);
        REPORT(e, &looks, &d);
    }
    graph_clear(&graph);
    return ok;
}

const command def_command = {
    .name = "def",
    .is_reserved = true,
    .synopsis = "def f(x) = …",
    .summary = "define a function or a term",
    .usage = "def NAME(PARAMETERS) = EXPRESSION [where NAME = EXPRESSION, …]\ndef NAME = TERM with "
             "NAME = EXPRESSION, …",
    .details = "It may use the whole language. One that has only arithmetic is a term, whose "
               "intermediates, the names after where, are shown by sizes and the panel. The second "
               "form copies a definition and changes some of its intermediates. A definition "
               "cannot call itself.",
    .example = "def mersenne(n) = q - 1 where q = 2^n",
    .words = "where with",
    .parse = parse,
    .run = run,
};
