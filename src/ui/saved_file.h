/* What a file is, before any of it is run. */
#ifndef ECTERM_UI_SAVED_FILE_H
#define ECTERM_UI_SAVED_FILE_H

#include "base/failure.h"

/* Fails for a saved session that has been cut short, at whichever byte. Running it would stumble
   over the broken line first, or assign a number without its last digits. Anything but a regular
   file passes unread, and is judged as it runs. */
bool saved_file_check(const char *path, failure *f);

#endif
