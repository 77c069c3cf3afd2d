/* The methods of counting, as rows of one table. */
#ifndef ECTERM_COUNT_METHODS_H
#define ECTERM_COUNT_METHODS_H

#include "count/request.h"
#include "steps/step.h"
#include "term/sizes.h"

/* A prime power of the modulus. */
typedef struct {
    mpz_srcptr p;
    int64_t k;
    const amount_form *count; /* NULL if only the whole modulus was counted */
} count_factor;

typedef LIST(count_factor) factor_list;

/* What a method can tell besides the count, all of it in the pool of the steps. */
typedef struct {
    step_log why;
    size_list sizes;
    factor_list factors;
    integer_list
        model; /* the Weierstrass model that a plane curve was counted through, if it was */
} count_account;

typedef struct {
    /* Fails, with little work, if the request is past the method's reach. */
    bool (*reaches)(const request *r, job *j);
    /* The number of solutions, which for a trace are those modulo p. `account` may be NULL. */
    bool (*count)(mpz_t out, const request *r, count_account *account, job *j);
} count_method;

extern const count_method by_term, by_formula, by_brute;

/* Both need a method other than METHOD_AUTO. The value is the count, or for a trace the trace. */
bool method_reaches(const request *r, job *j);
bool method_run(mpz_t value, const request *r, count_account *account, job *j);

/* What METHOD_AUTO stands for. The thresholds are fixed, so a script behaves alike everywhere. */
method method_choose(const request *r);

bool method_is_term(method how);

/* The term that answers a request at the paper's widths or, for METHOD_TIGHT, the narrow ones.
   A ring has all_moduli, unless a term is asked for past the reach of that one and the modulus is
   a power of a prime p >= 5. An equation that cannot be made short has the compiled term. NULL
   where that does not apply either. */
const char *term_for(const request *r);
bool term_is_from_paper(const request *r);

/* The sizes that this term would need. */
bool term_predict(size_list *out, pool *into, const request *r, job *j);

/* The same beside another method's count: none unless there is a term that is quick to size. A long
   equation has none at 2 and 3, as in the JSON of 1.0.0. */
bool term_preview(size_list *out, pool *into, const request *r, job *j);

/* by_formula.c: a count as an integer, unless it is longer than a value may be. */
bool formula_expand(mpz_t out, const amount *count, const mpz_t p, job *j);

/* term_steps.c: the steps of the term that has just filled `table`. */
void term_record_steps(step_log *why, const request *r, const size_table *table, const mpz_t count);
void term_record_compiled(step_log *why, const request *r, const size_table *table, const mpz_t n,
                          int64_t products);

#endif
