#include "term/print.h"

#include <math.h>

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

enum {
    WIDEST_PIECE = 50,
    WIDEST_BRACKET = 24,
    TALLEST_PIECE = 6,
    DIGITS_TOGETHER = 10,
    BRACKETS_TOGETHER = 3,
};

/* A bracket is centred on the axis, so nested ones can double the height at each level. */
static latex_size in_brackets(latex_size inside, double width)
{
    const double half = fmax(inside.above, inside.below);
    return (latex_size){inside.width + width, half, half};
}

static latex_size beside(latex_size left, double gap, latex_size right)
{
    return (latex_size){left.width + gap + right.width, fmax(left.above, right.above),
                        fmax(left.below, right.below)};
}

/* Exponents are set smaller, but those of exponents hardly any more so. */
static latex_size extent_of(const expr *n, bool is_raised)
{
    latex_size all = {n->name != NULL ? latex_name_width(n->name) : 0, 0.5, 0.5};
    if (n->kind == EXPR_NUMBER)
        all.width = (double)mpz_sizeinbase(n->number, 10);
    all.width += 1.6 * (n->kind == EXPR_NEGATE || mpz_sgn(n->number) < 0);
    for (const expr *item = n->first; item != NULL; item = item->next) {
        const bool is_joined = n->kind == EXPR_CHAIN && item != n->first;
        const operation joint = is_joined ? item->joint : OP_ADD;
        const latex_size own = extent_of(item, is_raised || joint == OP_POWER);
        const latex_size operand = expr_level(item) <= expr_level(n) ? in_brackets(own, 2.2) : own;
        if (joint == OP_DIVIDE || joint == OP_FLOOR) {
            all = (latex_size){fmax(all.width, own.width) + 1, all.above + all.below,
                               own.above + own.below};
            all = joint == OP_FLOOR ? in_brackets(all, 2) : all;
        } else if (joint == OP_POWER) {
            all.width += (is_raised ? 1 : 0.85) * own.width;
            all.above += own.above + own.below - 0.7;
        } else if (joint == OP_MOD) {
            all = in_brackets(beside(all, 5, operand), 2.2);
        } else {
            all = beside(all, !is_joined ? 0 : joint == OP_MULTIPLY ? 1.5 : 2.5, operand);
        }
    }
    return all;
}

latex_size latex_extent(const expr *n)
{
    return extent_of(n, false);
}

static bool must_break(const term_printer *p, const expr *n, double widest)
{
    if (!p->flows)
        return false;
    const latex_size size = latex_extent(n);
    return size.width > widest || size.above + size.below > TALLEST_PIECE;
}

/* TeX breaks after an operator only, which a long run of brackets lacks. */
static const char *break_at(size_t depth)
{
    return depth > 0 && depth % BRACKETS_TOGETHER == 0 ? "\\allowbreak " : "";
}

void print_function_name(const term_printer *p, const char *name)
{
    text_add(p->out, p->names != NULL ? spelling_of(p->names, NAME_FUNCTION, name) : name);
}

void print_variable_name(const term_printer *p, const char *name)
{
    text_add(p->out, p->names != NULL ? spelling_of(p->names, variable_kind(p->term), name) : name);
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
    if (!bracketed) {
        print_expression(p, n);
        return;
    }
    const bool breaks = must_break(p, n, WIDEST_BRACKET);
    const bool grows = p->dialect == DIALECT_LATEX && !breaks;
    term_printer inner = *p;
    inner.depth += breaks;
    const char *gap = breaks ? break_at(inner.depth) : "";
    text_addf(p->out, "%s%s", gap, grows ? "\\left(" : "(");
    print_expression(&inner, n);
    text_addf(p->out, "%s%s", grows ? "\\right)" : ")", gap);
}

static const notation *notation_of(const term_printer *p, const expr *item, bool is_wide)
{
    return is_wide && flowing[item->joint].between != NULL ? &flowing[item->joint]
                                                           : &notations[p->dialect][item->joint];
}

static const expr *last_operand(const expr *chain)
{
    const expr *last = chain->first;
    while (last->next != NULL)
        last = last->next;
    return last;
}

/* Whether all of a chain is inside one notation with brackets of its own. */
static bool is_closed(const term_printer *p, const expr *n)
{
    return n->kind == EXPR_CHAIN && last_operand(n)->joint != OP_DIVIDE &&
           *notation_of(p, last_operand(n), false)->before != '\0';
}

