/* Whole definitions, and the programs around them. */
#include <math.h>
#include <string.h>

#include "base/memory.h"
#include "term/print.h"
#include "term/spelling.h"

/* What a program needs besides its terms. An entry without a `native` is always there. */
static const struct {
    const char *native;
    const char *gp;
    const char *python;
} support[] = {
    {NULL, "monus(x, y) = max(x - y, 0);", "def monus(x, y):\n    return max(x - y, 0)"},
    {NULL, "floor_div(x, y) = if(y < 0, (-x) \\ (-y), x \\ y);", NULL},
    {NULL, "floor_mod(x, y) = if(y < 0, -((-x) % (-y)), x % y);", NULL},
    {"gcd", NULL, "from math import gcd"},
    {"hw", "hw(n) = hammingweight(n);", "def hw(n):\n    return bin(n).count(\"1\")"},
    {"bits", "bits(n) = if(n, exponent(n) + 1, 0);", "def bits(n):\n    return n.bit_length()"},
    {"nu2", "nu2(n) = valuation(n, 2);", "def nu2(n):\n    return (n & -n).bit_length() - 1"},
    {"vp", "vp(n, p) = valuation(n, p);",
     "def vp(n, p):\n    v = 0\n    while n and n % p == 0:\n        n, v = n // p, v + 1\n"
     "    return v"},
    {"binomial", NULL,
     "def binomial(n, k):\n    from math import comb\n    if k < 0:\n        return 0\n"
     "    return comb(n, k) if n >= 0 else (-1)**k * comb(k - n - 1, k)"},
    {"legendre", "legendre(a, p) = kronecker(a, p);",
     "def legendre(a, p):\n    return (pow(a, p // 2, p) + 1) % p - 1"},
    {"isprime", NULL,
     "def isprime(n):\n    bases = (2, 3, 5, 7, 11, 13, 17, 19, 23, 29, 31, 37, 41)\n"
     "    if n < 2 or any(n % b == 0 for b in bases):\n        return int(n in bases)\n"
     "    s = ((n - 1) & (1 - n)).bit_length() - 1\n"
     "    return int(all(pow(b, n >> s, n) == 1\n"
     "                   or any(pow(b, n >> i, n) == n - 1 for i in range(1, s + 1))\n"
     "                   for b in bases))"},
    {"nextprime", "next_prime(n) = nextprime(n + 1);",
     "def nextprime(n):\n    n = max(n + 1, 2)\n    while not isprime(n):\n        n += 1\n"
     "    return n"},
};

static void print_head(const term_printer *p, const char *before, const char *after)
{
    const definition *d = &p->term->definition;
    text_add(p->out, before);
    print_function_name(p, d->name);
    text_add_char(p->out, '(');
    for (size_t i = 0; i < d->arity; i++) {
        text_add(p->out, i == 0 ? "" : p->flows ? ",\\allowbreak " : ", ");
        print_variable_name(p, d->bindings[i].name);
    }
    text_addf(p->out, ")%s", after);
}

static void print_body(const term_printer *p, const binding *b)
{
    if (b->typed != NULL)
        text_add(p->out, b->typed);
    else
        print_expression(p, b->value);
}

static void print_bindings(const term_printer *p, const char *before, const char *equals,
                           const char *between, const char *after)
{
    const definition *d = &p->term->definition;
    for (size_t i = d->arity; i < d->count; i++) {
        text_add(p->out, i == d->arity ? before : between);
        print_variable_name(p, d->bindings[i].name);
        text_add(p->out, equals);
        print_body(p, &d->bindings[i]);
    }
    text_add(p->out, d->count > d->arity ? after : "");
}

/* An alignment is in one piece, so it is only for what the page of a plain article can hold. */
static bool fits_alignment(const definition *d)
{
    enum { PAGE_DIGITS = 66, PAGE_LINES = 16 };
    double left = latex_name_width(d->name) + 1;
    double right = latex_width(d->result.value);
    for (size_t i = 0; i < d->arity; i++)
        left += latex_name_width(d->bindings[i].name) + 1;
    for (size_t i = d->arity; i < d->count; i++) {
        left = fmax(left, latex_name_width(d->bindings[i].name));
        right = fmax(right, latex_width(d->bindings[i].value));
    }
    return left + right <= PAGE_DIGITS && d->count - d->arity < PAGE_LINES;
}

