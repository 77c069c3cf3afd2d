/* The number of solutions of f(x, y) ≡ 0 (mod p^k), for any polynomial. */
#ifndef ECTERM_CONGRUENCE_DESCEND_H
#define ECTERM_CONGRUENCE_DESCEND_H

#include "arith/amount.h"
#include "congruence/network.h"

/* One congruence mod p^k, k >= 1, of a descent. They come by falling k, and one that several
   branches reach with the same k comes once, with their weights added. For k = 1 it may not be
   surveyed. */
typedef struct {
    const congruence *congruence;
    int64_t k;
    const amount *weight; /* how many solutions of the whole each of its solutions stands for */
    const amount *found;  /* its solutions that are counted here, and not left to a later stage */
} descent_stage;

typedef struct {
    /* If it returns false, so does the descent. */
    bool (*visit)(void *context, const descent_stage *stage);
    void *context;
} descent_watcher;

/* Adds the count to `out`. It needs k >= 0, and `watcher` may be NULL. */
bool descend(amount *out, congruence_network *net, int64_t k, const descent_watcher *watcher,
             job *j);

#endif
