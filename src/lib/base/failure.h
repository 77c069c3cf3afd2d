/* Why something failed. A function that can fail returns false and fills one of these. */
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

/* What a caller may know a way around. */
typedef enum {
    REASON_NONE,
    REASON_NOT_INTEGER, /* a term met a fraction, or another value that it does not have */
    REASON_COMPOSITE,   /* where a prime or a prime power is needed */
    REASON_SINGULAR_POINT,
    REASON_UNFACTORED,
    REASON_PARI_MEMORY,
    REASON_BEYOND_METHOD, /* but perhaps not beyond the formulas */
    REASON_BEYOND_WIDTH,  /* the same, and perhaps not beyond the narrow width either */
    REASON_SLOW_TERM,
    REASON_COUNT_TOO_LONG,
    REASON_SERIES_TOO_DEEP,
    REASON_DESCENT_TOO_LARGE,
    REASON_TREE_TOO_WIDE,
    REASON_TOO_MANY_TO_LIST,
    REASON_LIST_TOO_LONG,
    REASON_COUNT
} failure_reason;

/* Plain bytes without pointers, so it can be sent down a pipe. */
typedef struct {
    failure_kind kind;
    failure_reason reason;

    char message[768];
} failure;

const char *failure_kind_name(failure_kind kind);

void failure_set(failure *f, failure_kind kind, const char *format, ...) PRINTF_LIKE(3, 4);

/* Each adds to the message. */
void failure_prepend(failure *f, const char *format, ...) PRINTF_LIKE(2, 3);
void failure_append(failure *f, const char *format, ...) PRINTF_LIKE(2, 3);

/* Gives a failure its reason. Returns false. */
static inline bool failure_because(failure *f, failure_reason reason)
{
    f->reason = reason;
    return false;
}

static inline bool failure_result(void)
{
    return false;
}

/* For `return FAIL(f, kind, format, ...)`. */
#define FAIL(f, ...) (failure_set(f, __VA_ARGS__), failure_result())
/* The same for work that is past a limit, with the reason. */
#define REFUSE(f, reason, ...)                                                                     \
    (failure_set(f, FAILURE_LIMIT, __VA_ARGS__), failure_because(f, reason))

#endif
