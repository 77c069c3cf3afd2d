/* The functions of the language, in the groups that help lists them in. */
#ifndef ECTERM_FUNCTIONS_FUNCTIONS_H
#define ECTERM_FUNCTIONS_FUNCTIONS_H

#include "lang/vocabulary.h"

extern const function_group number_functions, list_functions, curve_functions, group_functions;

/* lists.c */
function_body call_min, call_max, call_gcd;

#endif
