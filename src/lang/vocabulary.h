/* What a command and a function are. The language is given its vocabulary, and knows no word of it.
 */
#ifndef ECTERM_LANG_VOCABULARY_H
#define ECTERM_LANG_VOCABULARY_H

#include "base/map.h"
#include "lang/tree.h"
#include "lang/value.h"
#include "syntax/parser.h"

typedef struct evaluator evaluator;
typedef struct state state;

/* It evaluates its own arguments, which are the operands of `call`. */
typedef bool function_body(value *out, const expr *call, evaluator *e);

typedef struct {
    const char *name;
    const char *usage;
    const char *summary;
    size_t least, most; /* arguments */
    function_body *call;
} function;

enum { ANY_NUMBER = 1 << 30 };

/* A topic of `help`. */
typedef struct {
    const char *name;
    const char *introduction;
    const function *functions; /* ends with a NULL name */
} function_group;

typedef struct {
    const char *name;
    const char *alias;
    /* No variable or definition may have its name. That holds for the commands of 1.0.0, and for
       no other: a later one gives way to the user's own meaning. */
    bool is_reserved;

    const char *synopsis;
    const char *summary;
    const char *usage; /* a form on each line */
    const char *details;
    const char *example;

    const char *words; /* that may follow it, for completion; separated by spaces */
    /* Offers more of them, by the word before. If it is NULL, the names of values are offered. */
    void (*offer)(map *words, const state *s, const char *previous);
    bool takes_file;
    bool takes_words;     /* which are no expression, and may end in a sign */
    bool takes_line;      /* the statements after it are its own, whether it succeeds or not */
    bool needs_no_clause; /* in order to have a value, though no function has its name */

    /* Reads what follows the name into the operands of `call`, and stops where it ends. */
    bool (*parse)(expr *call, parser *p);
    /* As a statement. It fills the evaluator's outcome. */
    bool (*run)(const expr *call, evaluator *e);
    /* The same for `explain`, which needs the outcome to have a derivation. NULL if there is none.
     */
    bool (*explain)(const expr *call, evaluator *e);
    /* Within an expression; NULL if it has no value. */
    function_body *evaluate;
} command;

/* Each array ends with NULL. */
typedef struct {
    const command *const *commands;
    const function_group *const *groups;
    /* The statements that no word begins. The operands are: the expression; a name and the
       expression; and the things and then their clause. */
    const command *expression, *assignment, *table;
} vocabulary;

/* NULL if there is none. A command's name may be in any letter case. */
const command *vocabulary_command(const vocabulary *v, const char *name, size_t length);
const function *vocabulary_function(const vocabulary *v, const char *name);

#endif
