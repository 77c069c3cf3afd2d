#include "lang/kinds.h"

#include "lang/written.h"

bool fail_kind(value v, const char *what, const char *wanted, failure *f)
{
    return FAIL(f, FAILURE_DOMAIN, "%s must be %s, but %s is %s", what, wanted, value_brief(v).text,
                value_description(v));
}

bool check_integer(value v, const char *what, failure *f)
{
    return value_is_integer(v) || fail_kind(v, what, "an integer", f);
}

bool check_truth(bool *out, value v, failure *f)
{
    *out = v.kind != VALUE_WORD || v.word != 0;
    return value_is_number(v) || fail_kind(v, "a condition", "a comparison or a number", f);
}

bool check_list(value v, const char *what, failure *f)
{
    return value_is_list(v) || fail_kind(v, what, "a list, such as [2, 3, 5] or 1..10", f);
}

bool check_comparable(value x, value y, failure *f)
{
    return value_is_comparable(x, y) ||
           FAIL(f, FAILURE_DOMAIN, "%s is %s and %s is %s, so neither is the greater",
                value_brief(x).text, value_description(x), value_brief(y).text,
                value_description(y));
}
