/* Going through a list, a range or the primes of a range, without storing either of the last two.
 */
#ifndef ECTERM_LANG_CURSOR_H
#define ECTERM_LANG_CURSOR_H

#include "arith/sieve.h"
#include "base/job.h"
#include "lang/state.h"

typedef struct {
    value list;
    bool only_primes;
    value last; /* the item of a range that was given last, or none */
    size_t index;

    /* For the primes of a long range of words: those of the piece that ends at `last`. */
    sieve sieve;
    uint64_t *primes;
    size_t prime_count;
} cursor;

/* Whether a tree is a call of primes(). Its argument then gives the range. */
bool cursor_wants_primes(const state *s, const expr *list);

/* Takes over the value, even if it fails. On success the cursor must be closed. */
bool cursor_open(cursor *c, value list, bool only_primes, failure *f);
void cursor_close(cursor *c);

/* Gives the next item to keep, or none at the end. */
bool cursor_advance(value *out, cursor *c, job *j);

static inline bool cursor_next(value *out, cursor *c, job *j)
{
    if (c->last.kind == VALUE_WORD && !c->only_primes &&
        c->list.body->parts[RANGE_HIGH].kind == VALUE_WORD &&
        c->last.word < c->list.body->parts[RANGE_HIGH].word) {
        *out = value_of_word(++c->last.word);
        return true;
    }
    return cursor_advance(out, c, j);
}

/* How many items there are; for primes, an estimate that is not too high. */
double cursor_length(const cursor *c);

/* The part that lies before the item that was given last. */
double cursor_progress(const cursor *c);

#endif
