#include "lang/last_result.h"

static void release_tree(void *tree)
{
    expr_free(tree);
}

void last_result_take(state *s, statement *st, const outcome *o)
{
    keepsake_release(s->last.result);
    pool *p = pool_new();
    s->last.result =
        POOL_COPY(p, keepsake, .pool = p, .serial = ++s->last_serial, .outcome = *o,
                  .method = s->settings.method, .sized = s->last.sized,
                  .explained = o->explained != NULL ? o->explained : s->last.explained);
    s->last.result->statement = pool_text(p, st->line + st->start, st->end - st->start);
    pool_hold(p, o->pool);
    pool_hold(p, s->last.explained_in);
    pool_hold(p, s->last.sized_in);
    pool_defer(p, release_tree, st->tree);
    st->tree = NULL;
}

static void exchange(state *s, former_value *change)
{
    const value other = s->symbols[change->index].value;
    s->symbols[change->index].value = change->value;
    change->value = other;
}

static void exchange_rest(state *s, keepsake *k)
{
    const keepsake other = *k;
    k->method = s->settings.method;
    k->explained = s->last.explained;
    k->sized = s->last.sized;
    s->settings.method = other.method;
    s->last.explained = other.explained;
    s->last.sized = other.sized;
}

/* After a load or a loop has been undone a variable may be listed twice, and the first is right. */
void last_result_rewind(state *s)
{
    keepsake *k = s->last.result;
    for (size_t i = k->changes.count; i > 0; i--)
        exchange(s, &k->changes.items[i - 1]);
    exchange_rest(s, k);
}

void last_result_return(state *s)
{
    keepsake *k = s->last.result;
    for (size_t i = 0; i < k->changes.count; i++)
        exchange(s, &k->changes.items[i]);
    exchange_rest(s, k);
}
