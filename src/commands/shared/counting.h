/* What count, trace and lift share, and the commands that take one of them or a like argument. */
#ifndef ECTERM_COMMANDS_SHARED_COUNTING_H
#define ECTERM_COMMANDS_SHARED_COUNTING_H

#include "commands/commands.h"
#include "functions/query.h"

/* The members of their commands. The question is in the call's `tag`. */
bool counting_parse(expr *call, parser *p, question asked);
bool counting_run(const expr *call, evaluator *e);
bool counting_explain(const expr *call, evaluator *e);
function_body counting_evaluate;

/* The same words as after `count`, for a command that has no method. */
bool parse_ring(expr *call, parser *p);

/* Gives the outcome the derivation of what `call` asks, for a command that shows it otherwise. */
bool counting_derive(const expr *call, question asked, evaluator *e);

/* Whether one of the three commands starts here. */
bool parser_at_counting(const parser *p);

/* One number after an optional `mod` or `at`, as the operand of a command that has no method. It
   may be left out. A modulus may also be a field after `over`. */
bool parse_modulus(expr *call, parser *p);
bool parse_prime(expr *call, parser *p);

/* The modulus of such a command, up to a bound, with the curve. The query must be cleared. */
bool read_small_modulus(query *q, const expr *call, uint64_t most, const char *otherwise,
                        evaluator *e);

/* Its prime and the curve. The panel then shows that prime. NULL on failure. */
const curve *read_prime_and_curve(mpz_t p, const expr *call, evaluator *e);

/* range_table.c: shows the rows of a query that is a range. */
bool counting_run_table(query *q, evaluator *e);

/* count_report.c */
extern const report_form count_looks, count_with_curve_looks;

#endif
