/* The built-in terms. Their formulas are in the .ect files of this folder; the catalog says where
   each comes from and for which arguments it is proved. */
#ifndef ECTERM_TERM_CATALOG_H
#define ECTERM_TERM_CATALOG_H

#include <stdint.h>

#include "base/job.h"
#include "term/term.h"

enum { CATALOG_ARITY = 4 };

typedef enum {
    ROLE_THEOREM, /* its intermediates are listed wherever it is called */
    ROLE_VARIANT, /* the same, under the name of its family */
    ROLE_HELPER,
} term_role;

struct catalog_entry {
    const char *name;
    const char *family;
    const char *source;
    const char *summary;
    term_role role;
    /* The least value of each parameter. One named p must be a prime; A and B may be any. */
    uint8_t least[CATALOG_ARITY];
    bool is_compiled; /* for one curve, and not from the .ect files */
    term *slabs;      /* of a compiled count: its variant with M's slab coefficients */
};

/* Adds the built-in terms to an empty map. */
void catalog_load(map *terms);

/* Warns if `value` is outside the range of parameter `index` of a built-in term. */
bool catalog_check(const term *t, size_t index, const mpz_t value, job *j);

#endif
