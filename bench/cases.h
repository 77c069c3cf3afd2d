/* What the benchmark runs. */
#ifndef ECTERM_BENCH_CASES_H
#define ECTERM_BENCH_CASES_H

#include <stddef.h>

typedef enum { PEER_GMP, PEER_GP, PEER_GP_LARGE_STACK, PEER_ECTERM } peer;

/* The same work done by ecterm and by a peer. */
typedef struct {
    const char *name;
    const char *script;
    peer peer;
    const char *peers_input;
    double goal; /* for the peer's time over ecterm's; 0 if there is none */
} race;

/* How time and memory grow: a script, repeated so many times, or with 0 typed at the screen. One
   that ends in a semicolon is repeated on a single line. */
typedef struct {
    const char *name;
    const char *script;
    size_t repeats;
} growth;

extern const race races[];
extern const size_t race_count;
extern const growth growths[];
extern const size_t growth_count;

#endif
