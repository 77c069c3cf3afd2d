/* The group modulo a prime, for the algorithms that work in it. There a sum cannot fail, so the
   work is announced once, and the operations return nothing. */
#ifndef ECTERM_GROUP_FIELD_GROUP_H
#define ECTERM_GROUP_FIELD_GROUP_H

#include "group/law.h"

/* Read-only once made. */
typedef struct {
    group_law law;
    curve equation; /* with the coefficients reduced */
    mpz_srcptr p;
    reduction_type reduction;
} field_group;

/* Each needs a prime modulus. */
void field_group_init(field_group *F, const group_law *G);
void field_group_init_at(field_group *F, const curve *E, const mpz_t p);
void field_group_clear(field_group *F);

/* Announces a few dozen multiplications of points. */
bool field_announce(const field_group *F, const char *activity, job *j);

/* The number of smooth projective points. */
bool field_size(mpz_t out, const field_group *F, job *j);

/* In these, `out` may be one of the operands. */
void field_add(group_point *out, const field_group *F, const group_point *P, const group_point *Q);
void field_multiply(group_point *out, const field_group *F, const mpz_t n, const group_point *P);

/* out = Q − n·P. */
void field_take_away(group_point *out, const field_group *F, const group_point *Q, const mpz_t n,
                     const group_point *P);

bool field_kills(const field_group *F, const mpz_t n, const group_point *P);

/* The least e with l^e·P = 0. There must be one. */
int64_t field_order_exponent(const field_group *F, const mpz_t l, const group_point *P);

/* The smooth point with the least x from *x on, and the lesser y. It moves *x past that point, and
   starts again after p − 1. The group must not be trivial. */
void field_next_point(group_point *out, const field_group *F, uint64_t *x);

/* The coordinates of a finite point on Y² = X³ − 27·c4·X − 54·c6. Needs p >= 5. */
void field_shorten(mpz_t X, mpz_t Y, const field_group *F, const group_point *P);

#endif
