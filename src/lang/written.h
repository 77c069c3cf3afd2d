/* A value as text that the language reads back. */
#ifndef ECTERM_LANG_WRITTEN_H
#define ECTERM_LANG_WRITTEN_H

#include "base/brief.h"
#include "base/job.h"
#include "lang/value.h"

typedef struct {
    size_t
        digits;   /* a longer number is shortened, and so is a list of ten times that; 0 for none */
    bool to_save; /* a long number is in hexadecimal, which is quick, and a range keeps its form */
} value_style;

void value_write(text *out, value v, value_style how);

/* The same, except that a text has no quotes. */
void value_write_bare(text *out, value v, value_style how);

/* Cut short, for a message. */
phrase value_brief(value v);

/* Whether a list or a range is written item by item. A very long range is written as LO..HI. */
bool value_is_spelled_out(value list);

/* About how many limbs it takes to write the value out. */
enum { BLINK_LIMBS = 1 << 14 };
double value_writing_work(value v);

/* Announces that much work, and unless the numbers are shortened reserves the memory for it. */
bool announce_writing(job *j, double limbs, bool is_shortened);

#endif
