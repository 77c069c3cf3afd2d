#include "trace/memo.h"

#include "base/memory.h"
#include "trace/bsgs.h"

/* No two primes below 2·SHELVES share a shelf, and the atlases of most of them fit together. */
enum { SHELVES = 1 << 13, SHELVED_BYTES = 16 << 20, ASKED_WITHOUT_SHELVES = 16 };

/* An atlas costs as much as a few searches, and one more for every so many residues. */
enum { LEAST_SEARCHES = 4, RESIDUES_IN_A_SEARCH = 64, RESIDUES_IN_A_BLINK = 1 << 18 };

typedef struct memo_shelf {
    uint32_t p, asked;
    trace_atlas *atlas; /* or NULL */
} memo_shelf;

/* A sweep over n meets the same primes again and again. Each below 3·NOTES has its own note. */
enum { NOTES = 1 << 16, ROOM_FOR_NOTES = 8 << 20 };

typedef struct memo_note {
    uint32_t p, A, B;
    int32_t trace;
} memo_note;

static void empty_shelf(trace_memo *memo, memo_shelf *shelf)
{
    memo->shelved_bytes -= shelf->atlas != NULL ? atlas_bytes(shelf->p) : 0;
    free(shelf->atlas);
    *shelf = (memo_shelf){0};
}

static void empty_shelves(trace_memo *memo)
{
    for (size_t i = 0; memo->shelved_bytes > 0; i++)
        empty_shelf(memo, &memo->shelves[i]);
}

static size_t in_use(const trace_memo *memo)
{
    return memo->added < MEMO_ENTRIES ? memo->added : MEMO_ENTRIES;
}

void memo_clear(trace_memo *memo)
{
    for (memo_entry *e = memo->entries; e < memo->entries + in_use(memo); e++)
        mpz_clears(e->p, e->A, e->B, e->trace, NULL);
    empty_shelves(memo);
    free(memo->shelves);
    free(memo->notes);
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

/* A prime that loses its atlas must earn it again, so no order of questions takes much more than
   twice the time that it would without any. */
bool memo_atlas(const trace_atlas **out, trace_memo *memo, uint64_t p, job *j)
{
    *out = NULL;
    if (p >= ATLAS_PRIME_LIMIT || memo->asked++ < ASKED_WITHOUT_SHELVES)
        return true;
    if (memo->shelves == NULL)
        memo->shelves = memory_new(SHELVES, sizeof *memo->shelves);
    memo_shelf *shelf = &memo->shelves[p / 2 % SHELVES];
    if (shelf->p != p) {
        empty_shelf(memo, shelf);
        shelf->p = (uint32_t)p;
    }
    if (shelf->atlas == NULL && shelf->asked++ >= LEAST_SEARCHES + p / RESIDUES_IN_A_SEARCH) {
        const double spare = job_room(j) - (double)(ATLAS_ROOM * p);
        if (spare < 0)
            return true;
        if (!job_note_work(j, "counting points", (double)p / RESIDUES_IN_A_BLINK))
            return false;
        if (memo->shelved_bytes + atlas_bytes(p) > SHELVED_BYTES ||
            (double)memo->shelved_bytes > spare)
            empty_shelves(memo);
        *shelf = (memo_shelf){.p = (uint32_t)p, .atlas = atlas_new(p)};
        memo->shelved_bytes += atlas_bytes(p);
    }
    *out = shelf->atlas;
    return true;
}

int64_t memo_search(trace_memo *memo, uint64_t A, uint64_t B, uint64_t p, const job *j)
{
    if (memo->notes == NULL && memo->shelves != NULL && job_room(j) > ROOM_FOR_NOTES)
        memo->notes = memory_new(NOTES, sizeof *memo->notes);
    if (memo->notes == NULL || p > UINT32_MAX)
        return bsgs_trace(A, B, p);
    memo_note *note = &memo->notes[p / 3 % NOTES];
    if (note->p != p || note->A != A || note->B != B)
        *note = (memo_note){(uint32_t)p, (uint32_t)A, (uint32_t)B, (int32_t)bsgs_trace(A, B, p)};
    return note->trace;
}
