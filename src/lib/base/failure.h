/* Why a statement failed. A function that can fail returns false and fills one of these. */
#ifndef ECTERM_BASE_FAILURE_H
#define ECTERM_BASE_FAILURE_H

#include <stdbool.h>
#include <stddef.h>

#include "base/text.h"

typedef enum {
    FAILURE_NONE,
    FAILURE_SYNTAX,
    FAILURE_DOMAIN,
    FAILURE_LIMIT,
    FAILURE_IO,
    FAILURE_INTERRUPTED,
    FAILURE_INTERNAL,
    FAILURE_DECLINED, /* the observer of the job did not permit work that was announced */
} failure_kind;

/* Plain bytes without pointers, so it can be sent down a pipe. */
typedef struct {
    failure_kind kind;
    bool placed;
    size_t offset; /* of the cause in the statement's line, in bytes */
    char message[768];
} failure;

/* Where a line came from. */
typedef struct {
    const char *source; /* a file's name, or NULL */
    size_t line_number;
    const char *line;
} origin;

const char *failure_kind_name(failure_kind kind);

void failure_set(failure *f, failure_kind kind, const char *format, ...) PRINTF_LIKE(3, 4);

/* Adds to the message. */
void failure_append(failure *f, const char *format, ...) PRINTF_LIKE(2, 3);

/* Points at a place in the line, unless the failure has one already. Returns false. */
static inline bool failure_place(failure *f, size_t offset)
{
    if (!f->placed)
        f->offset = offset;
    f->placed = true;
    return false;
}

static inline bool failure_result(void)
{
    return false;
}

/* For `return FAIL(f, kind, format, ...)`. */
#define FAIL(f, ...) (failure_set(f, __VA_ARGS__), failure_result())
#define FAIL_AT(f, offset, ...) (failure_set(f, __VA_ARGS__), failure_place(f, offset))

#endif
