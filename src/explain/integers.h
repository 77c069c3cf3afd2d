/* Arithmetic on the numbers that a step shows. Each result lives in the speaker's pool. */
#ifndef ECTERM_EXPLAIN_INTEGERS_H
#define ECTERM_EXPLAIN_INTEGERS_H

#include "explain/speaker.h"

/* Moves z to the pool, and clears it. */
mpz_srcptr z_keep(const speaker *w, mpz_t z);

mpz_srcptr z_of(const speaker *w, int64_t n);
mpz_srcptr z_add(const speaker *w, mpz_srcptr a, mpz_srcptr b);
mpz_srcptr z_sub(const speaker *w, mpz_srcptr a, mpz_srcptr b);
mpz_srcptr z_mul(const speaker *w, mpz_srcptr a, mpz_srcptr b);
mpz_srcptr z_scale(const speaker *w, mpz_srcptr a, int64_t n);

/* p^e, a·p^e and a/n, which must be integers. */
mpz_srcptr z_power(const speaker *w, int64_t e);
mpz_srcptr z_shift(const speaker *w, mpz_srcptr a, int64_t e);
mpz_srcptr z_divide(const speaker *w, mpz_srcptr a, int64_t n);

/* ⌊√a⌋, ⌊a/b⌋, a and its inverse mod m, and the least common multiple. */
mpz_srcptr z_sqrt(const speaker *w, mpz_srcptr a);
mpz_srcptr z_quotient(const speaker *w, mpz_srcptr a, mpz_srcptr b);
mpz_srcptr z_mod(const speaker *w, mpz_srcptr a, mpz_srcptr m);
mpz_srcptr z_inverse(const speaker *w, mpz_srcptr a, mpz_srcptr m);
mpz_srcptr z_common_multiple(const speaker *w, integer_list list);

/* a, and a/b, modulo the prime. */
mpz_srcptr z_residue(const speaker *w, mpz_srcptr a);
mpz_srcptr z_ratio(const speaker *w, mpz_srcptr a, mpz_srcptr b);

/* 4a³ + 27b². */
mpz_srcptr z_delta(const speaker *w, mpz_srcptr a, mpz_srcptr b);

#endif
