/* A term written out in one of four languages. */
#ifndef ECTERM_TERM_PRINT_H
#define ECTERM_TERM_PRINT_H

#include "base/text.h"
#include "term/dialect.h"
#include "term/graph.h"

extern const char *const dialect_names[DIALECT_COUNT];

struct spellings;

typedef struct {
    text *out;
    dialect dialect;
    const term *term;              /* the one that the names belong to, or NULL */
    const struct spellings *names; /* NULL for the names as they were typed */
    bool flows;     /* LaTeX within a paragraph, where nothing wide may be in one piece */
    uint32_t depth; /* of the brackets around that a line may break in */
} term_printer;

void print_expression(const term_printer *p, const expr *n);
void print_function_name(const term_printer *p, const char *name);
void print_variable_name(const term_printer *p, const char *name);
void print_number(const term_printer *p, const mpz_t value);

/* About how large it is in LaTeX, in one piece. */
typedef struct {
    double width;        /* in digits */
    double above, below; /* the axis, in lines */
} latex_size;

latex_size latex_extent(const expr *n);

/* export.c. In gp and Python the result is a whole program: it has the terms that this one calls,
   and the present values of the variables that they use. The other two have only the compiled terms
   among those, which cannot be looked up. */
bool print_term(text *out, const term_graph *graph, dialect language, const scope *names,
                failure *f);

/* The definition alone, as `def` reads it. */
void print_definition(text *out, const term *t);

#endif
