#include "base/container.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "base/text.h"

/* The limit that one group's own folder states. */
typedef uint64_t (*limit_reader)(const char *folder, bool is_version_2);

static uint64_t least(uint64_t x, uint64_t y)
{
    return x < y ? x : y;
}

static FILE *open_in(const char *folder, const char *name)
{
    text path = {0};
    text_addf(&path, "%s/%s", folder, name);
    FILE *file = fopen(text_view(&path), "re");
    text_clear(&path);
    return file;
}

/* The positive number at this place, from 0, of a file's first line. No limit is written as "max"
   or -1; that and anything unreadable give UINT64_MAX. */
static uint64_t read_number(const char *folder, const char *name, int place)
{
    char line[64];
    FILE *file = open_in(folder, name);
    if (file == NULL)
        return UINT64_MAX;
    char *at = fgets(line, sizeof line, file);
    fclose(file);
    long long number = 0;
    for (int i = 0; at != NULL && i <= place; i++)
        number = strtoll(at, &at, 10);
    return number > 0 ? (uint64_t)number : UINT64_MAX;
}

static uint64_t read_memory(const char *folder, bool is_version_2)
{
    if (!is_version_2)
        return read_number(folder, "memory.limit_in_bytes", 0);
    /* Past memory.high a process is not killed, but slowed almost to a halt. */
    return least(read_number(folder, "memory.max", 0), read_number(folder, "memory.high", 0));
}

static uint64_t read_cores(const char *folder, bool is_version_2)
{
    const uint64_t quota = read_number(folder, is_version_2 ? "cpu.max" : "cpu.cfs_quota_us", 0);
    if (quota == UINT64_MAX)
        return UINT64_MAX;
    const uint64_t period = is_version_2 ? read_number(folder, "cpu.max", 1)
                                         : read_number(folder, "cpu.cfs_period_us", 0);
    return period == UINT64_MAX ? UINT64_MAX : (quota - 1) / period + 1;
}

/* A container may see its own group at the top of the mount and yet be told the host's path to it,
   so a folder that is missing does not end the climb. `controller` is "" for version 2. */
static uint64_t climb(const char *root, const char *controller, const char *group,
                      limit_reader reader)
{
    text folder = {0};
    text_addf(&folder, "%s/sys/fs/cgroup/%s", root, controller);
    const size_t top = folder.length;
    text_add(&folder, strcmp(group, "/") != 0 ? group : "");
    uint64_t limit = reader(text_view(&folder), *controller == '\0');
    for (const char *slash = NULL; (slash = strrchr(text_view(&folder) + top, '/')) != NULL;) {
        text_truncate(&folder, (size_t)(slash - text_view(&folder)));
        limit = least(limit, reader(text_view(&folder), *controller == '\0'));
    }
    text_clear(&folder);
    return limit;
}

static bool is_listed(const char *name, char *list)
{
    while (list != NULL)
        if (strcmp(strsep(&list, ","), name) == 0)
            return true;
    return false;
}

/* Each line of the file is "number:controllers:group", with no controllers for version 2. */
static uint64_t tightest(const char *root, const char *controller, limit_reader reader)
{
    uint64_t limit = UINT64_MAX;
    FILE *groups = open_in(root, "proc/self/cgroup");
    if (groups == NULL)
        return limit;
    char *line = NULL;
    for (size_t capacity = 0; getline(&line, &capacity, groups) > 0;) {
        char *rest = line;
        strsep(&rest, ":");
        char *controllers = strsep(&rest, ":");
        const char *group = strsep(&rest, "\n");
        if (group == NULL)
            continue;
        if (*controllers == '\0')
            limit = least(limit, climb(root, "", group, reader));
        else if (is_listed(controller, controllers))
            limit = least(limit, climb(root, controller, group, reader));
    }
    free(line);
    fclose(groups);
    return limit;
}

uint64_t container_memory(const char *root)
{
    return tightest(root, "memory", read_memory);
}

uint64_t container_cores(const char *root)
{
    return tightest(root, "cpu", read_cores);
}
