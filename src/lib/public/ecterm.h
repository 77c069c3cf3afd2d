/* libecterm counts the solutions of Weierstrass equations modulo n and over finite fields.
   ecterm(3) is its manual. It is free software under the GNU GPL, version 3 or later. */
#ifndef ECTERM_H
#define ECTERM_H

#include <stdbool.h>
#include <stdint.h>

#include <gmp.h>

#ifdef __cplusplus
extern "C" {
#endif

/* Of the library that is running, such as "1.1.0". */
const char *ecterm_version(void);

/* After any status but ECTERM_OK the result is unchanged, and ecterm_message() gives the cause. */
typedef enum {
    ECTERM_OK = 0,
    ECTERM_DOMAIN = 1,    /* the question has no answer, as when p is not prime */
    ECTERM_LIMIT = 2,     /* it has one, but past the memory budget or the reach of the method */
    ECTERM_CANCELLED = 3, /* by the progress callback */
    ECTERM_INTERNAL = 4   /* a fault of the library, or of libpari or its data files */
} ecterm_status;

/* A context serves one thread at a time. */
typedef struct ecterm_context ecterm_context;

/* `fraction` is the part done, or negative if that is not known. Returning false cancels. */
typedef bool ecterm_progress(void *data, const char *activity, double fraction);

ecterm_context *ecterm_context_new(void);
void ecterm_context_free(ecterm_context *context);
void ecterm_set_memory(ecterm_context *context, uint64_t bytes);    /* 0: the default */
void ecterm_set_threads(ecterm_context *context, uint32_t threads); /* 0: every core */
void ecterm_set_progress(ecterm_context *context, ecterm_progress *callback, void *data);
const char *ecterm_message(const ecterm_context *context); /* of the last call, in UTF-8 */

/* y^2 = x^3 + Ax + B, or y^2 + a1 xy + a3 y = x^3 + a2 x^2 + a4 x + a6. It may be singular. A curve
   never changes, so threads may share it. */
typedef struct ecterm_curve ecterm_curve;

ecterm_curve *ecterm_curve_new(const mpz_t A, const mpz_t B);
ecterm_curve *ecterm_curve_new_long(const mpz_t a1, const mpz_t a2, const mpz_t a3, const mpz_t a4,
                                    const mpz_t a6);
void ecterm_curve_free(ecterm_curve *E);

typedef enum {
    ECTERM_BY_FORMULA = 0, /* a formula for each prime: the quickest, with the widest reach */
    ECTERM_BY_TERM = 1,    /* an arithmetic term of Dumitru and Prunescu */
    ECTERM_BY_TIGHT = 2,   /* the same at its narrowest width */
    ECTERM_BY_BRUTE = 3    /* enumeration */
} ecterm_method;

/* The affine solutions of the equation as given: modulo n, modulo p^k, and over the field of p^k
   elements. The trace is p minus their number modulo p. */
ecterm_status ecterm_count(mpz_t count, const ecterm_curve *E, const mpz_t n, ecterm_method how,
                           ecterm_context *context);
ecterm_status ecterm_lift(mpz_t count, const ecterm_curve *E, const mpz_t p, uint64_t k,
                          ecterm_method how, ecterm_context *context);
ecterm_status ecterm_count_field(mpz_t count, const ecterm_curve *E, const mpz_t p, uint64_t k,
                                 ecterm_method how, ecterm_context *context);
ecterm_status ecterm_trace(mpz_t trace, const ecterm_curve *E, const mpz_t p, ecterm_method how,
                           ecterm_context *context);

/* The order of the group of smooth projective points. */
ecterm_status ecterm_order(mpz_t order, const ecterm_curve *E, const mpz_t n,
                           ecterm_context *context);
ecterm_status ecterm_order_field(mpz_t order, const ecterm_curve *E, const mpz_t p, uint64_t k,
                                 ecterm_context *context);

/* The reduction of the equation as given. */
typedef enum {
    ECTERM_GOOD = 0,
    ECTERM_SPLIT_NODE = 1,
    ECTERM_NONSPLIT_NODE = 2,
    ECTERM_CUSP = 3
} ecterm_reduction_type;

ecterm_status ecterm_reduction(ecterm_reduction_type *type, const ecterm_curve *E, const mpz_t p,
                               ecterm_context *context);

/* What Tate's algorithm finds of the minimal model at p. The discriminant must not be 0. */
typedef enum {
    ECTERM_KODAIRA_I = 0,
    ECTERM_KODAIRA_II = 1,
    ECTERM_KODAIRA_III = 2,
    ECTERM_KODAIRA_IV = 3,
    ECTERM_KODAIRA_I_STAR = 4,
    ECTERM_KODAIRA_IV_STAR = 5,
    ECTERM_KODAIRA_III_STAR = 6,
    ECTERM_KODAIRA_II_STAR = 7
} ecterm_kodaira_type;

typedef struct {
    ecterm_kodaira_type kodaira;
    int64_t index; /* the n of I_n and I_n*, and otherwise 0 */
    int64_t tamagawa;
    int64_t conductor_exponent;
} ecterm_local_data;

ecterm_status ecterm_local(ecterm_local_data *data, const ecterm_curve *E, const mpz_t p,
                           ecterm_context *context);

#ifdef __cplusplus
}
#endif

#endif
