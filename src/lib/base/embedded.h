/* A file of the source tree, compiled into the program by build-aux/embed.sh. */
#ifndef ECTERM_BASE_EMBEDDED_H
#define ECTERM_BASE_EMBEDDED_H

/* An array of these ends with a NULL name. */
typedef struct {
    const char *name; /* without folder and extension */
    const char *contents;
} embedded_file;

#endif
