#include "lang/state.h"

#include <string.h>

#include "base/memory.h"
#include "term/catalog.h"

typedef struct {
    uint32_t index;
    value value;
    uint64_t rank;
} old_variable;

/* What a group of statements has replaced, each thing as it was before the first change. */
struct journal {
    old_variable *variables;
    size_t variable_count;
    map terms;
    size_t term_count;
    settings settings;
    job budget;
    recollection last;
};

static const sizing NO_SIZES;

void state_init(state *s, const settings *initial, const vocabulary *words)
{
    static const char *const first_names[] = {
        "a1", "a2", "a3", "A", "B", "p", "k", "ans", "(domain)", "(chord)", "(plane)", "(parts)"};
    *s = (state){.vocabulary = words,
                 .settings = *initial,
                 .budget = settings_job(initial),
                 .traces = memory_new(1, sizeof(trace_memo))};
    catalog_load(&s->terms);
    for (size_t i = 0; i < LENGTH_OF(first_names); i++)
        state_intern(s, first_names[i]);
    for (uint32_t i = 0; i < CURVE_A4; i++)
        state_assign(s, i, value_of_word(0));
}

static void forget(const recollection *last)
{
    pool_release(last->explained_in);
    pool_release(last->sized_in);
    pool_release(last->previewed_in);
    pool_release(last->examined_in);
    keepsake_release(last->result);
}

void state_clear(state *s)
{
    for (size_t i = 0; i < s->symbol_count; i++)
        value_drop(s->symbols[i].value);
    free(s->symbols);
    map_clear(&s->symbol_indices, NULL);
    map_clear(&s->terms, term_free);
    forget(&s->last);
    memo_clear(s->traces);
    free(s->traces);
}

uint32_t state_intern(state *s, const char *name)
{
    const size_t index = map_index(&s->symbol_indices, name);
    if (index == s->symbol_count) {
        map_put(&s->symbol_indices, name, s);
        s->symbols = memory_extend(s->symbols, s->symbol_count++, sizeof *s->symbols);
        s->symbols[index] = (symbol){.name = s->symbol_indices.entries[index].name,
                                     .is_defined = map_get(&s->terms, name) != NULL,
                                     .function = vocabulary_function(s->vocabulary, name)};
    }
    return (uint32_t)index;
}

const symbol *state_find(const state *s, const char *name)
{
    const size_t index = map_index(&s->symbol_indices, name);
    return index < s->symbol_count ? &s->symbols[index] : NULL;
}

bool state_has_variable(const state *s, const char *name)
{
    const symbol *found = state_find(s, name);
    return found != NULL && found->value.kind != VALUE_NONE;
}

const term *state_definition(const state *s, const char *name)
{
    const term *t = map_get(&s->terms, name);
    return t != NULL && t->entry == NULL ? t : NULL;
}

static int by_rank(const void *x, const void *y)
{
    return (*(const symbol *const *)x)->rank < (*(const symbol *const *)y)->rank ? -1 : 1;
}

symbol_list state_variables(pool *into, const state *s)
{
    symbol_list list = {0};
    for (size_t i = 0; i < s->symbol_count; i++)
        if (symbol_is_variable(&s->symbols[i]))
            LIST_ADD(into, list, &s->symbols[i]);
    if (list.count > 1)
        qsort(list.items, list.count, sizeof(const symbol *), by_rank);
    return list;
}

/* `o` is NULL for a part that lives in no pool. */
static void hold(pool **place, const outcome *o)
{
    pool_release(*place);
    *place = o != NULL ? pool_share(o->pool) : NULL;
}

