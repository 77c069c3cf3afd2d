/* Whole definitions, and the programs around them. */
#include <math.h>
#include <string.h>

#include "base/memory.h"
#include "term/compile.h"
#include "term/print.h"
#include "term/spelling.h"

/* The Baillie-PSW test, as in ecterm: a strong test to the base 2, and the extra strong Lucas test
   on V(P, 1) for the least P whose P² − 4 has the Jacobi symbol −1. */
static const char PYTHON_ISPRIME[] =
    "def isprime(n):\n"
    "    \"\"\"The Baillie-PSW test.\"\"\"\n"
    "    from math import isqrt\n"
    "\n"
    "    def jacobi(a, m):\n"
    "        sign = 1\n"
    "        while a:\n"
    "            while a % 2 == 0:\n"
    "                a, sign = a // 2, -sign if m % 8 in (3, 5) else sign\n"
    "            a, m, sign = m % a, a, -sign if a % 4 == m % 4 == 3 else sign\n"
    "        return sign if m == 1 else 0\n"
    "\n"
    "    def squares(x, less, count):\n"
    "        for _ in range(count):\n"
    "            yield x\n"
    "            x = (x*x - less) % n\n"
    "\n"
    "    if n < 2 or any(n % d == 0 for d in range(2, min(isqrt(n), 100) + 1)):\n"
    "        return 0\n"
    "    if n < 100**2:\n"
    "        return 1\n"
    "    s = ((n - 1) & (1 - n)).bit_length() - 1\n"
    "    x = pow(2, n >> s, n)\n"
    "    if (x != 1 and n - 1 not in squares(x, 0, s)) or isqrt(n)**2 == n:\n"
    "        return 0\n"
    "    P = 3\n"
    "    while jacobi(P*P - 4, n) == 1:\n"
    "        P += 1\n"
    "    s = ((n + 1) & (-1 - n)).bit_length() - 1\n"
    "    v, w = 2, P\n"
    "    for bit in bin((n + 1) >> s)[2:]:\n"
    "        odd = (v*w - P) % n\n"
    "        v, w = (odd, (w*w - 2) % n) if bit == \"1\" else ((v*v - 2) % n, odd)\n"
    "    return int((v in (2, n - 2) and (P*v - 2*w) % n == 0) or 0 in squares(v, 2, s - 1))";

#define GP_REFUSES(condition, what) "if(" condition ", error(\"" what "\"), "
#define PYTHON_REFUSES(condition, what)                                                            \
    "    if " condition ":\n        raise ValueError(\"" what "\")\n"

/* What a program needs besides its terms. An entry without a `native` is always there. Each refuses
   the arguments that ecterm refuses. */
/* clang-format off */
static const struct {
    const char *native;
    const char *gp;
    const char *python;
} support[] = {
    {NULL, "monus(x, y) = max(x - y, 0);", "def monus(x, y):\n    return max(x - y, 0)"},
    {NULL, "floor_div(x, y) = if(y < 0, (-x) \\ (-y), x \\ y);", NULL},
    {NULL, "floor_mod(x, y) = if(y < 0, -((-x) % (-y)), x % y);", NULL},
    {"gcd", NULL, "from math import gcd"},
    {"hw",
     "hw(n) = " GP_REFUSES("n < 0", "hw needs n >= 0") "hammingweight(n));",
     "def hw(n):\n" PYTHON_REFUSES("n < 0", "hw needs n >= 0")
     "    return bin(n).count(\"1\")"},
    {"bits", "bits(n) = if(n, exponent(n) + 1, 0);", "def bits(n):\n    return n.bit_length()"},
    {"nu2",
     "nu2(n) = " GP_REFUSES("n == 0", "nu2 needs n != 0") "valuation(n, 2));",
     "def nu2(n):\n" PYTHON_REFUSES("n == 0", "nu2 needs n != 0")
     "    return (n & -n).bit_length() - 1"},
    {"vp",
     "vp(n, p) = " GP_REFUSES("n == 0 || p < 2", "vp needs n != 0 and p >= 2") "valuation(n, p));",
     "def vp(n, p):\n" PYTHON_REFUSES("n == 0 or p < 2", "vp needs n != 0 and p >= 2")
     "    v = 0\n    while n % p == 0:\n        n, v = n // p, v + 1\n    return v"},
    /* gp's own takes only a word for k, and from 2.16 on it is not 0 at every k < 0. */
    {"binomial",
     "binomial_(n, k) =\n{\n"
     "  if(k < 0, 0, n < 0, (-1)^k*binomial_(k - n - 1, k), k > n, 0, binomial(n, min(k, n - k)));\n}",
     "def binomial(n, k):\n    from math import comb\n    if k < 0:\n        return 0\n"
     "    return comb(n, k) if n >= 0 else (-1)**k * comb(k - n - 1, k)"},
    {"isprime", NULL, PYTHON_ISPRIME},
    {"legendre",
     "legendre(a, p) = " GP_REFUSES("p < 3 || !ispseudoprime(p)", "legendre needs an odd prime")
     "kronecker(a, p));",
     "def legendre(a, p):\n" PYTHON_REFUSES("p < 3 or not isprime(p)", "legendre needs an odd prime")
     "    return (pow(a, p // 2, p) + 1) % p - 1"},
    {"nextprime", "next_prime(n) = nextprime(n + 1);",
     "def nextprime(n):\n    n = max(n + 1, 2)\n    while not isprime(n):\n        n += 1\n"
     "    return n"},
};
/* clang-format on */

