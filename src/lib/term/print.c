#include "term/print.h"

#include <ctype.h>
#include <math.h>
#include <string.h>

#include "base/memory.h"
#include "term/native.h"
#include "term/spelling.h"

const char *const dialect_names[DIALECT_COUNT] = {"text", "latex", "gp", "python"};

/* How an operation is written: `before` left `between` right `after`. With a `before`, it has
   brackets of its own. */
typedef struct {
    const char *before;
    const char *between;
    const char *after;
} notation;

/* clang-format off */
#define INFIX(symbol) {"", symbol, ""}
#define CALL(name) {name "(", ", ", ")"}
static const notation notations[DIALECT_COUNT][OP_POWER + 1] = {
    [DIALECT_TEXT] = {INFIX(" + "), INFIX(" - "), INFIX(" -. "), INFIX("*"), INFIX("/"),
                      INFIX(" // "), INFIX(" % "), INFIX("^")},
    [DIALECT_LATEX] = {INFIX(" + "), INFIX(" - "), INFIX(" \\mathbin{\\dot-} "), INFIX(" \\cdot "),
                       {"\\frac{", "}{", "}"}, {"\\left\\lfloor\\frac{", "}{", "}\\right\\rfloor"},
                       INFIX(" \\bmod "), {"", "^{", "}"}},
    [DIALECT_GP] = {INFIX(" + "), INFIX(" - "), CALL("monus"), INFIX("*"), INFIX("/"),
                    CALL("floor_div"), CALL("floor_mod"), INFIX("^")},
    [DIALECT_PYTHON] = {INFIX(" + "), INFIX(" - "), CALL("monus"), INFIX("*"), INFIX(" // "),
                        INFIX(" // "), INFIX(" % "), INFIX("**")},
};

/* What stands for a fraction or an exponent that a line cannot hold. */
static const notation flowing[OP_POWER + 1] = {
    [OP_DIVIDE] = INFIX(" \\mathbin{/} "), [OP_FLOOR] = {"\\lfloor ", " \\mathbin{/} ", "\\rfloor "},
    [OP_POWER] = INFIX(" \\mathbin{\\uparrow} ")};
/* clang-format on */

enum { WIDEST_PIECE = 50, WIDEST_BRACKET = 24, DIGITS_TOGETHER = 10 };

double latex_width(const expr *n)
{
    if (n->kind == EXPR_NUMBER)
        return (double)mpz_sizeinbase(n->number, 10) + 1.6 * (mpz_sgn(n->number) < 0);
    double width = n->name != NULL ? latex_name_width(n->name) : 1.6 * (n->kind == EXPR_NEGATE);
    for (const expr *item = n->first; item != NULL; item = item->next) {
        const double own = latex_width(item);
        const double bracketed = own + 2.2 * (expr_level(item) <= expr_level(n));
        if (n->kind != EXPR_CHAIN || item == n->first)
            width += bracketed;
        else if (item->joint == OP_DIVIDE || item->joint == OP_FLOOR)
            width = fmax(width, own) + 3;
        else if (item->joint == OP_POWER)
            width += 0.85 * own;
        else
            width += bracketed + (item->joint == OP_MOD        ? 5
                                  : item->joint == OP_MULTIPLY ? 1.5
                                                               : 2.5);
    }
    return width;
}

static bool must_break(const term_printer *p, const expr *n, double widest)
{
    return p->flows && latex_width(n) > widest;
}

static bool is_listed(const char *name, const char *list)
{
    const size_t length = strlen(name);
    for (const char *at = list; (at = strstr(at, name)) != NULL; at++)
        if (at[-1] == ' ' && at[length] == ' ')
            return true;
    return false;
}

static bool is_reserved(const term_printer *p, const char *name)
{
    static const char python[] =
        " False None True and as assert async await break class continue def del elif else except "
        "finally for from global if import in is lambda nonlocal not or pass raise return try "
        "while with yield abs all any bin int math monus pow range ";
    if (p->dialect == DIALECT_PYTHON)
        return is_listed(name, python);
    return is_listed(name, " I O monus floor_div floor_mod next_prime ");
}

