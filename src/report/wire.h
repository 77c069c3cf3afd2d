/* A record as bytes, for the pipe between two processes of one build. */
#ifndef ECTERM_REPORT_WIRE_H
#define ECTERM_REPORT_WIRE_H

#include "base/text.h"
#include "report/record.h"

void wire_pack(text *out, const record *r);

/* Reads one whole record that wire_pack() wrote at *cursor, and moves past it. */
record *wire_unpack(const char **cursor);

#endif