/* On paper mod has no agreed precedence: a + b mod c is read as (a + b) mod c. */
static bool is_remainder(const term_printer *p, const expr *n)
{
    return p->dialect == DIALECT_LATEX && n->kind == EXPR_CHAIN && last_operand(n)->joint == OP_MOD;
}

static void print_operand(const term_printer *p, const expr *n, const notation *outer,
                          precedence least)
{
    const bool enclosed = *outer->before != '\0' && outer != &flowing[OP_FLOOR];
    print_bracketed(
        p, n, !enclosed && (is_remainder(p, n) || (expr_level(n) < least && !is_closed(p, n))));
}

/* One operation of a chain. */
typedef struct {
    const expr *operand;
    const notation *form;
    bool is_bracketed; /* with all that comes before it */
} chain_step;

/* Likewise a mod b · c is read as a mod bc, and a / b · c as a / bc. */
static bool reaches_too_far(const term_printer *p, const chain_step *step, const notation *next)
{
    return p->dialect == DIALECT_LATEX &&
           (step->operand->joint == OP_MOD || step->form == &flowing[OP_DIVIDE]) &&
           (*next->before == '\0' || next == &flowing[OP_FLOOR]);
}

static void print_step(const term_printer *p, const chain_step *step, precedence level)
{
    if (*step->form->after != '\0' && step->form != &flowing[OP_FLOOR])
        print_expression(p, step->operand);
    else if (step->operand->kind == EXPR_NEGATE) /* gp would read a - -b as a decrement */
        print_bracketed(p, step->operand, true);
    else
        print_operand(p, step->operand, step->form, level + 1);
    text_add(p->out, step->form->after);
}

static void print_chain(const term_printer *p, const expr *n)
{
    const precedence level = expr_level(n);
    const bool is_wide = must_break(p, n, WIDEST_PIECE);
    const bool grows = !must_break(p, n, WIDEST_BRACKET);
    chain_step *steps = memory_new(expr_count_children(n), sizeof *steps);
    size_t count = 0;
    for (const expr *item = n->first->next; item != NULL; item = item->next, count++) {
        steps[count] = (chain_step){item, notation_of(p, item, is_wide), false};
        if (count > 0)
            steps[count - 1].is_bracketed =
                reaches_too_far(p, &steps[count - 1], steps[count].form);
    }

    term_printer inner = *p;
    for (size_t i = count; i-- > 0;) {
        const char *opening = !steps[i].is_bracketed ? "" : grows ? "\\left(" : "(";
        const bool is_deeper = is_wide && (*opening != '\0' || *steps[i].form->before != '\0');
        text_addf(p->out, "%s%s%s", is_deeper ? break_at(++inner.depth) : "", opening,
                  steps[i].form->before);
    }
    print_operand(&inner, n->first, steps[0].form, level + 1);
    for (size_t i = 0; i < count; i++) {
        text_addf(p->out, "%s%s", steps[i].form->between, is_wide ? "\n  " : "");
        print_step(&inner, &steps[i], level);
        text_add(p->out, !steps[i].is_bracketed ? "" : grows ? "\\right)" : ")");
        if (is_wide && (steps[i].is_bracketed || *steps[i].form->before != '\0'))
            text_add(p->out, break_at(inner.depth--));
    }
    free(steps);
}

/* gp's gcd, min and max take two arguments only. */
static void print_call(const term_printer *p, const expr *n)
{
    const bool nested = p->dialect == DIALECT_GP && native_find(n->name) != NULL;
    const bool is_wide = must_break(p, n, WIDEST_PIECE);
    const size_t count = expr_count_children(n);
    term_printer inner = *p;
    inner.depth += is_wide;
    for (size_t i = 0; i < (nested && count > 2 ? count - 1 : 1); i++) {
        print_function_name(p, n->name);
        text_add(p->out, is_wide ? "(\\allowbreak " : "(");
    }
    for (const expr *item = n->first; item != NULL; item = item->next) {
        print_expression(&inner, item);
        if (item->next != NULL)
            text_add(p->out, nested && item != n->first ? "), " : ", ");
        if (p->flows && item->next != NULL)
            text_add(p->out, is_wide ? "\\allowbreak\n  " : "\\allowbreak ");
    }
    text_addf(p->out, ")%s", is_wide ? break_at(inner.depth) : "");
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
