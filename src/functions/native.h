/* A native function of the terms, on values. */
#ifndef ECTERM_FUNCTIONS_NATIVE_H
#define ECTERM_FUNCTIONS_NATIVE_H

#include "lang/evaluator.h"

/* The arguments are integers, and stay the caller's. */
bool apply_native(value *out, const char *name, const value *arguments, size_t count, evaluator *e);

#endif
