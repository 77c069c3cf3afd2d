/* The languages that a term is written out in. */
#ifndef ECTERM_TERM_DIALECT_H
#define ECTERM_TERM_DIALECT_H

typedef enum { DIALECT_TEXT, DIALECT_LATEX, DIALECT_GP, DIALECT_PYTHON, DIALECT_COUNT } dialect;

#endif
