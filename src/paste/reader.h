/* What the files of this folder share. They work on terminated strings in a pool. */
#ifndef ECTERM_PASTE_READER_H
#define ECTERM_PASTE_READER_H

#include "base/brief.h"
#include "lang/state.h"
#include "paste/rewriting.h"

enum { LONG_NUMBER = 15 }; /* digits, which is more than anyone types by hand */

typedef struct {
    const state *state;
    pool *pool;
    failure *failure; /* its kind is FAILURE_NONE until a reading fails */
    rewriting *out;
} paste_reader;

/* scan.c */

/* Moves past the phrase and the spaces after it, if it is next. Letters match in either case, a
   space in the phrase matches any number of spaces but does not join two words, and a last word
   must end there. */
bool scan_accept(const char **at, const char *words);

/* The same for the first that fits of several phrases, which are separated by '|'. */
bool scan_accept_any(const char **at, const char *phrases);

/* Where one of the phrases first starts outside all brackets and quotes, or NULL. */
const char *scan_find(const char *at, const char *phrases);

/* The bracket that closes the one at `opening`, or NULL. */
const char *scan_closing(const char *opening);

/* Moves past a pair of brackets and gives what they hold, or NULL. */
const char *scan_bracketed(const paste_reader *r, const char **at);

/* Without the spaces at either end; and without the brackets around all of it too. */
const char *scan_copy(const paste_reader *r, const char *start, const char *end);
const char *scan_unwrap(const paste_reader *r, const char *string);

const char *scan_spaces(const char *at);

/* The items between the commas that are outside all brackets. */
text_list scan_items(const paste_reader *r, const char *list);

/* What follows "NAME =", or NULL if that is not next. */
const char *scan_assigned(const char *at);

/* Moves past any number of the phrases, as far as a name of the user's. */
void scan_skip_words(const paste_reader *r, const char **at, const char *phrases);

/* What follows the word, the text in quotes or else the byte that starts here. */
const char *scan_after_piece(const char *at);

/* The length of the name that starts here, or 0. */
size_t scan_name(const char *at);

/* Whether the string is one name and no more. */
bool scan_is_name(const char *string);

/* Whether the user has a variable of this name, or there is a term of it. */
bool scan_is_taken(const paste_reader *r, const char *name, size_t length);

/* The length of the list that the name here has as its value, or 0; and whether that is the five
   coefficients of a curve. */
size_t scan_list_length(const paste_reader *r, const char *at);
bool scan_is_curve(const paste_reader *r, const char *at);

/* Moves what has been written into the pool. */
const char *scan_keep(const paste_reader *r, text *written);

static inline bool scan_is_digit(char c)
{
    return c >= '0' && c <= '9';
}

static inline bool scan_is_letter(char c)
{
    return (c | 0x20) >= 'a' && (c | 0x20) <= 'z';
}

static inline bool scan_is_in_word(char c)
{
    return scan_is_digit(c) || scan_is_letter(c) || c == '_';
}

/* typography.c: without typesetting, so \frac{1}{4}, 𝑥 and 𝔽₁₇ become (1/4), x and F17. */
const char *typography_remove(const paste_reader *r, const char *statement);

/* The same file: cautions where a space of LaTeX's may be gp's quotient, as in 7 \ -2. */
void typography_check_quotient(const paste_reader *r, const char *typed);

/* labels.c: without another program's prompt, and with a standard's label as an assignment. */
const char *labels_remove(const paste_reader *r, const char *statement);

/* The same file: whether this is a line of another program's that says nothing new. */
bool labels_is_remark(const char *statement);

/* constants.c: with each constant that is printed in groups as one number. NULL on failure. */
const char *constants_join(const paste_reader *r, const char *statement);

/* The same file: fails or cautions where the numbers after `curve` may be groups of thousands. */
bool constants_check_coefficients(const paste_reader *r, const char *numbers);

/* Whether the line has more digits of this hexadecimal value. */
bool constants_go_on(const paste_reader *r, const char *digits, const char *line);

