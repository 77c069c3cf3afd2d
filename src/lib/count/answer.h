/* The core: a request in, a method chosen, a report out. */
#ifndef ECTERM_COUNT_ANSWER_H
#define ECTERM_COUNT_ANSWER_H

#include "count/request.h"

/* Fills the report of a count, a trace or a lift. `steps` gets its derivation. */
bool count_answer(record *report, record *steps, const request *r, job *j);

/* Fills a report with the sizes that the request's term would need. */
bool count_predict(record *report, const request *r, job *j);

/* Fills a report with the value, time and largest integer of every method. Needs METHOD_AUTO. */
bool count_compare(record *report, const request *r, job *j);

/* Adds the request's numbers to a report: "modulus", or "p" and "k". */
void count_record_request(record *report, const request *r);

/* Adds "largest": the longest of these sizes that was measured, if any was. */
void count_record_largest(record *report, const record *sizes);

#endif
