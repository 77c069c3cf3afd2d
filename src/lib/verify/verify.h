/* The numerical checks of the paper's Section 13, repeated. */
#ifndef ECTERM_VERIFY_VERIFY_H
#define ECTERM_VERIFY_VERIFY_H

#include "base/job.h"
#include "base/map.h"
#include "base/pool.h"

typedef enum { VERIFY_QUICK, VERIFY_PAPER } verify_depth;

typedef struct {
    const char *family;
    int64_t made, agreed, in_paper;
    const char *cut_short; /* how it falls short of the paper's, or NULL */
} verified_family;

typedef struct {
    verify_depth depth;
    LIST(verified_family) families;
    int64_t made, agreed;
    const char *left_out; /* of Section 13, as a sentence */
} verification;

/* A disagreement is a failure that names it. */
bool verify_run(verification *out, pool *into, verify_depth depth, const map *terms, job *j);

#endif