/* Cautions where 2256 − 189 may be what a PDF has made of 2^256 − 189. */
void constants_check_exponents(const paste_reader *r, const char *typed);

/* rings.c */
typedef struct {
    enum { RING_UNNAMED, RING_RATIONALS, RING_MODULUS, RING_FIELD } kind;
    const char *size;  /* an expression */
    bool is_plain_mod; /* it was typed as the language has it */
} ring_phrase;

/* Reads the name of a ring, such as F_17 or Z/25Z. */
bool ring_read(ring_phrase *out, const paste_reader *r, const char *name);

/* Takes a last phrase such as "(mod 17)" or "over GF(17)" off *statement, if it has one. */
bool ring_take_suffix(ring_phrase *out, const paste_reader *r, const char **statement);

/* " mod 17", " over GF(17)" or "". `mod` is the word to use. */
const char *ring_write(const paste_reader *r, ring_phrase ring, const char *mod);

/* equations.c */
bool equation_is_meant(const paste_reader *r, const char *typed);

/* v² = u³ + …, as RFC 7748 has it, in the usual letters. Anything else stays. */
const char *equation_in_x_and_y(const paste_reader *r, const char *typed);

/* Fails where the end may be no part of the right side: % 7, or the (3) that numbers a formula. */
bool equation_check_end(const paste_reader *r, const char *typed);

/* With x3 as x^3 and 2xz as 2x z, as the language writes an equation. */
const char *equation_restore(const paste_reader *r, const char *typed);

/* curves.c */
typedef struct {
    const char *body; /* as `curve` takes it; NULL if no curve was recognised */
    ring_phrase ring;
    text_list assignments; /* that come first, for an equation with letters in it */
    text_list points;      /* assignments that need the curve, and so come after it */
    const char *name;      /* the variable that it was assigned to, or NULL */
    const char *question;  /* the command for a method after it, as in Sage; or NULL */
} curve_phrase;

/* After the word `curve`, coefficients alone are a curve too. */
bool curve_phrase_read(curve_phrase *out, const paste_reader *r, const char *typed,
                       bool is_announced);

/* systems.c: the same for a call or a printed form of Sage, Magma or gp. */
bool system_curve_read(curve_phrase *out, const paste_reader *r, const char *typed);

/* questions.c: the statement for a question such as E.order() or |E(F_7)|; or NULL. */
const char *question_read(const paste_reader *r, const char *typed);

/* The same for what follows the dot after a curve over that ring. NULL on failure. */
const char *question_of_method(const paste_reader *r, const char *at, ring_phrase ring);

/* Moves past a function such as ellcard, and gives its command; or NULL. */
const char *question_of_function(const paste_reader *r, const char **at);

/* The call that asks what that function does at a prime. A NULL name is the current curve. */
const char *question_at_prime(const paste_reader *r, const char *verb, const char *name,
                              const char *p);

/* Moves past a call such as ellcard(E) or ellap(E, 7), and gives it as an operand; or NULL. */
const char *question_of_call(const paste_reader *r, const char **at);

/* Fails unless the name stands for the current curve. */
bool question_check_curve(const paste_reader *r, const char *name);

/* points.c: with Sage's E(3, 10) and (3 : 10 : 1) and gp's elladd(E, P, Q) as the language has
   points, and with each call that question_of_call() reads. NULL on failure. */
const char *points_restore(const paste_reader *r, const char *statement);

/* wording.c: the statement that a command's arguments ask for in other words, or NULL. */
const char *wording_read(const paste_reader *r, const char *verb, const char *arguments);

/* The command that an exercise such as "How many points…" asks for, or NULL. *statement becomes
   the rest, which should have the curve. */
const char *wording_exercise(const paste_reader *r, const char **statement);

/* NAME = VALUE, NAME = VALUE and so on; none if `typed` is anything else. */
typedef struct {
    const char *name, *value;
} parameter;
typedef LIST(parameter) parameter_list;
parameter_list wording_parameters(const paste_reader *r, const char *typed);

/* The value of the first of these names that is given, or NULL. Each is one letter. */
const char *wording_parameter(parameter_list given, const char *letters);

#endif
