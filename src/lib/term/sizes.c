#include "term/sizes.h"

#include <string.h>

#include "base/bounds.h"
#include "base/memory.h"
#include "term/estimate.h"

enum { KEPT_VALUE_BITS = 1 << 17 };

typedef struct {
    char owner[BOUND_NAME_BYTES + 1];
    char name[BOUND_NAME_BYTES + 1];
    mpz_t bits;
    mpz_t value;
    accuracy accuracy;
    size_source source;
    bool evaluated; /* in the second pass, though perhaps only as a shift */
    bool has_value;
    bool pinned;
    bool dropped;
} size_entry;

typedef struct {
    char text[2 * BOUND_NAME_BYTES + 2];
} size_key;

static size_key key_of(const char *owner, const char *name)
{
    size_key key;
    stpcpy(stpcpy(stpcpy(key.text, owner), "."), name);
    return key;
}

static void release(void *entry)
{
    size_entry *e = entry;
    mpz_clears(e->bits, e->value, NULL);
    free(e);
}

void sizes_clear(size_table *table)
{
    map_clear(&table->entries, release);
    table->entries = (map){0};
}

static size_entry *entry_for(size_table *table, const char *owner, const char *name)
{
    const size_key key = key_of(owner, name);
    size_entry *e = map_get(&table->entries, key.text);
    if (e == NULL) {
        e = memory_new(1, sizeof *e);
        stpcpy(e->owner, owner);
        stpcpy(e->name, name);
        mpz_init_set_si(e->bits, -1);
        mpz_init(e->value);
        map_put(&table->entries, key.text, e);
    }
    return e;
}

void sizes_expect(size_table *table, const char *owner, const char *name)
{
    entry_for(table, owner, name);
}

static integer_size size_of(const size_entry *e)
{
    return (integer_size){e->name, e->owner, e->accuracy <= ACCURACY_BOUND ? e->bits : NULL,
                          e->source, e->accuracy == ACCURACY_BOUND};
}

/* An evaluated size replaces a predicted one. Otherwise the larger wins, and then the measured. */
static bool replaces(bool evaluated, const mpz_t bits, size_source source, const size_entry *old)
{
    if (evaluated != old->evaluated)
        return evaluated;
    const int order = mpz_cmp(bits, old->bits);
    return order != 0 ? order > 0 : source > old->source;
}

static void update(size_entry *e, const quantity *value, size_source source, bool keep_long,
                   const job *j)
{
    mpz_t bits, spare;
    mpz_inits(bits, spare, NULL);
    quantity_bits(bits, value);
    const bool evaluated = source == SIZE_MEASURED;
    const bool is_exact = value->accuracy == ACCURACY_EXACT;
    const bool is_kept =
        is_exact && mpz_cmp_ui(bits, keep_long ? BOUND_VALUE_BITS : KEPT_VALUE_BITS) <= 0;
    if (is_exact && !is_kept && mpz_sgn(value->shift) != 0)
        source = SIZE_PREDICTED; /* its low zeros were never written out */
    if (replaces(evaluated, bits, source, e)) {
        mpz_swap(e->bits, bits);
        e->source = source;
        e->evaluated = evaluated;
        e->accuracy = value->accuracy;
        e->has_value = is_kept;
        if (e->has_value)
            mpz_set(e->value, quantity_value(spare, value));
        if (j->watcher.size != NULL) {
            const integer_size size = size_of(e);
            j->watcher.size(j->watcher.context, &size);
        }
    }
    mpz_clears(bits, spare, NULL);
}

void sizes_note(size_table *table, const char *owner, const char *name, const quantity *value,
                size_source source, const job *j)
{
    update(entry_for(table, owner, name), value, source, table->keeps_all, j);
}

void sizes_note_length(size_table *table, const char *owner, const char *name, const mpz_t bits,
                       size_source source, const job *j)
{
    size_entry *e = entry_for(table, owner, name);
    quantity stand_in;
    quantity_init(&stand_in);
    estimate_of_length(&stand_in, bits);
    if (!e->evaluated)
        mpz_set_si(e->bits, -1);
    update(e, &stand_in, source, false, j);
    quantity_clear(&stand_in);
}

void sizes_pin(size_table *table, const char *owner)
{
    for (size_t i = 0; i < table->entries.count; i++) {
        size_entry *e = table->entries.entries[i].value;
        e->pinned = e->pinned || strcmp(e->owner, owner) == 0;
    }
}

void sizes_drop_unpinned(size_table *table)
{
    for (size_t i = 0; i < table->entries.count; i++) {
        size_entry *e = table->entries.entries[i].value;
        e->dropped = !e->evaluated && !e->pinned;
    }
}

void sizes_merge(size_table *table, size_table *later)
{
    for (size_t i = 0; i < later->entries.count; i++) {
        size_entry *fresh = later->entries.entries[i].value;
        size_entry *e = entry_for(table, fresh->owner, fresh->name);
        if (!fresh->dropped && replaces(fresh->evaluated, fresh->bits, fresh->source, e)) {
            const size_entry replaced = *e;
            *e = *fresh;
            *fresh = replaced;
        }
    }
}

integer_size sizes_keep_one(pool *into, const integer_size *size)
{
    return (integer_size){pool_text(into, size->name, strlen(size->name)),
                          pool_text(into, size->term, strlen(size->term)),
                          size->bits != NULL ? pool_integer(into, size->bits) : NULL, size->source,
                          size->at_most};
}

void sizes_keep(size_list *list, pool *into, const size_table *table)
{
    for (size_t i = 0; i < table->entries.count; i++) {
        const size_entry *e = table->entries.entries[i].value;
        const integer_size size = size_of(e);
        if (!e->dropped && mpz_sgn(e->bits) >= 0)
            LIST_ADD(into, *list, sizes_keep_one(into, &size));
    }
}

const integer_size *sizes_largest(const size_list *sizes)
{
    const integer_size *largest = NULL;
    for (size_t i = 0; i < sizes->count; i++) {
        const integer_size *size = &sizes->items[i];
        if (size->source == SIZE_MEASURED &&
            (largest == NULL || mpz_cmp(size->bits, largest->bits) > 0))
            largest = size;
    }
    return largest;
}

mpz_srcptr sizes_value(const size_table *table, const char *owner, const char *name)
{
    const size_entry *e = map_get(&table->entries, key_of(owner, name).text);
    return e != NULL && e->has_value && !e->dropped ? e->value : NULL;
}

mpz_srcptr sizes_length(const size_table *table, const char *owner, const char *name)
{
    const size_entry *e = map_get(&table->entries, key_of(owner, name).text);
    return e != NULL ? e->bits : NULL;
}
