/* The last curve that was asked for, which a sweep asks for again and again. */
#ifndef ECTERM_LANG_CURVE_CACHE_H
#define ECTERM_LANG_CURVE_CACHE_H

#include "base/job.h"
#include "curve/curve.h"
#include "curve/plane.h"
#include "lang/value.h"

typedef struct {
    value coefficients[CURVE_COEFFICIENTS]; /* none until there is one */
    curve curve;
    const plane_curve *plane; /* the state's, once it has been asked for */
    bool has_fractions;       /* so `curve` depends on how it was asked for */
    enum { CURVES_NONE, CURVES_ONE, CURVES_SEVERAL } used;
    bool has_warned; /* of a family that is not short */
} curve_cache;

/* The curve of five numbers, which stay the caller's, with its fractions cleared; or NULL. */
const curve *curve_cache_set(curve_cache *cache, const value a[CURVE_COEFFICIENTS], job *j);
void curve_cache_forget(curve_cache *cache);

/* For a curve with fractions. They are cleared so that the equation stays the same mod p, or the
   denominators are inverted mod n^k. */
bool curve_cache_clear_at(curve_cache *cache, const mpz_t p, job *j);
bool curve_cache_reduce(curve_cache *cache, const mpz_t n, int64_t k, job *j);

/* What another cache needs to count the same curves as used. Its values are to be dropped. */
typedef struct {
    value typed[CURVE_COEFFICIENTS]; /* all none if there were several curves */
    value cleared;                   /* if they have fractions: the list of those that were used */
} curve_use;

/* Some curve must have been used. */
curve_use curve_cache_use(const curve_cache *cache);
void curve_cache_repeat_use(curve_cache *cache, const curve_use *use);
void curve_use_drop(const curve_use *use);

#endif
