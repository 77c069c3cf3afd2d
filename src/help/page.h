/* What `help` answers: one entry for each meaning of a topic, and how they are shown. */
#ifndef ECTERM_HELP_PAGE_H
#define ECTERM_HELP_PAGE_H

#include "render/gloss.h"
#include "render/render.h"

/* Any of its texts may be NULL. */
typedef struct {
    const char *title, *usage, *text, *example, *see;
    gloss_list rows;
} help_entry;

typedef LIST(help_entry) help_entry_list;

typedef struct {
    const char *topic; /* NULL for the overview, whose rows are for programs and are not shown */
    help_entry first;
    help_entry_list also;
} help_page;

extern const report_form help_page_form;

#endif
