#include "base/job.h"

#include <math.h>

enum { BLINK_BYTES = 16 << 20, LEAST_ROOM = 64 << 10 };

job job_detached(const job *parent)
{
    return (job){.memory = (uint64_t)job_room(parent), .threads = 1, .kernel = parent->kernel};
}

void job_cancel(job *j)
{
    j->is_cancelled = true;
    failure_set(&j->failure, FAILURE_INTERRUPTED, "the work was cancelled");
}

bool job_note_work(job *j, const char *activity, double blinks)
{
    j->announced += blinks;
    if (j->announced < 1)
        return !j->is_cancelled;
    j->announced = 0;
    if (j->watcher.permit != NULL && !j->watcher.permit(j->watcher.context, activity))
        return FAIL(&j->failure, FAILURE_DECLINED, "%s was not permitted", activity);
    return !j->is_cancelled;
}

bool job_announce(job *j, const char *activity, double blinks)
{
    return job_note_work(j, activity, blinks) && (blinks < 1 || job_progress(j, activity, -1));
}

bool job_announce_long(job *j, const char *activity)
{
    return job_announce(j, activity, 1);
}

bool job_announce_size(job *j, const char *activity, double size, double blink_size)
{
    return job_announce(j, activity, size / blink_size * size / blink_size);
}

static double stored_bytes(const job *j)
{
    return j->stored != NULL ? j->stored() : 0;
}

double job_room(const job *j)
{
    const double limit = (double)j->memory;
    return fmax(limit - stored_bytes(j), fmin(limit, LEAST_ROOM));
}

phrase job_limit_phrase(const job *j)
{
    const double limit = (double)j->memory;
    if (job_room(j) > 0.999 * limit)
        return brief_format("the memory limit of %s", brief_bytes(limit).text);
    return brief_format("the memory limit of %s, as variables and other values already take %s",
                        brief_bytes(limit).text, brief_bytes(stored_bytes(j)).text);
}

bool job_reserve(job *j, double bytes, const char *what)
{
    if (bytes > job_room(j))
        return FAIL(&j->failure, FAILURE_LIMIT, "%s would need %s, past %s", what,
                    brief_bytes(bytes).text, job_limit_phrase(j).text);
    return job_note_work(j, what, bytes / BLINK_BYTES);
}

bool job_progress(const job *j, const char *activity, double fraction)
{
    if (j->watcher.progress != NULL)
        j->watcher.progress(j->watcher.context, activity, fraction);
    return !j->is_cancelled;
}

void job_warn(job *j, const char *format, ...)
{
    text warning = {0};
    va_list arguments;
    va_start(arguments, format);
    text_vaddf(&warning, format, arguments);
    va_end(arguments);
    if (j->watcher.warn != NULL)
        j->watcher.warn(j->watcher.context, text_view(&warning));
    text_clear(&warning);
}
