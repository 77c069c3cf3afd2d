/* What has been typed and shown, for `export session`. Past a limit the oldest half is dropped. */
#ifndef ECTERM_UI_MINUTES_H
#define ECTERM_UI_MINUTES_H

#include "base/text.h"

typedef struct {
    text lines;
    size_t typed_at; /* where the last typed line starts, if nothing has come after it; plus 1 */
    bool is_cut;
} minutes;

/* Whole lines. A script has the lower limit, since few will ask for its minutes. */
void minutes_add(minutes *m, const char *bytes, size_t length, bool is_interactive);
void minutes_add_typed(minutes *m, const char *line, bool is_interactive);

/* Without colours, and without a last line that only asks for them. */
void minutes_write(text *out, const minutes *m, bool as_latex);

#endif
