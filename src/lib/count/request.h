/* A question about a curve, and the method that is to answer it. */
#ifndef ECTERM_COUNT_REQUEST_H
#define ECTERM_COUNT_REQUEST_H

#include <stdint.h>

#include "base/job.h"
#include "base/map.h"
#include "curve/curve.h"
#include "curve/plane.h"

typedef enum {
    METHOD_AUTO,
    METHOD_TERM,
    METHOD_TIGHT,
    METHOD_FORMULA,
    METHOD_BRUTE,
    METHOD_COUNT
} method;

extern const char *const method_names[METHOD_COUNT];

typedef enum {
    QUESTION_RING,  /* the count modulo n */
    QUESTION_FIELD, /* over GF(n^k) */
    QUESTION_TRACE, /* a_n */
    QUESTION_LIFT,  /* modulo n^k */
} question;

typedef struct {
    question question;
    method method;
    const curve *curve;
    const map *terms;
    mpz_srcptr n;             /* at least 1, and a prime except for a ring */
    int64_t k;                /* 1 where the question has none */
    integer_list hints;       /* see factor_fully() */
    const plane_curve *plane; /* in place of `curve`, which is then NULL. It has no trace */
} request;

/* A request as a result remembers it. */
typedef struct {
    question question;
    integer_list coefficients;
    mpz_srcptr modulus; /* of a ring, and otherwise NULL */
    mpz_srcptr p;       /* NULL for a ring */
    int64_t k;
    mpz_srcptr field;         /* p^k for a field, and otherwise NULL */
    const plane_curve *plane; /* in place of the coefficients, or NULL */
} count_subject;

count_subject request_subject(pool *into, const request *r);

/* The polynomial whose zeros it counts, for either kind of curve. */
polynomial request_polynomial(pool *into, const request *r);

/* The checks that numbers must pass before they go into a request. */
bool request_check_modulus(const mpz_t n, job *j);
bool request_check_prime(const mpz_t p, job *j);
bool request_check_exponent(int64_t *k, const mpz_t exponent, const mpz_t p, job *j);
bool request_check_field(mpz_t p, int64_t *k, const mpz_t q, job *j);

#endif