/* The stem, with what follows an underscore or a single letter as its subscript. */
static void print_latex_name(text *out, const char *name, const char *font, bool subscripts)
{
    static const char greek[] = " alpha beta delta epsilon eta kappa Delta ";
    size_t stem = subscripts ? strcspn(name, "_") : strlen(name);
    if (isalpha(name[0]) && isdigit(name[1]))
        stem = 1;
    if (stem == 0)
        stem = strlen(name);
    char *head = memory_copy(name, stem);
    const bool is_greek = is_listed(head, greek);
    text_add(out, is_greek ? "\\" : isalpha(name[0]) && stem == 1 ? "" : font);
    for (size_t i = 0; i < stem; i++)
        text_addf(out, name[i] == '_' ? "\\%c" : "%c", name[i]);
    if (!is_greek && !(isalpha(name[0]) && stem == 1))
        text_add_char(out, '}');
    free(head);

    const char *rest = name + stem + (name[stem] == '_' && name[stem + 1] != '\0');
    if (*rest == '\0')
        return;
    text_add(out, "_{\\mathrm{");
    for (; *rest != '\0'; rest++)
        text_add_char(out, (char)(*rest == '_' ? ',' : *rest));
    text_add(out, "}}");
}

static void print_identifier(const term_printer *p, const char *name, bool renamed)
{
    if (p->dialect == DIALECT_GP && name[0] == '_')
        text_add_char(p->out, 'u');
    text_add(p->out, name);
    /* A name that ends with the mark gets another, so no two names meet. */
    if (p->dialect != DIALECT_TEXT && (renamed || name[strlen(name) - 1] == '_'))
        text_add_char(p->out, '_');
}

void print_function_name(const term_printer *p, const char *name)
{
    if (p->dialect == DIALECT_LATEX)
        print_latex_name(p->out, name, "\\operatorname{", false);
    else if (p->dialect == DIALECT_GP && strcmp(name, "nextprime") == 0)
        text_add(p->out, "next_prime"); /* gp's own does not move past a prime */
    else
        print_identifier(p, name, is_reserved(p, name));
}

void print_variable_name(const term_printer *p, const char *name)
{
    if (p->dialect == DIALECT_LATEX) {
        print_latex_name(p->out, name, "\\mathit{", true);
        return;
    }
    /* gp has over a thousand functions, and a user's word may be any of them. */
    const bool is_users = p->term == NULL || p->term->entry == NULL;
    const bool taken = is_reserved(p, name) || native_find(name) != NULL ||
                       (p->terms != NULL && map_get(p->terms, name) != NULL);
    print_identifier(p, name, taken || (p->dialect == DIALECT_GP && is_users && name[1] != '\0'));
}

void print_number(const term_printer *p, const mpz_t value)
{
    /* Python refuses long decimal numbers. */
    const bool in_hex = p->dialect == DIALECT_PYTHON && mpz_sizeinbase(value, 10) > 4000;
    mpz_t magnitude;
    mpz_roinit_n(magnitude, mpz_limbs_read(value), (mp_size_t)mpz_size(value));
    text_addf(p->out, "%s%s", mpz_sgn(value) < 0 ? "-" : "", in_hex ? "0x" : "");
    if (!p->flows || mpz_sizeinbase(value, 10) <= WIDEST_PIECE) {
        text_add_mpz(p->out, magnitude, in_hex ? 16 : 10);
        return;
    }
    text digits = {0};
    text_add_mpz(&digits, magnitude, 10);
    for (size_t i = 0; i < digits.length; i += DIGITS_TOGETHER)
        text_addf(p->out, "%s%.*s", i > 0 ? "\\allowbreak\n" : "", DIGITS_TOGETHER,
                  digits.bytes + i);
    text_clear(&digits);
}

