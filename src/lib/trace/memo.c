#include "trace/memo.h"

static size_t in_use(const trace_memo *memo)
{
    return memo->added < MEMO_ENTRIES ? memo->added : MEMO_ENTRIES;
}

void memo_clear(trace_memo *memo)
{
    for (memo_entry *e = memo->entries; e < memo->entries + in_use(memo); e++)
        mpz_clears(e->p, e->A, e->B, e->trace, NULL);
}

bool memo_recall(mpz_t trace, const trace_memo *memo, const mpz_t p, const mpz_t A, const mpz_t B)
{
    for (const memo_entry *e = memo->entries; e < memo->entries + in_use(memo); e++) {
        if (mpz_cmp(e->p, p) == 0 && mpz_cmp(e->A, A) == 0 && mpz_cmp(e->B, B) == 0) {
            mpz_set(trace, e->trace);
            return true;
        }
    }
    return false;
}

void memo_add(trace_memo *memo, const mpz_t p, const mpz_t A, const mpz_t B, const mpz_t trace)
{
    memo_entry *e = &memo->entries[memo->added % MEMO_ENTRIES];
    if (memo->added++ < MEMO_ENTRIES)
        mpz_inits(e->p, e->A, e->B, e->trace, NULL);
    mpz_set(e->p, p);
    mpz_set(e->A, A);
    mpz_set(e->B, B);
    mpz_set(e->trace, trace);
}
