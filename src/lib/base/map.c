#include "base/map.h"

#include <stdint.h>
#include <string.h>

#include "base/memory.h"

/* The bucket that holds the name, or the free one where it belongs. */
static size_t *find(const map *m, const char *name)
{
    uint64_t hash = 0xCBF29CE484222325; /* FNV-1a */
    for (const char *c = name; *c != '\0'; c++)
        hash = (hash ^ (unsigned char)*c) * 0x100000001B3;

    for (size_t i = hash ^ (hash >> 32);; i++) {
        size_t *bucket = &m->buckets[i & (m->bucket_count - 1)];
        if (*bucket == 0 || strcmp(m->entries[*bucket - 1].name, name) == 0)
            return bucket;
    }
}

static void index_entries(map *m, size_t bucket_count)
{
    free(m->buckets);
    m->bucket_count = bucket_count;
    m->buckets = memory_new(bucket_count, sizeof *m->buckets);
    for (size_t i = 0; i < m->count; i++)
        *find(m, m->entries[i].name) = i + 1;
}

static void drop_entries(map *m, size_t kept, void (*release)(void *))
{
    for (size_t i = kept; i < m->count; i++) {
        free(m->entries[i].name);
        if (release != NULL)
            release(m->entries[i].value);
    }
    m->count = kept;
}

void map_truncate(map *m, size_t count, void (*release)(void *))
{
    if (count < m->count) {
        drop_entries(m, count, release);
        index_entries(m, m->bucket_count);
    }
}

size_t map_index(const map *m, const char *name)
{
    const size_t bucket = m->count > 0 ? *find(m, name) : 0;
    return bucket > 0 ? bucket - 1 : m->count;
}

void map_clear(map *m, void (*release)(void *))
{
    drop_entries(m, 0, release);
    free(m->entries);
    free(m->buckets);
    *m = (map){0};
}

void *map_get(const map *m, const char *name)
{
    const size_t index = map_index(m, name);
    return index < m->count ? m->entries[index].value : NULL;
}

void *map_put(map *m, const char *name, void *value)
{
    if (2 * m->count >= m->bucket_count)
        index_entries(m, m->bucket_count > 0 ? 2 * m->bucket_count : 16);
    size_t *bucket = find(m, name);
    if (*bucket == 0) {
        m->entries = memory_extend(m->entries, m->count, sizeof *m->entries);
        m->entries[m->count] = (map_entry){memory_copy(name, strlen(name)), NULL};
        *bucket = ++m->count;
    }
    void *replaced = m->entries[*bucket - 1].value;
    m->entries[*bucket - 1].value = value;
    return replaced;
}