static void print_bracketed(const term_printer *p, const expr *n, bool bracketed)
{
    const bool latex = p->dialect == DIALECT_LATEX && !must_break(p, n, WIDEST_BRACKET);
    text_add(p->out, !bracketed ? "" : latex ? "\\left(" : "(");
    print_expression(p, n);
    text_add(p->out, !bracketed ? "" : latex ? "\\right)" : ")");
}

static const notation *notation_of(const term_printer *p, const expr *item, bool is_wide)
{
    return is_wide && flowing[item->joint].between != NULL ? &flowing[item->joint]
                                                           : &notations[p->dialect][item->joint];
}

/* Whether all of a chain is inside one notation with brackets of its own. */
static bool is_closed(const term_printer *p, const expr *n)
{
    const expr *last = n->first;
    while (n->kind == EXPR_CHAIN && last->next != NULL)
        last = last->next;
    return n->kind == EXPR_CHAIN && last->joint != OP_DIVIDE &&
           *notation_of(p, last, false)->before != '\0';
}

static void print_operand(const term_printer *p, const expr *n, const notation *outer,
                          precedence least)
{
    const bool enclosed = *outer->before != '\0' && outer != &flowing[OP_FLOOR];
    print_bracketed(p, n, !enclosed && expr_level(n) < least && !is_closed(p, n));
}

static void print_chain(const term_printer *p, const expr *n)
{
    const precedence level = expr_level(n);
    const bool is_wide = must_break(p, n, WIDEST_PIECE);
    const size_t count = expr_count_children(n);
    const notation **steps = memory_new(count, sizeof(const notation *));
    size_t i = 0;
    for (const expr *item = n->first->next; item != NULL; item = item->next)
        steps[i++] = notation_of(p, item, is_wide);
    while (i-- > 0)
        text_add(p->out, steps[i]->before);
    free(steps);

    for (const expr *item = n->first->next; item != NULL; item = item->next) {
        const notation *form = notation_of(p, item, is_wide);
        if (item == n->first->next)
            print_operand(p, n->first, form, level + 1);
        text_add(p->out, form->between);
        text_add(p->out, is_wide ? "\n  " : "");
        if (*form->after != '\0' && form != &flowing[OP_FLOOR])
            print_expression(p, item);
        else if (item->kind == EXPR_NEGATE) /* gp would read a - -b as a decrement */
            print_bracketed(p, item, true);
        else
            print_operand(p, item, form, level + 1);
        text_add(p->out, form->after);
    }
}

/* gp's gcd, min and max take two arguments only. */
static void print_call(const term_printer *p, const expr *n)
{
    const bool nested = p->dialect == DIALECT_GP && native_find(n->name) != NULL;
    const size_t count = expr_count_children(n);
    for (size_t i = 0; i < (nested && count > 2 ? count - 1 : 1); i++) {
        print_function_name(p, n->name);
        text_add(p->out, must_break(p, n, WIDEST_PIECE) ? "(\\allowbreak " : "(");
    }
    for (const expr *item = n->first; item != NULL; item = item->next) {
        print_expression(p, item);
        if (item->next != NULL)
            text_add(p->out, nested && item != n->first ? "), " : ", ");
        text_add(p->out, p->flows && item->next != NULL ? "\\allowbreak " : "");
    }
    text_add_char(p->out, ')');
}

void print_expression(const term_printer *p, const expr *n)
{
    switch (n->kind) {
    case EXPR_NUMBER:
        print_number(p, n->number);
        break;
    case EXPR_NAME:
        print_variable_name(p, n->name);
        break;
    case EXPR_CALL:
        print_call(p, n);
        break;
    case EXPR_NEGATE:
        text_add_char(p->out, '-');
        print_bracketed(p, n->first, expr_level(n->first) <= LEVEL_SIGN);
        break;
    case EXPR_CHAIN:
        print_chain(p, n);
        break;
    case EXPR_FORM:
        text_add(p->out, "…");
        break;
    }
}
