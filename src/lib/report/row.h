/* One row of a table. Tables run to millions of rows, so a row is a struct and not a record. */
#ifndef ECTERM_REPORT_ROW_H
#define ECTERM_REPORT_ROW_H

#include <gmp.h>

/* Of the equation as given, modulo a prime. */
typedef enum {
    REDUCTION_GOOD,
    REDUCTION_SPLIT_NODE,
    REDUCTION_NONSPLIT_NODE,
    REDUCTION_CUSP,
} reduction_type;

typedef struct {
    mpz_t argument;
    mpz_t value;
    reduction_type reduction; /* in a table of traces */
} table_row;

static inline const char *reduction_name(reduction_type reduction)
{
    static const char *const names[] = {"good", "split node", "non-split node", "cusp"};
    return names[reduction];
}

#endif
