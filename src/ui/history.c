#include "ui/history.h"

#include <errno.h>
#include <fcntl.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/file.h>
#include <sys/stat.h>
#include <unistd.h>

#include <readline/history.h>

#include "base/bounds.h"
#include "base/utf8.h"
#include "lang/lines.h"
#include "ui/descriptor.h"

enum { BLOCK_BYTES = 1 << 14, LOCK_TRIES = 20, LOCK_WAIT_MICROSECONDS = 5000 };

/* Returns a descriptor, or -1 with errno. The path is empty if there is no home folder. */
static int open_history(text *path, int flags, struct stat *status)
{
    const char *folder = getenv("XDG_STATE_HOME");
    const char *home = getenv("HOME");
    if (folder != NULL && folder[0] == '/')
        text_addf(path, "%s/ecterm/history", folder);
    else if (home != NULL && home[0] != '\0')
        text_addf(path, "%s/.local/state/ecterm/history", home);

    for (size_t i = 1; (flags & O_CREAT) != 0 && i < path->length; i++) {
        if (path->bytes[i] == '/') {
            path->bytes[i] = '\0';
            mkdir(path->bytes, 0700);
            path->bytes[i] = '/';
        }
    }
    const int descriptor = open(text_view(path), flags | O_CLOEXEC | O_NONBLOCK, 0600);
    if (descriptor < 0 || (fstat(descriptor, status) == 0 && S_ISREG(status->st_mode)))
        return descriptor;
    close(descriptor);
    errno = EINVAL;
    return -1;
}

static bool is_text(const char *line)
{
    while (*line != '\0') {
        const uint32_t code = utf8_next(&line);
        if ((utf8_is_control(code) && code != '\t') || code == LINES_NUL)
            return false;
    }
    return true;
}

void history_load(void)
{
    text path = {0};
    struct stat status;
    const int descriptor = open_history(&path, O_RDONLY, &status);
    text_clear(&path);
    if (descriptor < 0)
        return;
    line_reader reader = {.encoding = ENCODING_BYTES,
                          .skipping = status.st_size > BOUND_HISTORY_BYTES};
    if (reader.skipping)
        lseek(descriptor, -BOUND_HISTORY_BYTES, SEEK_END);
    for (line_status next = LINE_HUNGRY; next != LINE_END; next = lines_next(&reader)) {
        char block[BLOCK_BYTES];
        const ssize_t count = next == LINE_HUNGRY ? read(descriptor, block, sizeof block) : 0;
        if (next == LINE_HUNGRY)
            lines_feed(&reader, block, count > 0 ? (size_t)count : 0);
        if (next == LINE_READY && reader.line.length > 0 && is_text(reader.line.bytes))
            add_history(reader.line.bytes);
    }
    lines_clear(&reader);
    close(descriptor);
}

/* A line that was cut off is ended first, and one that does not fit is taken back. */
static int append(int descriptor, const char *line)
{
    bool locked = false;
    for (int tries = 0; tries < LOCK_TRIES && !(locked = flock(descriptor, LOCK_EX | LOCK_NB) == 0);
         tries++)
        usleep(LOCK_WAIT_MICROSECONDS);
    const off_t size = lseek(descriptor, 0, SEEK_END);
    char last = '\n';
    const bool is_cut = size > 0 && pread(descriptor, &last, 1, size - 1) == 1 && last != '\n';
    text entry = {0};
    text_addf(&entry, "%s%s\n", is_cut ? "\n" : "", line);
    const int error = write_all(descriptor, entry.bytes, entry.length);
    text_clear(&entry);
    return error != 0 && locked && ftruncate(descriptor, size) != 0 ? errno : error;
}

void history_keep(session *s, const char *line)
{
    static bool warned = false;
    const HIST_ENTRY *last = history_get(history_base + history_length - 1);
    if (line[strspn(line, " \t")] == '\0' || (last != NULL && strcmp(last->line, line) == 0))
        return;
    add_history(line);

    text path = {0};
    struct stat status;
    const int descriptor = open_history(&path, O_RDWR | O_APPEND | O_CREAT, &status);
    const int error = descriptor < 0 ? errno : append(descriptor, line);
    if (descriptor >= 0)
        close(descriptor);
    if (error != 0 && !warned) {
        text warning = {0};
        text_addf(&warning, "the history is not being saved to %s: %s",
                  path.length > 0 ? path.bytes : "a file",
                  error == EINVAL ? "not a regular file" : strerror(error));
        session_warn(s, text_view(&warning));
        text_clear(&warning);
        warned = true;
    }
    text_clear(&path);
}
