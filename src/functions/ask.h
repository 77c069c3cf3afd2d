/* A query's value, from the published entry points of the library. */
#ifndef ECTERM_FUNCTIONS_ASK_H
#define ECTERM_FUNCTIONS_ASK_H

#include "lang/evaluator.h"
#include "public/context.h"

/* In which the library answers a request that has been read. */
ecterm_context ask_context(const request *r, job *j);

/* The value alone. */
bool ask_value(value *out, question asked, const expr *call, evaluator *e);

#endif
