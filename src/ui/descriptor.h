/* Reading and writing file descriptors. */
#ifndef ECTERM_UI_DESCRIPTOR_H
#define ECTERM_UI_DESCRIPTOR_H

#include <stdbool.h>
#include <stddef.h>

/* Returns 0, or the errno of a failure. */
int write_all(int descriptor, const char *bytes, size_t length);

/* Whether a read would return at once, within this time. A signal ends the wait. */
bool is_readable(int descriptor, int milliseconds);

#endif
