#include "lang/advice.h"

void advise(failure *f)
{
    static const char *const advice[REASON_COUNT] = {
        [REASON_UNFACTORED] = "if you know its factors, type it as their product",
        [REASON_PARI_MEMORY] = "try: set memory SIZE",
        [REASON_BEYOND_METHOD] = "try: by formula",
        [REASON_BEYOND_WIDTH] = "try: by formula, or by tight",
        [REASON_SLOW_TERM] = "to run it anyway, add: by term",
        [REASON_COUNT_TOO_LONG] = "for a formula in k instead, try: series",
        [REASON_SERIES_TOO_DEEP] = "lift still counts mod p^k for any one k",
        [REASON_LIST_TOO_LONG] =
            "a table, sum, tally, find or check needs no list, and set memory raises the limit",
        [REASON_TOO_MANY_TO_LIST] = "to count them without a list, try: count mod N",
    };
    if (advice[f->reason] != NULL)
        failure_append(f, "; %s", advice[f->reason]);
    f->reason = REASON_NONE;
}
