/* The result of `roots`. */
#ifndef ECTERM_COMMANDS_SHARED_ROOT_REPORT_H
#define ECTERM_COMMANDS_SHARED_ROOT_REPORT_H

#include "commands/commands.h"
#include "congruence/root_count.h"

typedef struct {
    root_problem problem;
    root_count found;
    bool shows_powers; /* 2³, and not 8 */
    mpz_srcptr curve;  /* always NULL, as the result is about no curve */
} root_report;

extern const report_form root_looks;

#endif
