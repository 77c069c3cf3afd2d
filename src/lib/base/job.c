#include "base/job.h"

#include "base/brief.h"

enum { BLINK_BYTES = 16 << 20 };

job job_detached(const job *parent)
{
    return (job){.memory = parent->memory, .threads = 1, .kernel = parent->kernel};
}

bool job_note_work(job *j, const char *activity, double blinks)
{
    j->announced += blinks;
    if (j->announced < 1)
        return true;
    j->announced = 0;
    return j->watcher.permit == NULL || j->watcher.permit(j->watcher.context, activity) ||
           FAIL(&j->failure, FAILURE_DECLINED, "%s was not permitted", activity);
}

bool job_announce(job *j, const char *activity, double blinks)
{
    if (!job_note_work(j, activity, blinks))
        return false;
    if (blinks >= 1)
        job_progress(j, activity, -1);
    return true;
}

bool job_announce_long(job *j, const char *activity)
{
    return job_announce(j, activity, 1);
}

bool job_announce_size(job *j, const char *activity, double size, double blink_size)
{
    return job_announce(j, activity, size / blink_size * size / blink_size);
}

bool job_reserve(job *j, double bytes, const char *what)
{
    if (bytes > (double)j->memory)
        return FAIL(&j->failure, FAILURE_LIMIT, "%s would need %s, past the memory limit of %s",
                    what, brief_bytes(bytes).text, brief_bytes((double)j->memory).text);
    return job_note_work(j, what, bytes / BLINK_BYTES);
}

void job_progress(const job *j, const char *activity, double fraction)
{
    if (j->watcher.progress != NULL)
        j->watcher.progress(j->watcher.context, activity, fraction);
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
