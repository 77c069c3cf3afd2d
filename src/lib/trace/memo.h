/* What is worth keeping from one trace to the next: the last few that were costly to find, the
   last at each small prime, and the atlases of those that are asked about often. A memo serves one
   thread. */
#ifndef ECTERM_TRACE_MEMO_H
#define ECTERM_TRACE_MEMO_H

#include <stdbool.h>
#include <stddef.h>

#include <gmp.h>

#include "base/job.h"
#include "trace/atlas.h"

enum { MEMO_ENTRIES = 64 };

/* Of y² = x³ + Ax + B, with A and B reduced modulo p. */
typedef struct {
    mpz_t p, A, B, trace;
} memo_entry;

/* {0} is empty. Entry number n is entries[n % MEMO_ENTRIES]. */
typedef struct trace_memo {
    memo_entry entries[MEMO_ENTRIES];
    size_t added;
    struct memo_shelf *shelves; /* NULL until a few traces have been asked for */
    struct memo_note *notes;    /* likewise */
    size_t asked, shelved_bytes;
} trace_memo;

void memo_clear(trace_memo *memo);
bool memo_recall(mpz_t trace, const trace_memo *memo, const mpz_t p, const mpz_t A, const mpz_t B);
void memo_add(trace_memo *memo, const mpz_t p, const mpz_t A, const mpz_t B, const mpz_t trace);

/* Notes that a trace is wanted at a prime p >= 5. Gives its atlas once the traces so far have cost
   about as much as that does, and NULL until then. The atlas lasts until the next call. */
bool memo_atlas(const trace_atlas **out, trace_memo *memo, uint64_t p, job *j);

/* As bsgs_trace(), unless the last search at this prime was the same. */
int64_t memo_search(trace_memo *memo, uint64_t A, uint64_t B, uint64_t p, const job *j);

#endif
