/* Checks of the kind of a value. `what` names its role, such as "a modulus". */
#ifndef ECTERM_LANG_KINDS_H
#define ECTERM_LANG_KINDS_H

#include "base/failure.h"
#include "lang/value.h"

bool check_integer(value v, const char *what, failure *f);
bool check_truth(bool *out, value v, failure *f);
bool check_list(value v, const char *what, failure *f);
bool check_comparable(value x, value y, failure *f);

/* "WHAT must be WANTED, but ...". Returns false. */
bool fail_kind(value v, const char *what, const char *wanted, failure *f);

#endif
