/* The library gives a reason for a failure. The calculator knows what to type instead. */
#ifndef ECTERM_LANG_ADVICE_H
#define ECTERM_LANG_ADVICE_H

#include "base/failure.h"

/* Adds the advice for the failure's reason to its message, once. */
void advise(failure *f);

#endif
