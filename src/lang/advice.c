#include "lang/advice.h"

void advise(failure *f)
{
    static const char *const advice[REASON_COUNT] = {
        [REASON_UNFACTORED] = "if you know its factors, type it as their product",
        [REASON_PARI_MEMORY] = "try: set memory SIZE",
        [REASON_BEYOND_METHOD] = "try: by formula",
        [REASON_BEYOND_WIDTH] = "try: by formula, or by tight",
        [REASON_SLOW_TERM] = "ask for it by term",
        [REASON_COUNT_TOO_LONG] = "series gives it as a formula in k",
        [REASON_SERIES_TOO_DEEP] = "lift works at any depth",
        [REASON_LIST_TOO_LONG] =
            "a table, sum, tally, find or check needs no list, and set memory raises the limit",
        [REASON_TOO_MANY_TO_LIST] = "count mod N gives their number",
    };
    if (advice[f->reason] != NULL)
        failure_append(f, "; %s", advice[f->reason]);
    f->reason = REASON_NONE;
}
