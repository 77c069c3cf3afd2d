/* A sheet of exercises. It is the data of the report of the command `exercises`. */
#ifndef ECTERM_COMMANDS_SHARED_SHEET_H
#define ECTERM_COMMANDS_SHARED_SHEET_H

#include "base/job.h"
#include "lang/value.h"

/* The sentences are in the notation of the screen, each on one line. */
typedef struct {
    const char *topic;
    const char *question;
    value answer; /* an integer or a text */
    const char *reasoning;
    const char *statements; /* whose last value is the answer */
    integer_list curve;
} exercise;

typedef struct {
    const char *topic; /* NULL if the topics are mixed */
    mpz_srcptr seed;
    const char *preamble; /* what holds for every question */
    LIST(exercise) exercises;
} exercise_sheet;

/* The names of the topics, by index; NULL past the last. */
const char *sheet_topic(size_t index);

/* `count` different exercises, at most BOUND_EXERCISES, that depend only on the arguments. An index
   past the last topic mixes them all. */
bool sheet_write(exercise_sheet *out, pool *into, size_t count, size_t topic, uint64_t seed,
                 job *j);

/* sheet_handout.c: an exercise_sheet as a document in LaTeX. */
void sheet_handout(text *out, const void *data);

#endif