void state_assign(state *s, uint32_t index, value v)
{
    symbol *variable = &s->symbols[index];
    journal *log = s->journal;
    if (log != NULL && !variable->is_journaled) {
        log->variables = memory_extend(log->variables, log->variable_count, sizeof *log->variables);
        log->variables[log->variable_count++] =
            (old_variable){index, value_share(variable->value), variable->rank};
        variable->is_journaled = true;
    }
    if (s->last.result != NULL && variable->noted_for != s->last.result->serial) {
        variable->noted_for = s->last.result->serial;
        keepsake_note_change(s->last.result, index, variable->value);
    }
    if (variable->value.kind == VALUE_NONE)
        variable->rank = ++s->last_rank;
    value_drop(variable->value);
    variable->value = v;
    variable->assigned_at = ++s->last_assignment;
    if (index < CURVE_COEFFICIENTS)
        s->curve_used_at = s->last_assignment;

    if (index < CURVE_COEFFICIENTS && (s->last.sized != NULL || s->last.previewed != NULL)) {
        s->last.previewed = &NO_SIZES; /* the panel drops the old curve's */
        hold(&s->last.previewed_in, NULL);
    }
    if (index == SYMBOL_P || (index == SYMBOL_DOMAIN && v.kind != VALUE_NONE)) {
        s->last.examined = NULL;
        hold(&s->last.examined_in, NULL);
    }
}

void state_define(state *s, term *t)
{
    const char *name = t->definition.name;
    const uint32_t index = state_intern(s, name);
    s->symbols[index].is_defined = true;
    term *old = map_put(&s->terms, name, t);
    if (old != NULL || s->symbols[index].function != NULL) {
        keepsake_release(s->last.result); /* it may have used the old meaning */
        s->last.result = NULL;
    }
    if (old != NULL && s->journal != NULL && map_get(&s->journal->terms, name) == NULL)
        map_put(&s->journal->terms, name, old);
    else
        term_free(old);
}

void state_commit(state *s, const outcome *o)
{
    s->last.gave_sizes = o->sized != NULL || o->previewed != NULL;
    for (size_t i = 0; i < o->assignments.count; i++)
        state_assign(s, state_intern(s, o->assignments.items[i].name),
                     value_share(o->assignments.items[i].value));
    if (o->explained != NULL) {
        s->curve_used_at = s->last_assignment;
        s->last.explained = o->explained;
        hold(&s->last.explained_in, o);
    }
    if (o->sized != NULL) {
        s->last.sized = o->sized;
        hold(&s->last.sized_in, o);
    }
    if (s->last.gave_sizes) {
        s->last.previewed = o->previewed;
        hold(&s->last.previewed_in, o->previewed != NULL ? o : NULL);
    }
    if (o->examined != NULL) {
        s->last.examined = o->examined;
        hold(&s->last.examined_in, o);
    }
    for (size_t i = 0; i < o->traces.count; i++) {
        const known_trace *known = &o->traces.items[i];
        memo_add(s->traces, known->p, known->A, known->B, known->trace);
    }
}

bool state_begin(state *s)
{
    if (s->journal != NULL)
        return false;
    s->journal = memory_new(1, sizeof *s->journal);
    *s->journal = (journal){.term_count = s->terms.count,
                            .settings = s->settings,
                            .budget = s->budget,
                            .last = s->last};
    pool_share(s->last.explained_in);
    pool_share(s->last.sized_in);
    pool_share(s->last.previewed_in);
    pool_share(s->last.examined_in);
    keepsake_share(s->last.result);
    return true;
}

/* Afterwards the journal holds what is to be thrown away. */
static void undo(state *s, journal *log)
{
    for (size_t i = 0; i < log->variable_count; i++) {
        old_variable *old = &log->variables[i];
        const value newer = s->symbols[old->index].value;
        s->symbols[old->index].value = old->value;
        s->symbols[old->index].rank = old->rank;
        old->value = newer;
    }
    for (size_t i = 0; i < log->terms.count; i++) {
        map_entry *old = &log->terms.entries[i];
        old->value = map_put(&s->terms, old->name, old->value);
    }
    for (size_t i = log->term_count; i < s->terms.count; i++)
        s->symbols[map_index(&s->symbol_indices, s->terms.entries[i].name)].is_defined = false;
    map_truncate(&s->terms, log->term_count, term_free);

    const recollection newer = s->last;
    s->last = log->last;
    log->last = newer;
    s->settings = log->settings;
    s->budget = log->budget;
}

void state_end(state *s, bool keeps)
{
    journal *log = s->journal;
    if (!keeps)
        undo(s, log);
    for (size_t i = 0; i < log->variable_count; i++) {
        s->symbols[log->variables[i].index].is_journaled = false;
        value_drop(log->variables[i].value);
    }
    free(log->variables);
    map_clear(&log->terms, term_free);
    forget(&log->last);
    free(log);
    s->journal = NULL;
}
