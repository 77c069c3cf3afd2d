#include "ui/saved_file.h"

#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>

#include "lang/lines.h"
#include "lang/saving.h"
#include "ui/signals.h"

enum { BLOCK_BYTES = 1 << 14 };

/* NULL at the end. A line that is too long is empty here, and is refused when it is run. */
static const char *next_line(line_reader *reader, int descriptor)
{
    line_status status = LINE_HUNGRY;
    while ((status = lines_next(reader)) == LINE_HUNGRY) {
        char block[BLOCK_BYTES];
        const ssize_t count = signals_stop_work() ? 0 : read(descriptor, block, sizeof block);
        lines_feed(reader, block, count > 0 ? (size_t)count : 0);
    }
    return status == LINE_END ? NULL : status == LINE_READY ? text_view(&reader->line) : "";
}

static bool is_cut(int descriptor, size_t size)
{
    line_reader reader = {0};
    const char *line = next_line(&reader, descriptor);
    const uint64_t format = line != NULL ? saving_format_of(line) : 0;
    bool cut =
        line != NULL && reader.line.length == size && *line != '\0' && saving_is_cut_heading(line);
    if (format > 1 && format <= SAVE_FORMAT) {
        while (line != NULL && !saving_is_last_line(line))
            line = next_line(&reader, descriptor);
        cut = line == NULL;
    }
    lines_clear(&reader);
    return cut && !signals_stop_work();
}

bool saved_file_check(const char *path, failure *f)
{
    struct stat file;
    const int descriptor = stat(path, &file) == 0 && S_ISREG(file.st_mode)
                               ? open(path, O_RDONLY | O_CLOEXEC | O_NONBLOCK)
                               : -1;
    if (descriptor < 0)
        return true;
    const bool cut = is_cut(descriptor, (size_t)file.st_size);
    close(descriptor);
    return !cut ||
           FAIL(f, FAILURE_IO,
                "%s is a saved session that has been cut short, or whose last line was changed, "
                "so none of it was loaded",
                path);
}
