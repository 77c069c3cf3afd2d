/* The terminal forgets the full screen when it is left, so the session is printed again. */
#ifndef ECTERM_UI_REPRINT_H
#define ECTERM_UI_REPRINT_H

#include "ui/transcript.h"

/* To standard output, wrapped to the style's width, which is at least 2. It allocates nothing. */
void reprint(const transcript *t, const style *look);

#endif
