/* The methods. Each finds a request's value, and records its steps unless `steps` is NULL. */
#ifndef ECTERM_COUNT_METHODS_H
#define ECTERM_COUNT_METHODS_H

#include "count/request.h"
#include "term/sizes.h"

/* `factors` gets an object for each prime power of the modulus: "p", "k" and its count as "form".
 */
bool by_formula(mpz_t value, const request *r, record *steps, record *factors, job *j);

/* With `value` NULL, it only checks that the request is within reach. */
bool by_brute(mpz_ptr value, const request *r, record *steps, job *j);

/* The term that answers a request at the paper's widths or, for METHOD_TIGHT, the narrow ones.
   NULL where the equation cannot be made short. */
const char *term_for(const request *r);

/* With `value` NULL, the sizes are only predicted. With `sizes` NULL too, it checks that they fit.
 */
bool by_term(mpz_ptr value, const request *r, record *steps, record *sizes, job *j);

/* If the request is for a trace, turns the count modulo p into it. */
void method_finish(mpz_t value, const request *r, record *steps);

/* What `auto` stands for. The thresholds are fixed, so a script behaves alike on every machine. */
method method_choose(const request *r);

/* Runs the request's method alone, which is not METHOD_AUTO. */
bool method_run(mpz_t value, const request *r, record *sizes, job *j);

/* term_steps.c: the steps of the term that has just filled `table`. */
void term_record_steps(record *steps, const request *r, const char *term, const size_table *table,
                       const mpz_t count);

#endif
