/* The command line. */
#ifndef ECTERM_UI_OPTIONS_H
#define ECTERM_UI_OPTIONS_H

#include "lang/settings.h"
#include "ui/frontend.h"

typedef struct {
    const char *argument;
    bool is_file;
} source;

typedef struct {
    source *sources; /* in order; the caller frees the array */
    size_t source_count;
    settings settings;
    output_format format;
    color_choice color;
    bool ascii, plain, stay, keep_going;
    const char *reply; /* to --help or --version; otherwise NULL */
} options;

bool options_read(options *o, int count, char **arguments, failure *f);

#endif