static void print_function(const term_printer *p)
{
    const binding *result = &p->term->definition.result;
    if (p->dialect == DIALECT_TEXT) {
        print_head(p, "def ", " = ");
        print_body(p, result);
        print_bindings(p, " where\n    ", " = ", ",\n    ", "");
    } else if (p->flows) {
        print_head(p,
                   "{\\raggedright\\setlength{\\parskip}{4pt}\\everypar{\\hangindent=3em}\n"
                   "\\(\\displaystyle ",
                   " = ");
        print_body(p, result);
        print_bindings(p, "\\)\\par\n\\(\\displaystyle ", " = ", "\\)\\par\n\\(\\displaystyle ",
                       "");
        text_add(p->out, "\\)\\par}");
    } else if (p->dialect == DIALECT_LATEX) {
        print_head(p, "\\begin{align*}\n", " &= ");
        print_body(p, result);
        print_bindings(p, " \\\\\n", " &= ", " \\\\\n", "");
        text_add(p->out, "\n\\end{align*}");
    } else if (p->dialect == DIALECT_GP) {
        print_head(p, "", " =\n{\n");
        print_bindings(p, "  my(", " = ", ");\n  my(", ");\n");
        text_add(p->out, "  ");
        print_body(p, result);
        text_add(p->out, ";\n}");
    } else {
        print_head(p, "def ", ":\n");
        print_bindings(p, "    ", " = ", "\n    ", "\n");
        text_add(p->out, "    return ");
        print_body(p, result);
    }
}

void print_definition(text *out, const term *t)
{
    print_function(&(term_printer){.out = out, .dialect = DIALECT_TEXT, .term = t});
}

static bool is_needed(const term_graph *graph, const char *native)
{
    return native == NULL || map_get(&graph->natives, native) != NULL ||
           (strcmp(native, "isprime") == 0 && map_get(&graph->natives, "nextprime") != NULL);
}

static bool print_preamble(const term_printer *p, const term_graph *graph, const scope *names,
                           failure *f)
{
    const bool gp = p->dialect == DIALECT_GP;
    for (size_t i = 0; i < LENGTH_OF(support); i++) {
        const char *code = gp ? support[i].gp : support[i].python;
        if (code != NULL && is_needed(graph, support[i].native))
            text_addf(p->out, gp ? "%s\n" : "%s\n\n", code);
    }
    for (size_t i = 0; i < graph->variables.count; i++) {
        const char *name = graph->variables.entries[i].name;
        mpz_srcptr value = names->variable(names->context, name, f);
        if (value == NULL)
            return f->reason != REASON_NOT_INTEGER &&
                   FAIL(f, FAILURE_DOMAIN, "the term uses the variable %s, which has no value",
                        name);
        print_variable_name(p, name);
        text_add(p->out, " = ");
        print_number(p, value);
        text_add(p->out, gp ? ";\n" : "\n\n");
    }
    text_add(p->out, gp ? "\n" : "");
    return true;
}

bool print_term(text *out, const term_graph *graph, dialect language, const scope *names,
                failure *f)
{
    term_printer p = {.out = out, .dialect = language, .terms = names->terms};
    const bool is_program = language == DIALECT_GP || language == DIALECT_PYTHON;
    if (is_program && !print_preamble(&p, graph, names, f))
        return false;
    for (size_t i = is_program ? 0 : graph->terms.count - 1; i < graph->terms.count; i++) {
        p.term = ((const graph_term *)graph->terms.entries[i].value)->term;
        p.flows = language == DIALECT_LATEX && !fits_alignment(&p.term->definition);
        print_function(&p);
        text_add(out, i + 1 < graph->terms.count ? "\n\n" : "");
    }
    return true;
}
