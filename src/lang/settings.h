/* What `set` and the command line can change. */
#ifndef ECTERM_LANG_SETTINGS_H
#define ECTERM_LANG_SETTINGS_H

#include "base/brief.h"
#include "count/request.h"

typedef enum {
    SETTING_METHOD,
    SETTING_THREADS,
    SETTING_MEMORY,
    SETTING_TIMEOUT,
    SETTING_KERNEL,
    SETTING_DIGITS,
    SETTING_PANEL,
    SETTING_COUNT
} setting;

extern const char *const setting_names[SETTING_COUNT];
extern const char *const setting_summaries[SETTING_COUNT];

/* A number that is 0 stands for "auto" or "off". */
typedef struct {
    method method;
    uint32_t threads;
    uint64_t memory; /* bytes */
    double timeout;  /* seconds */
    kernel_kind kernel;
    uint32_t digits;
    bool panel;
} settings;

settings settings_default(void);

/* Reads a value as `set` takes it. A failure changes nothing. */
bool settings_set(settings *s, setting which, const char *value, failure *f);

/* The value in a form that settings_set() reads back. */
phrase settings_get(const settings *s, setting which);

/* A job within these settings, with nobody watching. */
job settings_job(const settings *s);

#endif
