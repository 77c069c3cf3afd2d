#include "shell/state.h"

#include <string.h>

#include "base/memory.h"
#include "term/catalog.h"

const char *const curve_variables[CURVE_COEFFICIENTS] = {"a1", "a2", "a3", "A", "B"};

static mpz_ptr variable_for(state *s, const char *name)
{
    mpz_ptr value = map_get(&s->variables, name);
    if (value == NULL) {
        value = memory_new(1, sizeof(mpz_t));
        mpz_init(value);
        map_put(&s->variables, name, value);
    }
    return value;
}

static void release_variable(void *value)
{
    mpz_clear(value);
    free(value);
}

void state_init(state *s, const settings *initial)
{
    *s = (state){.settings = *initial,
                 .budget = settings_job(initial),
                 .traces = memory_new(1, sizeof(trace_memo))};
    catalog_load(&s->terms);
    for (size_t i = 0; i < CURVE_A4; i++)
        variable_for(s, curve_variables[i]);
}

void state_init_copy(state *s, const state *original)
{
    *s = (state){.settings = original->settings,
                 .budget = original->budget,
                 .explained = record_copy(original->explained, NULL),
                 .sized = record_copy(original->sized, NULL),
                 .primes = record_copy(original->primes, NULL),
                 .traces = memory_new(1, sizeof(trace_memo))};
    for (size_t i = 0; i < original->terms.count; i++) {
        const map_entry *entry = &original->terms.entries[i];
        map_put(&s->terms, entry->name, term_copy(entry->value));
    }
    for (size_t i = 0; i < original->variables.count; i++) {
        const map_entry *entry = &original->variables.entries[i];
        mpz_set(variable_for(s, entry->name), entry->value);
    }
}

void state_clear(state *s)
{
    map_clear(&s->terms, term_free);
    map_clear(&s->variables, release_variable);
    record_free(s->explained);
    record_free(s->sized);
    record_free(s->previewed);
    record_free(s->primes);
    memo_clear(s->traces);
    free(s->traces);
}

/* Moves the children of `fresh`, if there is one, into a record that replaces *kept. */
static void replace(record **kept, record *fresh)
{
    if (fresh == NULL)
        return;
    record_free(*kept);
    *kept = record_new(fresh->type, NULL);
    (*kept)->as.children = fresh->as.children;
    fresh->as.children.first = fresh->as.children.last = NULL;
}

static bool is_coefficient(const char *name)
{
    for (size_t i = 0; i < CURVE_COEFFICIENTS; i++)
        if (strcmp(name, curve_variables[i]) == 0)
            return true;
    return false;
}

void state_commit(state *s, record *outcome)
{
    for (record *change = record_first(record_get(outcome, "assign")); change != NULL;
         change = change->next) {
        mpz_swap(variable_for(s, change->key), change->as.big);
        if (is_coefficient(change->key)) { /* the panel drops the old curve's sizes */
            record_free(s->previewed);
            s->previewed = record_new(RECORD_OBJECT, NULL);
        }
        if (strcmp(change->key, "p") == 0) {
            record_free(s->primes);
            s->primes = NULL;
        }
    }
    replace(&s->explained, record_get(outcome, "explained"));
    if (record_get(outcome, "sized") != NULL) {
        record_free(s->previewed);
        s->previewed = NULL;
    }
    replace(&s->previewed, record_get(outcome, "previewed"));
    replace(&s->sized, record_get(outcome, "sized"));
    replace(&s->primes, record_get(outcome, "primes"));
    RECORD_EACH (part, outcome)
        if (strcmp(part->key, "trace") == 0) {
            const record *p = record_first(part);
            mpz_ptr trace = record_at(part, 3)->as.big;
            if (!memo_recall(trace, s->traces, p->as.big, p->next->as.big, p->next->next->as.big))
                memo_add(s->traces, p->as.big, p->next->as.big, p->next->next->as.big, trace);
        }
}

bool state_coefficients(mpz_srcptr a[CURVE_COEFFICIENTS], const state *s)
{
    for (size_t i = 0; i < CURVE_COEFFICIENTS; i++)
        a[i] = map_get(&s->variables, curve_variables[i]);
    return a[CURVE_A4] != NULL && a[CURVE_A6] != NULL;
}
