#include "lang/list.h"

#include <math.h>

#include "base/bounds.h"
#include "base/brief.h"
#include "base/memory.h"

/* A list grows by doubling, and is copied when it is printed or comes back from a worker. */
static const double COPIES = 4;

/* `counted` is the part of it that is among the stored values already, or is shared. */
static bool fits(double bytes, double counted, const job *j)
{
    return COPIES * bytes <= fmin(job_room(j) + counted, (double)j->memory);
}

bool list_admit(double count, job *j)
{
    const double bytes = count * (double)sizeof(value);
    if (fits(bytes, 0, j))
        return true;
    if (bytes > 1e18)
        return REFUSE(&j->failure, REASON_LIST_TOO_LONG,
                      "this list would be far past the memory limit of %s",
                      brief_bytes((double)j->memory).text);
    return REFUSE(&j->failure, REASON_LIST_TOO_LONG, "this list would need %s, past %s",
                  brief_bytes(COPIES * bytes).text, job_limit_phrase(j).text);
}

bool list_add(list_builder *list, value item, job *j)
{
    list->items = memory_extend(list->items, list->count, sizeof *list->items);
    list->items[list->count++] = item;
    list->bytes += value_bytes(item);
    if (item.kind > VALUE_WORD && item.body->depth >= BOUND_LIST_DEPTH)
        return FAIL(&j->failure, FAILURE_LIMIT, "lists nest at most %d deep", BOUND_LIST_DEPTH);
    return fits(list->bytes, list->bytes - (double)(list->count * sizeof item), j) ||
           REFUSE(&j->failure, REASON_LIST_TOO_LONG, "item number %s takes this list past %s",
                  brief_grouped_ui(list->count).text, job_limit_phrase(j).text);
}

bool list_finish(value *out, list_builder *list, bool ok)
{
    const value whole = value_take_parts(VALUE_LIST, list->items, list->count);
    if (ok)
        *out = whole;
    else
        value_drop(whole);
    return ok;
}
