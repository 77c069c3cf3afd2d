#include "base/job.h"

#include <string.h>

#include "base/brief.h"

enum { LIGHT_BYTES = 16 << 20, MOST_WARNINGS = 8 };

job job_detached(const job *parent)
{
    return (job){.memory = parent->memory, .threads = 1, .kernel = parent->kernel};
}

bool job_begin_heavy(job *j, const char *activity)
{
    if (j->light)
        return FAIL(&j->failure, FAILURE_HEAVY, "%s needs a worker", activity);
    job_progress(j, activity, -1);
    return true;
}

bool job_reserve(job *j, double bytes, const char *what)
{
    if (bytes > (double)j->memory)
        return FAIL(&j->failure, FAILURE_LIMIT, "%s would need %s, past the memory limit of %s",
                    what, brief_bytes(bytes).text, brief_bytes((double)j->memory).text);
    return bytes <= LIGHT_BYTES || !j->light || job_begin_heavy(j, what);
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

    bool wanted = record_length(j->warnings) < MOST_WARNINGS;
    RECORD_EACH (earlier, j->warnings)
        wanted = wanted && strcmp(earlier->as.string, text_view(&warning)) != 0;
    if (wanted)
        record_add_text(j->warnings, NULL, text_view(&warning));
    text_clear(&warning);
}
