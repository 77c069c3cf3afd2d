/* A hash table from names to pointers that keeps the order of insertion. {0} is empty. */
#ifndef ECTERM_BASE_MAP_H
#define ECTERM_BASE_MAP_H

#include <stddef.h>

typedef struct {
    char *name;
    void *value;
} map_entry;

typedef struct {
    map_entry *entries;
    size_t count;
    size_t *buckets; /* an index into entries plus one, or 0 */
    size_t bucket_count;
} map;

/* `release` is called on each value, unless it is NULL. */
void map_clear(map *m, void (*release)(void *));

/* Drops all but the first `count` entries. */
void map_truncate(map *m, size_t count, void (*release)(void *));

/* Of the name's entry, or the number of entries if it has none. */
size_t map_index(const map *m, const char *name);

/* NULL when the name is absent. */
void *map_get(const map *m, const char *name);

/* Returns the value that was replaced, or NULL. */
void *map_put(map *m, const char *name, void *value);

#endif
