/* What is known of a group as a product of cyclic groups. */
#ifndef ECTERM_GROUP_CYCLIC_FACTORS_H
#define ECTERM_GROUP_CYCLIC_FACTORS_H

#include "group/law.h"

enum { GROUP_MOST_FACTORS = 2 };

typedef enum {
    GENERATORS_MISSING, /* not asked for, or the second needs a logarithm that is past the limit */
    /* The group's order has a composite factor that is too hard to split, so the first generator's
       order might lack one of its primes, which are all large. */
    GENERATORS_PROBABLE,
    GENERATORS_PROVED,
} generator_status;

/* Each order divides the one before it, and none is 1. The group is the direct sum of the
   subgroups that the generators span, and each generator has its factor's order. */
typedef struct {
    size_t count;
    mpz_t orders[GROUP_MOST_FACTORS];
    group_point generators[GROUP_MOST_FACTORS];
    generator_status status; /* of the generators; the orders are always proved */
} group_structure;

#endif
