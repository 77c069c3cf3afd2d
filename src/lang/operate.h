/* The arithmetic of values. */
#ifndef ECTERM_LANG_OPERATE_H
#define ECTERM_LANG_OPERATE_H

#include "base/job.h"
#include "lang/value.h"
#include "syntax/expr.h"

/* The quick case. Returns false, and leaves *x alone, if the result is no word or is an error. */
static inline bool operate_on_words(int64_t *x, operation op, int64_t y)
{
    int64_t result = 0;
    switch (op) {
    case OP_ADD:
        if (__builtin_add_overflow(*x, y, &result))
            return false;
        break;
    case OP_SUBTRACT:
    case OP_MONUS:
        if (__builtin_sub_overflow(*x, y, &result))
            return false;
        result = op == OP_MONUS && result < 0 ? 0 : result;
        break;
    case OP_MULTIPLY:
        if (__builtin_mul_overflow(*x, y, &result))
            return false;
        break;
    case OP_DIVIDE:
    case OP_FLOOR:
    case OP_MOD:
        if (y <= 0 || (op == OP_DIVIDE && *x % y != 0))
            return false;
        result = op == OP_MOD ? *x % y + (*x % y < 0 ? y : 0) : *x / y - (*x % y < 0);
        break;
    case OP_POWER:
        if (y < 0 || y > 62)
            return false;
        for (result = 1; y > 0; y--)
            if (__builtin_mul_overflow(result, *x, &result))
                return false;
    }
    *x = result;
    return true;
}

/* Any case. The operands stay the caller's. A long result is announced, or refused, first. */
bool operate(value *out, operation op, value x, value y, job *j);

#endif
