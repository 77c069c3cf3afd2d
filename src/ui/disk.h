/* Putting a whole file on the disk. */
#ifndef ECTERM_UI_DISK_H
#define ECTERM_UI_DISK_H

#include <sys/stat.h>

#include "base/text.h"

/* The whole file or nothing, even if a signal comes or the power fails. `old` is the file that is
   replaced, or NULL if there must be none. A symbolic link stays, and its target is written.
   Returns 0 or an errno. */
int disk_write(const char *path, const text *contents, const struct stat *old);

#endif
