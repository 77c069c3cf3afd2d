/* The last few traces that were costly to find. */
#ifndef ECTERM_TRACE_MEMO_H
#define ECTERM_TRACE_MEMO_H

#include <stdbool.h>
#include <stddef.h>

#include <gmp.h>

enum { MEMO_ENTRIES = 64 };

/* Of y² = x³ + Ax + B, with A and B reduced modulo p. */
typedef struct {
    mpz_t p, A, B, trace;
} memo_entry;

/* {0} is empty. Entry number n is entries[n % MEMO_ENTRIES]. */
typedef struct trace_memo {
    memo_entry entries[MEMO_ENTRIES];
    size_t added;
} trace_memo;

void memo_clear(trace_memo *memo);
bool memo_recall(mpz_t trace, const trace_memo *memo, const mpz_t p, const mpz_t A, const mpz_t B);
void memo_add(trace_memo *memo, const mpz_t p, const mpz_t A, const mpz_t B, const mpz_t trace);

#endif
