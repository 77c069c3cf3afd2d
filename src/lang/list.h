/* A list while it is being built, within the memory limit. */
#ifndef ECTERM_LANG_LIST_H
#define ECTERM_LANG_LIST_H

#include "base/job.h"
#include "lang/value.h"

/* {0} is empty. */
typedef struct {
    value *items;
    size_t count;
    double bytes;
} list_builder;

/* Fails if a list of so many items cannot fit, however small they are. */
bool list_admit(double count, job *j);

/* Takes over the item, even if it fails. */
bool list_add(list_builder *list, value item, job *j);

/* Ends the building. If all went well it gives the list, and either way it returns `ok`. */
bool list_finish(value *out, list_builder *list, bool ok);

#endif
