/* An exercise while it is being posed. It is for working by hand, so all its numbers are words. */
#ifndef ECTERM_COMMANDS_SHARED_DRAFT_H
#define ECTERM_COMMANDS_SHARED_DRAFT_H

#include "count/request.h"
#include "curve/local.h"
#include "lang/value.h"
#include "render/canvas.h"

typedef struct {
    uint64_t *dice;
    uint64_t turn; /* goes up by one from each exercise of a topic to the next, to vary the case */
    pool *pool;
    job *job;
    bool has_failed; /* the job says why */

    int64_t A, B;
    canvas question, reasoning;
    const char *statement; /* that gives the answer once the curve is set */
    value answer;
} draft;

int64_t small_power(int64_t p, int64_t e);
int64_t small_residue(int64_t n, int64_t p);
int64_t small_square_roots(int64_t n, int64_t p); /* how many there are */

/* "−3" and "5³". */
phrase small_phrase(int64_t n);
phrase small_power_phrase(int64_t p, int64_t e);

/* Throws of the dice: a number from low to high, and one of the first few primes from 5 to 13. */
int64_t draft_between(draft *d, int64_t low, int64_t high);
int64_t draft_prime(draft *d, int64_t choices);

/* Each picks A and B, and says whether they will do. A good curve is so at the prime n, or merely
   has Δ != 0 if n is 1. A node has v(Δ) = m, or by chance another, and a cusp's row is up to 7. */
bool draft_good(draft *d, int64_t n);
bool draft_node(draft *d, int64_t p, int64_t m);
bool draft_cusp(draft *d, int64_t p, int64_t row);

/* What the library says of that curve. The question is for a field or for a lift. */
int64_t draft_delta(const draft *d);
local_data draft_local(const draft *d, int64_t p);
int64_t draft_count(draft *d, question asked, int64_t p, int64_t k);
int64_t draft_lift(draft *d, int64_t p, int64_t k);

/* Writes the question, with the equation after its first part. The second gives the statement too.
 */
void draft_ask(draft *d, const char *before, const char *after, phrase where, const char *end);
void draft_ask_lift(draft *d, int64_t p, int64_t k);

/* Begins the reasoning with the count mod p, as a sum over x. */
void draft_reason_by_table(draft *d, int64_t p);

/* Ends the sum that the reasoning has begun with the answer. Returns true. */
bool draft_conclude(draft *d, int64_t answer);

#endif
