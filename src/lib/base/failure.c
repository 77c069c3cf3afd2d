#include "base/failure.h"

#include <stdio.h>
#include <string.h>

const char *failure_kind_name(failure_kind kind)
{
    static const char *const names[] = {
        [FAILURE_NONE] = "internal",
        [FAILURE_SYNTAX] = "syntax",
        [FAILURE_DOMAIN] = "domain",
        [FAILURE_LIMIT] = "limit",
        [FAILURE_IO] = "io",
        [FAILURE_INTERRUPTED] = "interrupted",
        [FAILURE_INTERNAL] = "internal",
        [FAILURE_DECLINED] = "internal",
    };
    return names[kind];
}

void failure_set(failure *f, failure_kind kind, const char *format, ...)
{
    va_list arguments;
    f->kind = kind;
    f->reason = REASON_NONE;

    va_start(arguments, format);
    vsnprintf(f->message, sizeof f->message, format, arguments);
    va_end(arguments);
}

void failure_prepend(failure *f, const char *format, ...)
{
    const failure before = *f;
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(f->message, sizeof f->message, format, arguments);
    va_end(arguments);
    failure_append(f, "%s", before.message);
}

void failure_append(failure *f, const char *format, ...)
{
    const size_t used = strlen(f->message);
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(f->message + used, sizeof f->message - used, format, arguments);
    va_end(arguments);
}
