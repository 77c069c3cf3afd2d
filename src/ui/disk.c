#include "ui/disk.h"

#include <errno.h>
#include <fcntl.h>
#include <limits.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "ui/descriptor.h"

enum { MOST_LINKS = 40 };

/* With its last slash. It is 0 for a file of the current folder. */
static size_t folder_length(const char *path)
{
    const char *slash = strrchr(path, '/');
    return slash != NULL ? (size_t)(slash + 1 - path) : 0;
}

/* Unlike realpath(), this also finds a target that does not exist yet. */
static int follow_links(text *path)
{
    for (int links = 0; links < MOST_LINKS; links++) {
        char target[PATH_MAX];
        const ssize_t length = readlink(text_view(path), target, sizeof target);
        if (length <= 0)
            return 0;
        text_truncate(path, target[0] == '/' ? 0 : folder_length(text_view(path)));
        text_add_bytes(path, target, (size_t)length);
    }
    return ELOOP;
}

/* Only root may give a file away, but anyone may keep a group of their own. */
static bool keep_owner(int descriptor, const struct stat *old)
{
    return fchown(descriptor, old->st_uid, old->st_gid) == 0 ||
           fchown(descriptor, (uid_t)-1, old->st_gid) == 0;
}

/* If the group is lost, the new one may do no more than anybody could. */
static void set_access(int descriptor, const struct stat *old)
{
    const mode_t mask = umask(0);
    umask(mask);
    mode_t mode = old != NULL ? old->st_mode & 0777 : 0666 & ~mask;
    if (old != NULL && !keep_owner(descriptor, old))
        mode &= 0707 | (mode & 07) << 3;
    fchmod(descriptor, mode);
}

/* A new file is linked into place, which fails if one has appeared meanwhile. Some file systems
   have no links. */
static int put_in_place(const char *temporary, const char *path, bool replaces)
{
    if (!replaces && link(temporary, path) == 0)
        return 0;
    if (!replaces && errno == EEXIST)
        return errno;
    return rename(temporary, path) == 0 ? 0 : errno;
}

/* The new name lasts only once its folder is on the disk. A folder that cannot be read, or whose
   file system cannot do this, is no failure. */
static int sync_folder(const char *path)
{
    text folder = {0};
    text_addf(&folder, "%.*s.", (int)folder_length(path), path);
    const int descriptor = open(text_view(&folder), O_RDONLY | O_DIRECTORY | O_CLOEXEC);
    const int error = descriptor >= 0 && fsync(descriptor) != 0 && errno == EIO ? EIO : 0;
    if (descriptor >= 0)
        close(descriptor);
    text_clear(&folder);
    return error;
}

static int write_beside(const char *path, const text *contents, const struct stat *old)
{
    text temporary = {0};
    text_addf(&temporary, "%.*s.ecterm-XXXXXX", (int)folder_length(path), path);
    const int descriptor = mkstemp(temporary.bytes);
    int error = descriptor < 0 ? errno : write_all(descriptor, contents->bytes, contents->length);
    if (descriptor >= 0) {
        set_access(descriptor, old);
        error = error == 0 && fsync(descriptor) != 0 ? errno : error;
        error = close(descriptor) != 0 && error == 0 ? errno : error;
        error = error == 0 ? put_in_place(temporary.bytes, path, old != NULL) : error;
        unlink(temporary.bytes);
    }
    text_clear(&temporary);
    return error;
}

int disk_write(const char *path, const text *contents, const struct stat *old)
{
    sigset_t all, before;
    sigfillset(&all);
    sigprocmask(SIG_BLOCK, &all, &before);
    text target = {0};
    text_add(&target, path);
    int error = follow_links(&target);
    error = error == 0 ? write_beside(text_view(&target), contents, old) : error;
    error = error == 0 ? sync_folder(text_view(&target)) : error;
    text_clear(&target);
    sigprocmask(SIG_SETMASK, &before, NULL);
    return error;
}
