/* The words of a count, a trace or a lift, read into a request. */
#ifndef ECTERM_SHELL_QUERY_H
#define ECTERM_SHELL_QUERY_H

#include "shell/statement.h"

typedef struct {
    request request;
    curve curve;
    mpz_t n, low, high;

    bool is_range;
    bool names_p, names_k, names_method; /* they were typed, not taken from the state */
} query;

/* Reads the rest of the statement, after the command's word, and checks it. `asked` is not
   QUESTION_FIELD, which is a kind of count. On success the query must be cleared. */
bool query_read(query *q, statement *s, question asked);
void query_clear(query *q);

/* Reads the word count, trace or lift, if it is next. */
bool query_accept_command(question *asked, parser *p);

/* Fails if the query is a range, or names a method. */
bool query_is_single(const query *q, statement *s);
bool query_is_methodless(const query *q, statement *s);

#endif
