#include "commands/commands.h"
#include "functions/functions.h"

extern const command expression_statement, assignment_statement, table_statement;

static const function_group *const groups[] = {&number_functions, &list_functions, &curve_functions,
                                               &group_functions, NULL};

const vocabulary calculator_vocabulary = {named_commands, groups, &expression_statement,
                                          &assignment_statement, &table_statement};
