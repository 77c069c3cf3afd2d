/* What to ask instead of a count, a trace or a lift that has failed. Each offer adds to the failure
   and returns false. `call` is the command or the call that has failed. */
#ifndef ECTERM_FUNCTIONS_OFFERS_H
#define ECTERM_FUNCTIONS_OFFERS_H

#include "lang/evaluator.h"

/* Whether the formulas are sure to answer for this modulus, as far as a blink can tell. */
bool formulas_reach(const mpz_t n);

/* For a composite n where a prime or a field is needed. `typed` is blamed, and may be NULL. */
bool offer_ring(const mpz_t n, const expr *typed, evaluator *e);

/* The same for the prime of a call, by what the call asks. */
bool offer_for_composite(const mpz_t n, const expr *typed, const expr *call, evaluator *e);

/* The count mod n, where its solutions are too many to list. */
bool offer_count(const mpz_t n, evaluator *e);

/* The series at p, where a lift is too long. */
bool offer_series(const mpz_t p, const expr *call, evaluator *e);

/* For a modulus such as 5^n, or an exponent of a lift at p, if n has no value. */
bool offer_for_open_power(const expr *modulus, const expr *call, evaluator *e);
bool offer_for_open_exponent(const expr *exponent, const mpz_t p, const expr *call, evaluator *e);

/* Fails for a call that has left out p or k, as the variable has no value. */
bool fail_left_out(uint32_t variable, const expr *call, evaluator *e);

#endif