static void print_head(const term_printer *p, const char *before, const char *after)
{
    const definition *d = &p->term->definition;
    text_add(p->out, before);
    print_function_name(p, d->name);
    text_add(p->out, p->flows && d->arity > 0 ? "(\\allowbreak " : "(");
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
    enum { PAGE_DIGITS = 66, PAGE_ROWS = 16, PAGE_LINES = 30 };
    double left = latex_name_width(d->name) + 1;
    const latex_size first = latex_extent(d->result.value);
    double right = first.width;
    double lines = first.above + first.below;
    for (size_t i = 0; i < d->arity; i++)
        left += latex_name_width(d->bindings[i].name) + 1;
    for (size_t i = d->arity; i < d->count; i++) {
        const latex_size row = latex_extent(d->bindings[i].value);
        left = fmax(left, latex_name_width(d->bindings[i].name));
        right = fmax(right, row.width);
        lines += row.above + row.below;
    }
    return left + right <= PAGE_DIGITS && lines <= PAGE_LINES && d->count - d->arity < PAGE_ROWS;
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
                   "\\par{\\raggedright\\setlength{\\parskip}{4pt}\\everypar{\\hangindent=3em}\n"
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
           (strcmp(native, "isprime") == 0 && (map_get(&graph->natives, "nextprime") != NULL ||
                                               map_get(&graph->natives, "legendre") != NULL));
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

/* Whoever runs the program must know what to call. */
static void print_renaming(const term_printer *p)
{
    const char *name = p->term->definition.name;
    const char *spelling = spelling_of(p->names, NAME_FUNCTION, name);
    if (strcmp(name, spelling) != 0)
        text_addf(p->out, "%s %s is called %s here, to keep the names apart.\n",
                  p->dialect == DIALECT_GP ? "\\\\" : "#", name, spelling);
}

bool print_term(text *out, const term_graph *graph, dialect language, const scope *names,
                failure *f)
{
    spellings spelt = {0};
    term_printer p = {.out = out, .dialect = language};
    if (language != DIALECT_TEXT) {
        spellings_init(&spelt, graph, language, names->terms);
        p.names = &spelt;
    }
    const bool is_program = language == DIALECT_GP || language == DIALECT_PYTHON;
    const bool ok = !is_program || print_preamble(&p, graph, names, f);
    for (size_t i = 0; ok && i < graph->terms.count; i++) {
        p.term = ((const graph_term *)graph->terms.entries[i].value)->term;
        if (!is_program && !term_is_compiled(p.term) && i + 1 < graph->terms.count)
            continue;
        p.flows = language == DIALECT_LATEX && !fits_alignment(&p.term->definition);
        if (is_program)
            print_renaming(&p);
        print_function(&p);
        text_add(out, i + 1 < graph->terms.count ? "\n\n" : "");
    }
    spellings_clear(&spelt);
    return ok;
}
